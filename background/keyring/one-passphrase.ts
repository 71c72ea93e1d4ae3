/** A key has one lock: every secret of it in the keyring opens with the same passphrase, and with no other. */
import { SealwaxError } from "../../src/openpgp/errors.ts";
import type { SecretKey } from "../../src/openpgp/key/secret-key.ts";
import type { UnlockedKey } from "../../src/openpgp/key/unlocked-key.ts";
import type { KeyPassphrases, PassphraseNeed } from "../../src/protocol/model/keys.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { lockedSecrets, replacementFor, tryUnlock } from "./protection.ts";
import { KEYRING_PROTECTION } from "./store.ts";

/** The secrets of `offered` that `stored` lacks. One that it has is never taken again. */
export function arrivingSecrets(stored: SecretKey | undefined, offered: SecretKey): SecretKey["secrets"] {
  const present = stored ? lockedSecrets(stored) : [];
  return offered.secrets.filter(
    ({ fingerprint, state }) => (state === "locked" || state === "unprotected") && !present.includes(fingerprint),
  );
}

/** Nothing, if `offered` can be merged as it is. */
export function passphraseNeed(stored: SecretKey | undefined, offered: SecretKey): PassphraseNeed | undefined {
  const states = arrivingSecrets(stored, offered).map(({ state }) => state);
  if (stored?.isProtected) return states.includes("locked") ? "both" : states.length > 0 ? "present" : undefined;
  if (!states.includes("unprotected")) return undefined;
  return offered.isProtected ? "present" : "new";
}

async function open(key: SecretKey, passphrase: string): Promise<UnlockedKey> {
  const opened = passphrase ? await tryUnlock(key, [passphrase]) : undefined;
  return opened ?? Promise.reject(new ExtensionError("wrong-present-passphrase", key.fingerprint));
}

/** The key with the secrets that arrive, all under the passphrase that it has. */
export async function withArrivingSecrets(
  stored: SecretKey | undefined,
  offered: SecretKey,
  { present, other }: KeyPassphrases,
): Promise<{ secret: SecretKey; key: UnlockedKey }> {
  const base = stored?.isProtected ? stored : offered;
  let key = await open(base, present);
  for (const { fingerprint } of base === stored ? arrivingSecrets(stored, offered) : []) {
    const copies = offered.copies().filter(({ secrets }) => secrets[0].fingerprint === fingerprint);
    const part = await tryUnlock(
      copies.reduce((all, copy) => all.merge(copy)),
      [other, present].filter(Boolean),
    );
    if (!part) throw new ExtensionError("wrong-other-passphrase", offered.fingerprint);
    key = key.merge(part);
  }
  key = key.merge(offered.certificate);
  return { key, secret: await replacementFor(base, key, present, KEYRING_PROTECTION) };
}

const hasCopies = ({ secrets }: SecretKey): boolean =>
  new Set(secrets.map(({ fingerprint }) => fingerprint)).size < secrets.length;

/**
 * Whether secrets from two sources stand side by side, as an earlier release could leave them. The keyring gives all of a
 * key Argon2 at once, except for parts of version 5, which cannot have it.
 */
export function mayBeSplit(key: SecretKey): boolean {
  const schemes = key.secrets.flatMap(({ fingerprint, s2k }) =>
    s2k && key.certificate.findKey(fingerprint)?.version !== 5 ? [s2k === "argon2"] : [],
  );
  return hasCopies(key) || new Set(schemes).size > 1;
}

/** Whether the passphrase that gave `key` is the only one, so that locking anew under it takes no other away. */
export async function isOnlyPassphrase(stored: SecretKey, key: UnlockedKey, passphrase: string): Promise<boolean> {
  if (key.stillLocked.length > 0) return false;
  for (const copy of hasCopies(stored) ? stored.copies() : [])
    if (!(await tryUnlock(copy, [passphrase]).catch(ignoreDamage))) return false;
  return true;
}

function ignoreDamage(error: unknown): undefined {
  if (!(error instanceof SealwaxError)) throw error;
}

/** Repairs a split key. With a third passphrase, the parts under that are left for another round. */
export async function united(
  stored: SecretKey,
  { present, other }: KeyPassphrases,
): Promise<{ secret: SecretKey; key: UnlockedKey }> {
  let key = await open(stored, present);
  const missing = key.stillLocked.length;
  const more = missing > 0 && other ? await tryUnlock(stored, [other]) : undefined;
  if (more) key = key.merge(more);
  if (missing > 0 && key.stillLocked.length === missing) throw new ExtensionError("wrong-other-passphrase");
  return { key, secret: await replacementFor(stored, key, present, KEYRING_PROTECTION) };
}
