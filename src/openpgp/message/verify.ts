import type { Certificate } from "../certificate/certificate.ts";
import {
  type ByteStream,
  type Chunks,
  collect,
  consume,
  isStream,
  type Source,
  toChunks,
  toStream,
} from "../chunks.ts";
import { SealwaxError } from "../errors.ts";
import { Tag } from "../ids.ts";
import { checkLimit, type Limits, withDefaultLimits } from "../limits.ts";
import { writePackets } from "../packet/framing.ts";
import { readMessageInput } from "../packet/input.ts";
import { defaultPolicy, type Policy } from "../policy.ts";
import { CLEARTEXT_HEAD } from "../signature/hashing.ts";
import { crlfConverter, toLf } from "../signature/line-ends.ts";
import { signatureBodies } from "../signature/signature.ts";
import { feeder, finishVerifications, PendingVerification } from "./pending-signatures.ts";
import { MessageReader } from "./reader.ts";
import { type HashedSignature, type SignatureVerdict, type Signers, validateSignature } from "./verdict.ts";

export interface ValidationOptions {
  /** Whose signatures can be checked. */
  readonly signers?: Signers;
  /** The reader's clock, against which signatures lapse or lie ahead. By default now. */
  readonly time?: Date;
  readonly policy?: Policy;
  readonly limits?: Partial<Limits>;
}

export interface VerifyOptions extends ValidationOptions {
  /** For a signature that came out of an encrypted message: the key that opened it. */
  readonly recipient?: Certificate;
}

export interface Verified<Data = Uint8Array> {
  readonly data: Data;
  /** One verdict for each signature. Empty if there is none. */
  readonly signatures: SignatureVerdict[];
}

export function validateSignatures(
  hashed: readonly HashedSignature[],
  options: ValidationOptions,
  recipient?: string,
): Promise<SignatureVerdict[]> {
  const { signers = [], time = new Date(), policy = defaultPolicy } = options;
  return Promise.all(hashed.map((signature) => validateSignature(signature, { signers, time, policy, recipient })));
}

async function hashDetached(
  source: Chunks,
  signatures: string | Uint8Array,
  limits: Limits,
): Promise<PendingVerification[]> {
  const bodies = signatureBodies(signatures);
  checkLimit(limits, "signatures", bodies.length);
  const verifications = bodies.map(PendingVerification.forSignature);
  const feed = feeder(verifications);
  for await (const chunk of source) feed(chunk);
  return verifications;
}

/** A signed message of either form, taken apart. */
async function readSigned(source: Source, limits: Limits) {
  const input = await readMessageInput(source);
  if (input.form === "cleartext") {
    const verifications = await hashDetached(toChunks(crlfConverter()(input.text)), input.signatures, limits);
    return { data: input.text, verifications, head: CLEARTEXT_HEAD };
  }
  const reader = new MessageReader(limits, () => {
    throw new SealwaxError("wrong-data", "The message is encrypted: decrypt it to check its signatures");
  });
  const stored = await collect(reader.read(input.packets, source.isHeld));
  const data = reader.isText ? await collect(toLf(toChunks(stored))) : stored;
  return { data, verifications: reader.verifications, head: reader.literal?.head };
}

/**
 * Checks a cleartext or inline-signed message, or with `signature`, data against a detached signature. It throws
 * only if the input cannot be read: look at each verdict's `status`. Data under a detached signature is streamed.
 * That of a signed message is held until its signatures have been verified.
 */
export function verify(
  data: string | Uint8Array | ByteStream,
  options: VerifyOptions & { readonly signature: string | Uint8Array },
): Promise<Pick<Verified, "signatures">>;
export function verify(message: string | Uint8Array, options?: VerifyOptions): Promise<Verified>;
export function verify(message: ByteStream, options?: VerifyOptions): Promise<Verified<ByteStream>>;
export function verify(
  input: string | Uint8Array | ByteStream,
  options: VerifyOptions & { readonly signature?: string | Uint8Array } = {},
): Promise<Partial<Verified<Uint8Array | ByteStream>>> {
  const verdictsOf = async (
    verifications: readonly PendingVerification[],
    head?: Uint8Array,
  ): Promise<SignatureVerdict[]> =>
    validateSignatures(await finishVerifications(verifications, head), options, options.recipient?.fingerprint);
  return consume(input, async (source) => {
    const limits = withDefaultLimits(options.limits);
    if (options.signature !== undefined)
      return { signatures: await verdictsOf(await hashDetached(source, options.signature, limits)) };
    const { data, verifications, head } = await readSigned(source, limits);
    return {
      signatures: await verdictsOf(verifications, head),
      data: isStream(input) ? toStream(toChunks(data)) : data,
    };
  });
}

/** Splits a signed message into its data and the packets of a detached signature. Nothing is checked. */
export async function detach(message: string | Uint8Array): Promise<{ data: Uint8Array; signature: Uint8Array }> {
  const { data, verifications } = await readSigned(toChunks(message), withDefaultLimits({}));
  if (verifications.length === 0) throw new SealwaxError("wrong-data", "The message is not signed");
  const signature = writePackets(verifications.flatMap(({ body }) => (body ? { tag: Tag.signature, body } : [])));
  return { data, signature };
}
