import type { SecretKey } from "../../src/openpgp/key/secret-key.ts";
import type { UnlockedKey } from "../../src/openpgp/key/unlocked-key.ts";
import type { Credential } from "../../src/protocol/requests/own-keys.ts";
import { isOnlyPassphrase, mayBeSplit } from "../keyring/one-passphrase.ts";
import { openWith, replacementFor } from "../keyring/protection.ts";
import { changeKeyring, findKey, KEYRING_PROTECTION, ownKeys } from "../keyring/store.ts";
import { passphraseFrom } from "./credential.ts";
import { cacheUnlocked, unlockedKeys } from "./unlocked.ts";

/** An imported key gets the keyring's own protection at the first moment that its passphrase is at hand. */
async function strengthen(before: SecretKey, key: UnlockedKey, passphrase: string): Promise<void> {
  const isOlder = before.secrets.some(({ s2k }) => s2k !== undefined && s2k !== "argon2");
  const canHoldArgon2 = key.certificate.keys.every(({ version }) => version === 4 || version === 6);
  const isDue = (isOlder && canHoldArgon2) || mayBeSplit(before);
  if (!isDue || !(await isOnlyPassphrase(before, key, passphrase))) return;
  const stronger = await replacementFor(before, key, passphrase, KEYRING_PROTECTION);
  await changeKeyring(async () => ({ put: (await findKey(key.fingerprint))?.secret === before ? [stronger] : [] }));
}

/** Unlocks every key that the credential fits. */
export async function unlock({ credential }: { credential: Credential }): Promise<void> {
  const passphrase = await passphraseFrom(credential);
  const open = (await unlockedKeys()).filter(({ stillLocked }) => stillLocked.length === 0);
  const locked = (await ownKeys())
    .map(({ secret }) => secret)
    .filter((secret) => !open.some(({ fingerprint }) => fingerprint === secret.fingerprint));
  const opened = await openWith(locked, passphrase);
  if (opened.size === 0) return;
  await cacheUnlocked([...opened.values()]);
  // If this fails, the key stays as it was imported, and the next unlocking tries again.
  for (const [secret, key] of opened) await strengthen(secret, key, passphrase).catch(console.error);
}
