/** Putting a key's secrets under a passphrase anew, for the keyring or for a backup. */

import { t } from "../../src/i18n/i18n.ts";
import type { DerivedKeys } from "../../src/openpgp/crypto/deriver.ts";
import type { S2kChoice } from "../../src/openpgp/crypto/s2k.ts";
import { SealwaxError } from "../../src/openpgp/errors.ts";
import type { SecretKey } from "../../src/openpgp/key/secret-key.ts";
import type { UnlockedKey } from "../../src/openpgp/key/unlocked-key.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";

/** The fingerprints of the keys whose secrets are really there. */
export function lockedSecrets({ secrets }: SecretKey): string[] {
  return [...new Set(secrets.filter(({ state }) => state === "locked").map(({ fingerprint }) => fingerprint))];
}

/** Nothing, if the passphrases are wrong. */
export function tryUnlock(
  key: SecretKey,
  passphrases: readonly string[],
  derived: DerivedKeys = [],
): Promise<UnlockedKey | undefined> {
  return key
    .unlockKnowing(passphrases, derived)
    .catch((error) =>
      error instanceof SealwaxError && error.code === "wrong-passphrase" ? undefined : Promise.reject(error),
    );
}

/** Those of the keys that the passphrase opens. It throws if it opens none of those that have one. */
export async function openWith(keys: readonly SecretKey[], passphrase: string): Promise<Map<SecretKey, UnlockedKey>> {
  const locked = keys.filter(({ isProtected }) => isProtected);
  const opened = new Map<SecretKey, UnlockedKey>();
  let fault: unknown;
  for (const secret of locked) {
    const key = await tryUnlock(secret, [passphrase]).catch((error) => {
      fault ??= error;
    });
    if (key) opened.set(secret, key);
  }
  if (locked.length > 0 && opened.size === 0) throw fault ?? new ExtensionError("wrong-passphrase");
  return opened;
}

/** What may take the place of `before`. That can be the only copy, so the new bytes have to hold it all, and to open. */
export async function replacementFor(
  before: SecretKey,
  key: UnlockedKey,
  passphrase: string,
  protection: { s2k: S2kChoice },
  derivedFor?: (after: SecretKey) => Promise<DerivedKeys>,
): Promise<SecretKey> {
  const after = await key.lock(passphrase, protection);
  const { stillLocked } = await after.unlockKnowing([passphrase], (await derivedFor?.(after)) ?? []);
  const kept = lockedSecrets(after);
  if (stillLocked.length > key.stillLocked.length || !lockedSecrets(before).every((part) => kept.includes(part)))
    throw new ExtensionError("internal", t("The key was left as it is, since a secret would have been lost"));
  return after;
}
