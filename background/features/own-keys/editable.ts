/** Getting at the secrets of one of the user's keys. */
import type { SecretKey } from "../../../src/openpgp/key/secret-key.ts";
import type { UnlockedKey } from "../../../src/openpgp/key/unlocked-key.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { lockedSecrets } from "../../keyring/protection.ts";
import { requireKey } from "../../keyring/store.ts";
import { keysAfterClick } from "../../vault/gnupg.ts";

export async function requireSecret(fingerprint: string): Promise<SecretKey> {
  const { secret } = await requireKey(fingerprint);
  if (!secret) throw new ExtensionError("bad-argument", "That key is not one of yours");
  return secret;
}

/** The key, able to sign changes to itself: opened by `passphrase` if there is one, and else as it is at hand. */
export async function editable(secret: SecretKey, passphrase?: string): Promise<UnlockedKey> {
  const { fingerprint } = secret;
  const key = passphrase
    ? await secret.unlock(passphrase)
    : (await keysAfterClick()).find((one) => one.fingerprint === fingerprint);
  if (key?.operationsOf(fingerprint).signer) return key;
  if (!lockedSecrets(secret).includes(fingerprint)) throw new ExtensionError("main-key-elsewhere");
  throw new ExtensionError(passphrase ? "wrong-passphrase" : "locked");
}
