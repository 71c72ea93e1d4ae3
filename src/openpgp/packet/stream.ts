/** Packets whose bodies flow through without being held: RFC 9580 section 4.2.1.4. */
import { concat, EMPTY, lengthOf, Reader } from "../bytes.ts";
import { BULK_SIZE, ChunkReader, type Chunks, drain, prepend } from "../chunks.ts";
import { malformed, SealwaxError } from "../errors.ts";
import { Tag } from "../ids.ts";
import { checkLimit, defaultLimits, type Limits } from "../limits.ts";
import { type BodyLength, isIgnorable, LONGEST_HEADER, readBodyLength, readHeader, writeLength } from "./framing.ts";

export interface FlowingPacket {
  readonly tag: number;
  /** As its header declares it. Absent for a packet that comes in parts. */
  readonly length?: number;
  /** Readable until the next packet is asked for. */
  readonly body: Chunks;
}

/**
 * The longest parts that are joined. No writer makes any below 512 bytes, but for the last few of a packet. Literal
 * data has the furthest to go, so there even GnuPG's parts cost less to copy than to pass on one by one.
 */
const shortPartOf = (tag: number): number => (tag === Tag.literal ? 8192 : 256);

export class PacketReader {
  readonly #source: ChunkReader;
  readonly #limits: Limits;
  #left: BodyLength = { length: 0, partial: false };
  #shortPart = 0;
  #ignored = 0;

  constructor(source: Chunks, limits = defaultLimits) {
    this.#limits = limits;
    this.#source = new ChunkReader(source);
  }

  /** `start` has just been taken from the source, which gets back what is not read. */
  #parse<T>(start: Uint8Array, parse: (reader: Reader) => T): T {
    const reader = new Reader(start);
    const value = parse(reader);
    this.#source.unread(reader.rest());
    return value;
  }

  /** The parts that lie whole in the next 256 KiB, as one. A tiny one on its own takes a hundred times its size. */
  async #joinParts(): Promise<Uint8Array> {
    const chunk = await this.#source.borrow(BULK_SIZE);
    const joined = new Uint8Array(chunk.length);
    const reader = new Reader(chunk);
    let length = 0;
    while (this.#left.partial && this.#left.length + LONGEST_HEADER <= reader.remaining) {
      const end = reader.offset + this.#left.length;
      if (this.#left.length > 32) {
        joined.set(reader.take(this.#left.length), length);
        length += this.#left.length;
      }
      while (reader.offset < end) joined[length++] = chunk[reader.offset++];
      this.#left = readBodyLength(reader);
    }
    this.#source.unread(reader.rest().slice());
    return length > 0.9 * joined.length ? joined.subarray(0, length) : joined.slice(0, length);
  }

  async *#body(): Chunks {
    for (;;) {
      const { length, partial } = this.#left;
      if (length === 0) {
        if (!partial) return;
        this.#left = this.#parse(await this.#source.upTo(LONGEST_HEADER), readBodyLength);
        if (this.#left.partial && this.#left.length <= this.#shortPart) yield await this.#joinParts();
        continue;
      }
      const chunk = await this.#source.next(length);
      if (!chunk && Number.isFinite(length)) throw malformed("The data is cut short");
      this.#left = { length: chunk ? length - chunk.length : 0, partial };
      if (chunk) yield chunk;
    }
  }

  /** The next packet that means something, or `undefined` at the end. */
  async next(): Promise<FlowingPacket | undefined> {
    for (;;) {
      if (this.#left.length > 0 || this.#left.partial) await drain(this.#body());
      const start = await this.#source.upTo(LONGEST_HEADER);
      if (start.length === 0) return undefined;
      const { tag, length, partial } = this.#parse(start, readHeader);
      this.#left = { length, partial };
      this.#shortPart = shortPartOf(tag);
      // Trust packets mean something only in the keyring that wrote them: section 5.10.
      if (!isIgnorable(tag) && tag !== Tag.trust)
        return { tag, length: partial ? undefined : length, body: this.#body() };
      checkLimit(this.#limits, "ignoredPackets", ++this.#ignored);
    }
  }

  /** The body of the latest packet, for the types that are parsed in one piece. */
  async whole(): Promise<Uint8Array> {
    const parts: Uint8Array[] = [];
    let length = 0;
    for await (const part of this.#body()) {
      length += part.length;
      checkLimit(this.#limits, "packetBytes", length);
      parts.push(part);
    }
    return concat(parts);
  }

  close(): Promise<void> {
    return this.#source.close();
  }
}

export interface Framing {
  /**
   * `partial`, the default, writes the packet in parts. `indeterminate` writes the legacy packet without a length,
   * which RFC 9580 forbids and only readers from before 1998 need. Nothing may follow such a packet.
   */
  readonly lengths?: "partial" | "indeterminate";
  /** The bytes in each part, rounded down to a power of two: from 512 to 1 GiB, and by default 256 KiB. */
  readonly partSize?: number;
}

async function* inParts(tag: number, body: Chunks, exponent: number): Chunks {
  const reader = new ChunkReader(body);
  try {
    for (let head: Uint8Array = Uint8Array.of(0xc0 | tag); ; head = EMPTY) {
      const pieces = await reader.gather(1 << exponent);
      const isLast = lengthOf(pieces) < 1 << exponent;
      yield concat([head, isLast ? writeLength(lengthOf(pieces)) : 224 + exponent]);
      yield* pieces;
      if (isLast) return;
    }
  } finally {
    await reader.close();
  }
}

/** Frames a data packet, in parts if it is long. */
export function framePacket(tag: number, body: Chunks, { lengths, partSize = 1 << 18 }: Framing = {}): Chunks {
  if (lengths === "indeterminate") return prepend(Uint8Array.of(0x83 | (tag << 2)), body);
  if (!(partSize >= 512 && partSize <= 2 ** 30))
    throw new SealwaxError("bad-argument", `A part cannot have ${partSize} bytes`);
  return inParts(tag, body, 31 - Math.clz32(partSize));
}
