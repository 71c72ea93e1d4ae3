import {
  type ByteStream,
  ChunkReader,
  type Chunks,
  consume,
  isStream,
  notReadToEnd,
  type Source,
  toStream,
} from "../chunks.ts";
import { SealwaxError } from "../errors.ts";
import { UnlockedKey } from "../key/unlocked-key.ts";
import { withDefaultLimits } from "../limits.ts";
import { readMessageInput } from "../packet/input.ts";
import type { LiteralInfo } from "../packet/literal.ts";
import { defaultPolicy } from "../policy.ts";
import { toLf } from "../signature/line-ends.ts";
import { collectPlaintext } from "./collect-plaintext.ts";
import { type DecryptedData, decryptData, type EncryptedDataFormat } from "./encrypted-data.ts";
import { announcesCipher } from "./negotiate.ts";
import { finishVerifications } from "./pending-signatures.ts";
import { MessageReader } from "./reader.ts";
import type { Secrets, SessionKey } from "./session-key.ts";
import type { SignatureVerdict } from "./verdict.ts";
import { type ValidationOptions, type Verified, validateSignatures } from "./verify.ts";

export interface DecryptOptions extends Secrets, ValidationOptions {}

interface Opened extends LiteralInfo {
  readonly sessionKey: SessionKey;
  readonly format: EncryptedDataFormat;
  /** The key that opened the message, unless a password or a session key did. */
  readonly recipient?: UnlockedKey;
  /** The cipher or the recipient's key is one that the policy accepts, but does not rate as good. */
  readonly weak: boolean;
  /** The sender chose a cipher that is not among those that the recipient's key asks for. */
  readonly unannouncedCipher: boolean;
}

export interface Decrypted extends Opened, Verified {}

export interface DecryptedStream extends Opened {
  /**
   * Gives only authenticated bytes, and fails if a later part of the message does not hold. SEIPD version 2 is released
   * chunk by chunk. Version 1 has one check at its end, and is held in memory until then.
   */
  readonly data: ByteStream;
  /** Settles once `data` has been read to its end. */
  readonly signatures: Promise<SignatureVerdict[]>;
}

const notEncrypted = (): SealwaxError => new SealwaxError("wrong-data", "The message is not encrypted");

/** Reads as far as the start of the data. `finish` may be called once the data has been read. */
export async function startDecrypting(source: Chunks & Partial<Source>, options: DecryptOptions) {
  const { policy = defaultPolicy } = options;
  if (options.keys?.some((key) => !(key instanceof UnlockedKey))) {
    throw new SealwaxError("bad-argument", "Decrypting takes unlocked keys: call unlock first");
  }
  const limits = withDefaultLimits(options.limits);
  const input = await readMessageInput(source);
  if (input.form === "cleartext") throw notEncrypted();
  const layers: DecryptedData[] = [];
  const reader = new MessageReader(limits, async (packet, esks) => {
    const layer = await decryptData(packet, esks, options, { limits, policy });
    layers.push(layer);
    return layer;
  });
  const literal = new ChunkReader(reader.read(input.packets, !!source.isHeld));
  await literal.peek(1);
  const innermost = layers.at(-1);
  if (!innermost || !reader.literal) {
    await literal.close();
    throw notEncrypted();
  }
  const [{ cipher, candidate, format }] = layers;
  const { origin } = innermost.candidate;
  const recipient = origin instanceof UnlockedKey ? origin : undefined;
  const opened: Opened = {
    ...reader.literal.info,
    sessionKey: { cipher, key: candidate.key },
    format,
    recipient,
    weak: layers.some(({ weak }) => weak),
    unannouncedCipher: !!recipient && !(await announcesCipher(recipient.certificate, innermost.cipher)),
  };
  return {
    opened,
    data: reader.isText ? toLf(literal.rest()) : literal.rest(),
    declaredLength: reader.isText ? undefined : reader.literal.length,
    finish: async () =>
      validateSignatures(
        await finishVerifications(reader.verifications, reader.literal?.head),
        options,
        origin === "caller" ? "unknown" : recipient?.fingerprint,
      ),
  };
}

function flowing(chunks: Chunks, finish: () => Promise<SignatureVerdict[]>, source: Source) {
  let settle: (verdicts: Promise<SignatureVerdict[]>) => void;
  let fail: (error: unknown) => void;
  const signatures = new Promise<SignatureVerdict[]>((...settlers) => {
    [settle, fail] = settlers;
  });
  // The stream reports the same failure, so a caller who ignores the signatures is not crashed by it.
  signatures.catch(() => {});
  async function* flow(): Chunks {
    try {
      yield* chunks;
      settle(finish());
    } catch (error) {
      fail(error);
      throw error;
    }
  }
  const cancel = (reason: unknown): void => {
    fail(notReadToEnd());
    source.cancel(reason);
  };
  return { data: toStream(flow(), { cancel }), signatures };
}

/**
 * Opens an encrypted message, armored or not, and checks the signatures inside it. It throws if the message cannot be
 * opened or was changed. A signature that does not hold is no error: look at each verdict's `status`. Data that the
 * message marks as text comes out with LF line ends.
 */
export function decrypt(message: string | Uint8Array, options: DecryptOptions): Promise<Decrypted>;
export function decrypt(message: ByteStream, options: DecryptOptions): Promise<DecryptedStream>;
export function decrypt(
  message: string | Uint8Array | ByteStream,
  options: DecryptOptions,
): Promise<Decrypted | DecryptedStream> {
  return consume(message, async (source) => {
    const { opened, data, declaredLength, finish } = await startDecrypting(source, options);
    if (isStream(message)) return { ...opened, ...flowing(data, finish, source) };
    const length = declaredLength && declaredLength <= message.length ? declaredLength : undefined;
    return { ...opened, data: await collectPlaintext(data, length), signatures: await finish() };
  });
}
