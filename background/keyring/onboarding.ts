/** What the user has seen to, and need not be reminded of. */
import type { SecretKey } from "../../src/openpgp/key/secret-key.ts";
import type { FirstStep } from "../../src/protocol/requests/own-keys.ts";
import { broadcast } from "../platform/events.ts";
import { defineSetting, type SettingChange } from "../platform/settings.ts";
import { lockedSecrets } from "./protection.ts";
import { changeKeyring, ownKeys } from "./store.ts";

/** The keys and subkeys whose secrets are in a saved backup, under the passphrase that they have now. */
export const backedUp = defineSetting<readonly string[]>("backedUp", []);
/** The keys for which a revocation certificate was saved. */
export const revocationSaved = defineSetting<readonly string[]>("revocationSaved", []);
/** Release 0.1.0 noted a revocation certificate here, without its key. */
export const firstSteps = defineSetting<readonly (FirstStep | "revocation")[]>("firstSteps", []);

export async function noteBackup({ secrets }: { secrets: readonly string[] }): Promise<void> {
  await backedUp.change((saved) => [...new Set([...saved, ...secrets])]);
  broadcast("onboarding");
}

/** For a key that goes, or whose backups so far are under a passphrase that the user is about to forget. */
export function forgetBackups(key: SecretKey): SettingChange {
  return backedUp.staged((saved) => saved.filter((one) => !lockedSecrets(key).includes(one)));
}

export async function noteRevocation({ fingerprint }: { fingerprint: string }): Promise<void> {
  await revocationSaved.change((keys) => [...new Set([...keys, fingerprint])]);
  broadcast("onboarding");
}

/** The steps that are done. A revocation certificate that was noted without its key passes to the oldest one, once. */
export async function stepsDone(): Promise<FirstStep[]> {
  const noted = await firstSteps.get();
  if (noted.includes("revocation")) {
    await changeKeyring(async () => {
      const oldest = (await ownKeys()).slice(0, 1).map(({ secret }) => secret.fingerprint);
      const settings = [
        revocationSaved.staged((keys) => [...new Set([...keys, ...oldest])]),
        firstSteps.staged((steps) => steps.filter((step) => step !== "revocation")),
      ];
      return { settings };
      // With a full disk, the keys are listed all the same.
    }).catch(console.error);
  }
  return noted.filter((step) => step !== "revocation");
}

export async function noteStep({ step }: { step: FirstStep }): Promise<void> {
  await firstSteps.change((done) => [...new Set([...done, step])]);
  broadcast("onboarding");
}
