import { randomBytes } from "../bytes.ts";
import { type Certificate, mergeCopies } from "../certificate/certificate.ts";
import { type ByteStream, type Chunks, prepend } from "../chunks.ts";
import { cipherInfo } from "../crypto/cipher.ts";
import type { Passphrase, S2kChoice } from "../crypto/s2k.ts";
import { SealwaxError } from "../errors.ts";
import { ENCRYPT_FLAGS, KeyFlag, Tag } from "../ids.ts";
import { writePackets } from "../packet/framing.ts";
import { framePacket } from "../packet/stream.ts";
import { defaultPolicy, type Policy } from "../policy.ts";
import { encryptSeipd2 } from "./aead-data.ts";
import { makePkesk, makeSkesk } from "./esk.ts";
import { chooseCipher, resolveRecipient } from "./negotiate.ts";
import { encryptSeipd1 } from "./seipd1.ts";
import type { SessionKey } from "./session-key.ts";
import {
  type Armored,
  armorIfAsked,
  type Binary,
  deliver,
  type Input,
  startSignatures,
  type WritingOptions,
  writeMessage,
} from "./writer.ts";

export interface RecipientOptions {
  readonly to?: readonly Certificate[];
  /** Recipients whom the message does not name. Their number still shows. */
  readonly hidden?: readonly Certificate[];
  readonly passwords?: readonly Passphrase[];
  /** For the passwords. By default Argon2 with SEIPD version 2, and otherwise the iterated S2K that GnuPG reads. */
  readonly s2k?: S2kChoice;
  /**
   * By default version 2 if there are recipients and all of them announce it. `seipd1` rules it out. `seipd2` uses it
   * for a message with passwords alone, and never overrules a recipient.
   */
  readonly format?: "seipd1" | "seipd2";
  /** Takes only the subkeys that are flagged for this. By default any that encrypts. */
  readonly purpose?: "communications" | "storage";
  /** Certificates of designated revokers, so that their revocations count. */
  readonly known?: readonly Certificate[];
  readonly time?: Date;
  readonly policy?: Policy;
  /** Is told the new session key, with which the message can be opened later. */
  onSessionKey?(sessionKey: SessionKey): void;
}

export interface EncryptOptions extends RecipientOptions, WritingOptions {}

const PURPOSES = { communications: KeyFlag.encryptCommunications, storage: KeyFlag.encryptStorage };

/** Validates the recipients and encrypts the session key, so that every refusal comes before any output. */
export async function prepareEncryption(options: RecipientOptions) {
  const {
    to = [],
    hidden = [],
    passwords = [],
    known = [],
    purpose,
    time = new Date(),
    policy = defaultPolicy,
  } = options;
  const certificates = mergeCopies([...to, ...hidden]);
  if (certificates.length + passwords.length === 0)
    throw new SealwaxError("bad-argument", "Encrypting takes a recipient or a password");
  const flags = purpose ? PURPOSES[purpose] : ENCRYPT_FLAGS;
  const recipients = await Promise.all(
    certificates.map((one) => resolveRecipient(one, flags, time, policy, [...certificates, ...known])),
  );
  const { cipher, aead } = chooseCipher(recipients, options.format);
  const sessionKey = { cipher, aead, key: randomBytes(cipherInfo(cipher).keySize) };

  const isHidden = ({ fingerprint }: Certificate): boolean => !to.some((named) => named.fingerprint === fingerprint);
  const esks = await Promise.all([
    ...recipients.flatMap(({ certificate, keys }) =>
      keys.map((key) => makePkesk(sessionKey, key, isHidden(certificate))),
    ),
    ...passwords.map((password) => makeSkesk(sessionKey, password, options.s2k)),
  ]);
  options.onSessionKey?.({ cipher, key: sessionKey.key.slice() });
  return {
    recipients,
    // A list of intended recipients has to be whole, or the signature fails for those left out.
    intended: passwords.length > 0 || certificates.some(isHidden) ? [] : recipients,
    needsChecksum: !aead && (passwords.length > 0 || certificates.some(({ primaryKey }) => primaryKey.version < 6)),
    encryptPackets: (packets: Chunks): Chunks =>
      prepend(
        writePackets(esks),
        framePacket(
          Tag.protectedData,
          aead ? encryptSeipd2(packets, sessionKey, aead) : encryptSeipd1(packets, sessionKey),
        ),
      ),
  };
}

/**
 * Encrypts to certificates and passwords, signing inside the encryption if asked. It throws, before any output, if
 * one recipient cannot be encrypted to. A stream gives a stream; other input gives a string if armored, and else bytes.
 */
export function encrypt(data: ByteStream, options: EncryptOptions): Promise<ByteStream>;
export function encrypt(data: string | Uint8Array, options: EncryptOptions & Armored): Promise<string>;
export function encrypt(data: string | Uint8Array, options: EncryptOptions & Binary): Promise<Uint8Array>;
export function encrypt(data: string | Uint8Array, options: EncryptOptions): Promise<string | Uint8Array>;
export async function encrypt(data: Input, options: EncryptOptions): Promise<Input> {
  const { recipients, intended, needsChecksum, encryptPackets } = await prepareEncryption(options);
  const pending = await startSignatures(options, recipients, intended);
  return deliver(data, !!options.armor, (source) =>
    armorIfAsked(encryptPackets(writeMessage(source, pending, options, recipients)), options, "MESSAGE", needsChecksum),
  );
}
