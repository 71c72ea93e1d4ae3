/** Walks a message's packets by the grammar of RFC 9580 section 10.3, hashing its data for each signature. */
import { ChunkReader, type Chunks } from "../chunks.ts";
import { attempt, malformed, SealwaxError } from "../errors.ts";
import { SignatureType, Tag } from "../ids.ts";
import { checkLimit, type Limits } from "../limits.ts";
import { type LiteralInfo, readLiteralHead } from "../packet/literal.ts";
import { type Esk, readPkesk, readSkesk } from "../packet/pkesk-skesk.ts";
import { type FlowingPacket, PacketReader } from "../packet/stream.ts";
import { decompress } from "./compression.ts";
import { type DecryptedData, isEncryptedData } from "./encrypted-data.ts";
import { feeder, PendingVerification } from "./pending-signatures.ts";

const SUSPECT = ", so the message may have been changed after it was encrypted";

const isEsk = (tag: number): boolean => tag === Tag.publicKeySessionKey || tag === Tag.passwordSessionKey;

/** Reads the session-key packets at the start of a message, and the packet after them. Unreadable ones are skipped. */
export async function readEsks(packets: PacketReader, limits: Limits): Promise<{ esks: Esk[]; next?: FlowingPacket }> {
  const esks: Esk[] = [];
  let next = await packets.next();
  let count = 0;
  for (; next && isEsk(next.tag); next = await packets.next()) {
    checkLimit(limits, "sessionKeyPackets", ++count);
    const [read, body] = [next.tag === Tag.publicKeySessionKey ? readPkesk : readSkesk, await packets.whole()];
    const esk = attempt<Esk>(() => read(body));
    if (!(esk instanceof SealwaxError)) esks.push(esk);
  }
  if (count > 0 && !(next && isEncryptedData(next.tag)))
    throw malformed("The message has session keys, but no encrypted data");
  return { esks, next };
}

export function notAMessage(tag: number | undefined): SealwaxError {
  if (tag === Tag.publicKey || tag === Tag.secretKey)
    return new SealwaxError("wrong-data", "The input is a key, not a message");
  return malformed(
    tag === undefined ? "The message has no data" : `The message has a packet of type ${tag} out of place`,
  );
}

/** Opens an encrypted packet, or throws if the caller expects none. */
export type Opener = (packet: FlowingPacket, esks: readonly Esk[]) => Promise<DecryptedData>;

export class MessageReader {
  /** In the order in which the message announces them. Complete once the data has been read to its end. */
  readonly verifications: PendingVerification[] = [];
  /** `length` is that of the data, where the packet declares one. */
  literal?: { readonly head: Uint8Array; readonly info: LiteralInfo; readonly length?: number };
  readonly #limits: Limits;
  readonly #open: Opener;
  #decompressed = 0;
  #isEncrypted = false;

  constructor(limits: Limits, open: Opener) {
    this.#limits = limits;
    this.#open = open;
  }

  /** Whether line ends are the reader's to choose. A binary signature fixes them, whatever the unsigned format octet says. */
  get isText(): boolean {
    return !!this.literal?.info.text && this.verifications.every(({ plan }) => plan?.type !== SignatureType.binary);
  }

  /** The literal data. `literal` is known before its first chunk. `isHeld`: all of `source` is stored somewhere. */
  async *read(source: Chunks, isHeld: boolean, depth = 0): Chunks {
    checkLimit(this.#limits, "nesting", depth);
    const packets = new PacketReader(source, this.#limits);
    try {
      const awaited: PendingVerification[] = [];
      let { esks, next: packet } = await readEsks(packets, this.#limits);
      for (; packet?.tag === Tag.onePassSignature || packet?.tag === Tag.signature; packet = await packets.next()) {
        checkLimit(this.#limits, "signatures", this.verifications.length + 1);
        const body = await packets.whole();
        const verification =
          packet.tag === Tag.signature ? PendingVerification.forSignature(body) : PendingVerification.forOnePass(body);
        this.verifications.push(verification);
        if (packet.tag === Tag.onePassSignature) awaited.unshift(verification);
      }

      if (packet?.tag === Tag.literal) yield* this.#readLiteral(packet);
      else if (packet?.tag === Tag.compressed)
        yield* this.read(this.#decompress(packet.body, isHeld), false, depth + 1);
      // A signature from outside the encryption would seem to cover plaintext that its maker never saw.
      else if (packet && isEncryptedData(packet.tag) && this.verifications.length === 0) {
        this.#isEncrypted = true;
        const { plaintext, format } = await this.#open(packet, esks);
        yield* this.read(plaintext, isHeld || format === "seipd1", depth + 1);
      } else if (!packet && this.verifications.length > 0 && awaited.length === 0) {
        throw new SealwaxError("wrong-data", "The input is a detached signature, not a message");
      } else throw notAMessage(packet?.tag);

      for (const verification of awaited) {
        packet = await packets.next();
        if (packet?.tag !== Tag.signature) throw malformed("The message lacks a signature that it announced");
        verification.fill(await packets.whole());
      }
      if (await packets.next()) throw malformed("The message goes on after its end");
    } finally {
      await packets.close();
    }
  }

  async *#readLiteral({ body, length }: FlowingPacket): Chunks {
    const reader = new ChunkReader(body);
    const { head, info } = await readLiteralHead(reader);
    this.literal = { head, info, length: length && length - head.length };
    const feed = feeder(this.verifications);
    for await (const chunk of reader.rest()) {
      feed(chunk);
      yield chunk;
    }
  }

  async *#decompress(body: Chunks, isHeld: boolean): Chunks {
    try {
      for await (const chunk of decompress(body, isHeld)) {
        this.#decompressed += chunk.length;
        checkLimit(this.#limits, "decompressedBytes", this.#decompressed);
        yield chunk;
      }
    } catch (error) {
      // Section 13.7 counts this among the signs of changed ciphertext.
      const isSuspect = this.#isEncrypted && error instanceof SealwaxError && error.code === "malformed";
      throw isSuspect && !error.message.endsWith(SUSPECT) ? malformed(error.message + SUSPECT) : error;
    }
  }
}
