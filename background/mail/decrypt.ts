/** Gives the keyring to `src/mail`, and says why a message cannot be opened. */

import { t } from "../../src/i18n/i18n.ts";
import type { Keys } from "../../src/mail/part.ts";
import { toHex } from "../../src/openpgp/bytes.ts";
import { digest } from "../../src/openpgp/crypto/hash.ts";
import { SealwaxError } from "../../src/openpgp/errors.ts";
import { Hash } from "../../src/openpgp/ids.ts";
import { UnlockedKey } from "../../src/openpgp/key/unlocked-key.ts";
import { extensionLimits } from "../../src/openpgp/limits.ts";
import { type Decrypted, decrypt } from "../../src/openpgp/message/decrypt.ts";
import { describeMessage } from "../../src/openpgp/message/describe.ts";
import type { SessionKey } from "../../src/openpgp/message/session-key.ts";
import { fromBase64 } from "../../src/protocol/rpc/base64.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { certificatesWith, ownKeys } from "../keyring/store.ts";
import { availableKeys } from "../vault/available-keys.ts";
import { gnupgLinks } from "../vault/gnupg-links.ts";
import { currentSession } from "../vault/unlocked.ts";
import { noteWanted } from "../vault/wanted.ts";

export async function messageId(message: Uint8Array): Promise<string> {
  return toHex(await digest(Hash.sha256, [message]));
}

/** Where several things would open a message, the one that is likeliest to comes first. */
const FAILURES = ["card-click", "locked", "password", "hidden-card", "tampered", "key-elsewhere"] as const;

export async function decryptionFailure(
  message: Uint8Array,
  unlocked: readonly UnlockedKey[],
): Promise<ExtensionError> {
  const description = await describeMessage(message);
  if (description.kind !== "encrypted") return new ExtensionError("no-key");
  const { recipients, passwords } = description;
  const links = await gnupgLinks.get();
  const locked = new Set<string>();
  const states = (await ownKeys()).flatMap(({ certificate, secret }) => {
    const opened = unlocked.filter(({ fingerprint }) => fingerprint === certificate.fingerprint);
    return recipients.flatMap(({ id, algorithm }) => {
      const keys = id ? [certificate.findKey(id)] : certificate.keys.filter((key) => key.algorithm === algorithm);
      return keys.map((key) => {
        if (!key) return undefined;
        // A key that is named, unlocked and still does not fit means that its part of the message was changed.
        if (opened.some((one) => one.operationsOf(key.fingerprint).decryptor)) return id ? "tampered" : undefined;
        if (links[certificate.fingerprint]?.includes(key.fingerprint)) return id ? "card-click" : "hidden-card";
        const isHere = secret.secrets.some(
          ({ fingerprint, state }) => fingerprint === key.fingerprint && state === "locked",
        );
        if (isHere) locked.add(certificate.fingerprint);
        return isHere ? "locked" : id && "key-elsewhere";
      });
    });
  });
  const code = FAILURES.find((one) => (one === "password" ? passwords > 0 : states.includes(one)));
  if (code === "locked") await noteWanted([...locked]);
  const named = recipients.flatMap(({ id }) => id ?? []);
  return code
    ? new ExtensionError(code === "hidden-card" ? "card-click" : code, undefined, {
        keys: [...locked],
        password: passwords > 0,
      })
    : new ExtensionError(
        "no-key",
        named.length > 0 ? t("It is encrypted to {keys}", { keys: named.join(", ") }) : undefined,
      );
}

/** What has opened this message before. GnuPG's answer stands in for its key, so the message keeps its recipient. */
async function cachedKeysFor(message: Uint8Array): Promise<{ keys: UnlockedKey[]; sessionKeys?: SessionKey[] }> {
  const { messageKeys } = await currentSession();
  const known = Object.keys(messageKeys).length > 0 ? messageKeys[await messageId(message)] : undefined;
  if (!known) return { keys: [] };
  const key = fromBase64(known.key);
  if ("cipher" in known) return { keys: [], sessionKeys: [{ cipher: known.cipher, key }] };
  const operations = { [known.by]: { decryptor: { decrypt: async () => key } } };
  const owners = (await ownKeys()).filter(({ certificate }) => certificate.findKey(known.by));
  return { keys: owners.map(({ certificate }) => UnlockedKey.from(certificate, operations)) };
}

export async function decryptWith(
  message: Uint8Array,
  keys: readonly UnlockedKey[],
  sessionKeys?: readonly SessionKey[],
): Promise<Decrypted> {
  try {
    return await decrypt(message, { keys, sessionKeys, signers: certificatesWith, limits: extensionLimits });
  } catch (error) {
    throw error instanceof SealwaxError && error.code === "no-key" ? await decryptionFailure(message, keys) : error;
  }
}

/** Opens what it can without asking the user for anything, so a page may set it off. */
export const keyringKeys: Keys = {
  signers: certificatesWith,
  limits: extensionLimits,
  async decrypt(message) {
    const [quiet, { keys, sessionKeys }] = await Promise.all([
      availableKeys({ interactive: false }),
      cachedKeysFor(message),
    ]);
    return decryptWith(message, [...quiet, ...keys], sessionKeys);
  },
};

/** For looking at a mail's outside on a page's behalf: the answer must not depend on what the keyring holds. */
export const noKeys: Keys = {
  signers: [],
  limits: extensionLimits,
  decrypt: () => Promise.reject(new ExtensionError("no-key")),
};
