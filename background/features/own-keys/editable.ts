/** Getting at the secrets of one of the user's keys. */

import type { SecretKey } from "../../../src/openpgp/key/secret-key.ts";
import type { UnlockedKey } from "../../../src/openpgp/key/unlocked-key.ts";
import type { TypedPassphrase } from "../../../src/protocol/requests/own-keys.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { lockedSecrets } from "../../keyring/protection.ts";
import { requireKey } from "../../keyring/store.ts";
import { availableKeys } from "../../vault/available-keys.ts";

export async function requireSecret(fingerprint: string): Promise<SecretKey> {
  const { secret } = await requireKey(fingerprint);
  if (!secret) throw new ExtensionError("bad-argument", "That key is not one of yours");
  return secret;
}

/** The key, able to sign changes to itself: opened by `credential` if there is one, and else as it is at hand. */
export async function editable(secret: SecretKey, credential?: TypedPassphrase): Promise<UnlockedKey> {
  const { fingerprint } = secret;
  const key = credential
    ? await secret.unlock(credential.passphrase)
    : (await availableKeys({ interactive: true })).find((one) => one.fingerprint === fingerprint);
  if (key?.operationsOf(fingerprint).signer) return key;
  if (!lockedSecrets(secret).includes(fingerprint)) throw new ExtensionError("main-key-elsewhere");
  throw new ExtensionError(credential ? "wrong-passphrase" : "locked");
}
