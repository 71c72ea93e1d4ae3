import type { SecretKey } from "../../src/openpgp/key/secret-key.ts";
import type { UnlockedKey } from "../../src/openpgp/key/unlocked-key.ts";
import type { Backup } from "../../src/protocol/requests/own-keys.ts";
import { isOnlyPassphrase } from "./one-passphrase.ts";
import { lockedSecrets } from "./protection.ts";
import { summarize } from "./summary.ts";

const hasArgon2 = ({ secrets }: SecretKey): boolean => secrets.some(({ s2k }) => s2k === "argon2");

/**
 * The key as GnuPG and RNP read it, if it was `opened`: they know no Argon2, and no version 6 key in any form. A key with
 * several passphrases stays as it is, so that a backup neither picks one of them nor counts as current.
 */
export async function gnupgCompatible(
  stored: SecretKey,
  opened?: { key: UnlockedKey; passphrase: string },
): Promise<Omit<Backup, "text"> & { secret: SecretKey }> {
  const isSplit = !!opened && !(await isOnlyPassphrase(stored, opened.key, opened.passphrase));
  const isTooNew = stored.certificate.primaryKey.version === 6;
  const converts = opened && !isSplit && !isTooNew && hasArgon2(stored);
  const secret = converts ? await opened.key.lock(opened.passphrase, { s2k: "iterated" }) : stored;
  const why = isTooNew ? "version" : isSplit ? "split" : hasArgon2(secret) && "passphrase";
  return {
    secret,
    secrets: isSplit ? [] : lockedSecrets(secret),
    notForGnupg: why ? [{ key: summarize(await stored.certificate.at()), why }] : [],
  };
}
