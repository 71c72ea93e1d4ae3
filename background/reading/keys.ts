/** Stands the keyring behind `src/mail`, and says why a message stays shut. */
import type { Keys } from "../../src/mail/part.ts";
import { toHex } from "../../src/openpgp/bytes.ts";
import { digest } from "../../src/openpgp/crypto/hash.ts";
import { SealwaxError } from "../../src/openpgp/errors.ts";
import { Hash } from "../../src/openpgp/ids.ts";
import type { UnlockedKey } from "../../src/openpgp/key/unlocked-key.ts";
import { extensionLimits } from "../../src/openpgp/limits.ts";
import { decrypt } from "../../src/openpgp/message/decrypt.ts";
import { describeMessage } from "../../src/openpgp/message/describe.ts";
import { fromBase64 } from "../../src/protocol/base64.ts";
import { Problem } from "../../src/protocol/problem.ts";
import { certificatesWith, ownKeys } from "../keyring.ts";
import { currentSession, unlockedKeys } from "../session.ts";

export async function messageId(message: Uint8Array): Promise<string> {
  return toHex(await digest(Hash.sha256, [message]));
}

async function whyShut(message: Uint8Array, unlocked: readonly UnlockedKey[]): Promise<Problem> {
  const description = await describeMessage(message);
  if (description.kind !== "encrypted") return new Problem("no-key");
  const { recipients, passwords } = description;
  const states = (await ownKeys()).flatMap(({ certificate, secret }) => {
    const opened = unlocked.find(({ fingerprint }) => fingerprint === certificate.fingerprint);
    return recipients.flatMap(({ id, algorithm }) => {
      const keys = id ? [certificate.findKey(id)] : certificate.keys.filter((key) => key.algorithm === algorithm);
      return keys.map((key) => {
        if (!key) return undefined;
        // A key that is named, unlocked and still does not fit means that its part of the message was changed.
        if (opened?.operationsOf(key.fingerprint).decryptor) return id ? "tampered" : undefined;
        const isHere = secret.secrets.some(
          ({ fingerprint, state }) => fingerprint === key.fingerprint && state === "locked",
        );
        return isHere ? "locked" : id && "key-elsewhere";
      });
    });
  });
  const code = (["locked", passwords > 0 && "password", "tampered", "key-elsewhere"] as const).find(
    (one) => one === "password" || (one && states.includes(one)),
  );
  const named = recipients.flatMap(({ id }) => id ?? []);
  return code
    ? new Problem(code)
    : new Problem("no-key", named.length > 0 ? `It is encrypted to ${named.join(", ")}` : undefined);
}

export const keyringKeys: Keys = {
  signers: certificatesWith,
  limits: extensionLimits,
  async decrypt(message) {
    const [keys, { messageKeys }] = await Promise.all([unlockedKeys(), currentSession()]);
    const known = Object.keys(messageKeys).length > 0 ? messageKeys[await messageId(message)] : undefined;
    const sessionKeys = known ? [{ cipher: known.cipher, key: fromBase64(known.key) }] : [];
    try {
      return await decrypt(message, { keys, sessionKeys, signers: certificatesWith, limits: extensionLimits });
    } catch (error) {
      throw error instanceof SealwaxError && error.code === "no-key" ? await whyShut(message, keys) : error;
    }
  },
};

/** For looking at a mail's outside on a page's behalf: the answer must not depend on what the keyring holds. */
export const noKeys: Keys = {
  signers: [],
  limits: extensionLimits,
  decrypt: () => Promise.reject(new Problem("no-key")),
};
