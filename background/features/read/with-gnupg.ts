/** Opening a mail with a key in GnuPG, after a click. A page can steal one, so each is good for only a few prompts. */
import type { Keys } from "../../../src/mail/part.ts";
import { UnlockedKey } from "../../../src/openpgp/key/unlocked-key.ts";
import type { MailSource } from "../../../src/protocol/requests/read.ts";
import { type Base64, toBase64 } from "../../../src/protocol/rpc/base64.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { decryptWith, keyringKeys, messageId } from "../../mail/decrypt.ts";
import { openSource } from "../../mail/open-source.ts";
import type { ReaderContext } from "../../platform/caller.ts";
import { availableKeys } from "../../vault/available-keys.ts";
import { cacheMessageKeys } from "../../vault/unlocked.ts";

/** Further encrypted parts of the mail wait for the next click. */
const MESSAGES_PER_CLICK = 4;
/** Where recipients are hidden, each one's copy of the session key has to be tried. */
const TRIES_PER_MESSAGE = 16;

type Answer = { readonly by: string; readonly key: Base64 };

/** The same keys, which add each of their answers to `answers`. */
function recording(keys: readonly UnlockedKey[], answers: Answer[]): UnlockedKey[] {
  let tries = 0;
  return keys.map(({ certificate, decryptors }) => {
    const operations = decryptors.map(({ key: { fingerprint }, decryptor }) => {
      const decrypt = async (ciphertext: Uint8Array): Promise<Uint8Array | null> => {
        if (++tries > TRIES_PER_MESSAGE)
          throw new ExtensionError("limit", `GnuPG is asked at most ${TRIES_PER_MESSAGE} times for one message`);
        const output = await decryptor.decrypt(ciphertext);
        if (output) answers.push({ by: fingerprint, key: toBase64(output) });
        return output;
      };
      return [fingerprint, { decryptor: { decrypt } }];
    });
    return UnlockedKey.from(certificate, Object.fromEntries(operations));
  });
}

/** What GnuPG answers is kept until Sealwax locks, and the readers then open the mail as they do any other. */
export async function openWithGnupg(source: MailSource, frame: ReaderContext | undefined): Promise<void> {
  const keys = await availableKeys({ interactive: true });
  const opened: Record<string, Answer> = {};
  const failures: unknown[] = [];
  let messages = 0;
  const decrypt: Keys["decrypt"] = (message) =>
    keyringKeys.decrypt(message).catch(async (error) => {
      if (!(error instanceof ExtensionError && error.code === "card-click") || ++messages > MESSAGES_PER_CLICK)
        throw error;
      const answers: Answer[] = [];
      const decrypted = await decryptWith(message, recording(keys, answers)).catch((failure) => {
        failures.push(failure);
        throw failure;
      });
      opened[await messageId(message)] = answers[answers.length - 1];
      return decrypted;
    });
  await openSource(source, frame, { ...keyringKeys, decrypt });
  if (Object.keys(opened).length > 0) await cacheMessageKeys(opened);
  if (failures.length > 0) throw failures[0];
}
