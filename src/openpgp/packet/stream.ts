/** Packets whose bodies flow through without being held: RFC 9580 section 4.2.1.4. */
import { concat, EMPTY, Reader } from "../bytes.ts";
import { ChunkReader, type Chunks, drain } from "../chunks.ts";
import { malformed } from "../errors.ts";
import { type BodyLength, isIgnorable, LONGEST_HEADER, readBodyLength, readHeader, writeLength } from "./framing.ts";

export interface FlowingPacket {
  readonly tag: number;
  /** Readable until the next packet is asked for. */
  readonly body: Chunks;
}

export class PacketReader {
  readonly #source: ChunkReader;
  #left: BodyLength = { length: 0, partial: false };

  constructor(source: Chunks) {
    this.#source = new ChunkReader(source);
  }

  async #parse<T>(parse: (reader: Reader) => T): Promise<T> {
    const reader = new Reader(await this.#source.upTo(LONGEST_HEADER));
    const value = parse(reader);
    this.#source.unread(reader.rest());
    return value;
  }

  async *#body(): Chunks {
    for (;;) {
      const { length, partial } = this.#left;
      if (length === 0) {
        if (!partial) return;
        this.#left = await this.#parse(readBodyLength);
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
      await drain(this.#body());
      if ((await this.#source.peek(1)).length === 0) return undefined;
      const { tag, ...length } = await this.#parse(readHeader);
      this.#left = length;
      if (!isIgnorable(tag)) return { tag, body: this.#body() };
    }
  }

  close(): Promise<void> {
    return this.#source.close();
  }
}

const PART_EXPONENT = 18;

/** Frames a data packet, in parts if it is long. `indeterminate` is the legacy form, which runs to the end. */
export async function* framePacket(tag: number, body: Chunks, indeterminate = false): Chunks {
  if (indeterminate) {
    yield Uint8Array.of(0x83 | (tag << 2));
    return yield* body;
  }
  const reader = new ChunkReader(body);
  try {
    for (let head: Uint8Array = Uint8Array.of(0xc0 | tag); ; head = EMPTY) {
      const part = await reader.upTo(1 << PART_EXPONENT);
      const isLast = part.length < 1 << PART_EXPONENT;
      yield concat([head, isLast ? writeLength(part.length) : 224 + PART_EXPONENT]);
      yield part;
      if (isLast) return;
    }
  } finally {
    await reader.close();
  }
}
