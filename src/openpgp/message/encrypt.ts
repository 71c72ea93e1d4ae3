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

/** Judges the recipients and seals the session key, so that every refusal comes before any output. */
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
  const recipients = mergeCopies([...to, ...hidden]);
  if (recipients.length + passwords.length === 0)
    throw new SealwaxError("bad-argument", "Encrypting takes a recipient or a password");
  const flags = purpose ? PURPOSES[purpose] : ENCRYPT_FLAGS;
  const addressees = await Promise.all(
    recipients.map((one) => resolveRecipient(one, flags, time, policy, [...recipients, ...known])),
  );
  const { cipher, aead } = chooseCipher(addressees, options.format);
  const sealing = { cipher, aead, key: randomBytes(cipherInfo(cipher).keySize) };

  const isHidden = ({ fingerprint }: Certificate): boolean => !to.some((named) => named.fingerprint === fingerprint);
  const envelopes = await Promise.all([
    ...addressees.flatMap(({ certificate, keys }) => keys.map((key) => makePkesk(sealing, key, isHidden(certificate)))),
    ...passwords.map((password) => makeSkesk(sealing, password, options.s2k)),
  ]);
  options.onSessionKey?.({ cipher, key: sealing.key.slice() });
  return {
    addressees,
    // A list of intended recipients has to be whole, or the signature fails for those left out.
    intended: passwords.length > 0 || recipients.some(isHidden) ? [] : addressees,
    needsChecksum: !aead && (passwords.length > 0 || recipients.some(({ primaryKey }) => primaryKey.version < 6)),
    seal: (packets: Chunks): Chunks =>
      prepend(
        writePackets(envelopes),
        framePacket(Tag.protectedData, aead ? encryptSeipd2(packets, sealing, aead) : encryptSeipd1(packets, sealing)),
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
  const { addressees, intended, needsChecksum, seal } = await prepareEncryption(options);
  const pending = await startSignatures(options, addressees, intended);
  return deliver(data, !!options.armor, (source) =>
    armorIfAsked(seal(writeMessage(source, pending, options, addressees)), options, "MESSAGE", needsChecksum),
  );
}
