import { concat, EMPTY, lengthOf } from "./bytes.ts";
import { malformed } from "./errors.ts";

export type Chunks = AsyncIterable<Uint8Array>;

/** The same bytes in pieces of exactly `size`, but for a shorter last one. Each is only lent, as by `borrow`. */
export async function* rechunk(source: Chunks, size: number): Chunks {
  const reader = new ChunkReader(source);
  try {
    for (let piece = await reader.borrow(size); piece.length > 0; piece = await reader.borrow(size)) yield piece;
  } finally {
    await reader.close();
  }
}

function append(parts: Uint8Array[], part: Uint8Array): void {
  const last = parts.at(-1);
  if (last && last.byteOffset + last.length === part.byteOffset && last.buffer === part.buffer) {
    parts[parts.length - 1] = new Uint8Array(last.buffer, last.byteOffset, last.length + part.length);
  } else parts.push(part);
}

/** Reads counted bytes across chunk boundaries. Memory follows the bytes that arrive, never the count asked for. */
export class ChunkReader {
  readonly #source: AsyncIterator<Uint8Array>;
  readonly #returned: Uint8Array[] = [];
  #lent = EMPTY;

  constructor(source: Chunks) {
    this.#source = source[Symbol.asyncIterator]();
  }

  #take(chunk: Uint8Array, maxBytes: number): Uint8Array {
    if (chunk.length <= maxBytes) return chunk;
    this.#returned.push(chunk.subarray(maxBytes));
    return chunk.subarray(0, maxBytes);
  }

  /** Between one and `maxBytes` bytes, or `undefined` at the end. */
  async next(maxBytes = Number.POSITIVE_INFINITY): Promise<Uint8Array | undefined> {
    let chunk = this.#returned.pop() ?? EMPTY;
    while (chunk.length === 0) {
      const next = await this.#source.next();
      if (next.done) return undefined;
      chunk = next.value;
    }
    return this.#take(chunk, maxBytes);
  }

  /** `length` bytes, or fewer at the end, without a copy: in one piece for each stretch of memory that they lie in. */
  async gather(length: number): Promise<Uint8Array[]> {
    const parts: Uint8Array[] = [];
    for (let missing = length; missing > 0; ) {
      const atHand = this.#returned.pop();
      const part = atHand ? this.#take(atHand, missing) : await this.next(missing);
      if (!part) break;
      append(parts, part);
      missing -= part.length;
    }
    return parts;
  }

  async upTo(length: number): Promise<Uint8Array> {
    const parts = await this.gather(length);
    return parts.length === 1 ? parts[0] : concat(parts);
  }

  /** As `upTo`, but the next call may overwrite the result. Fresh memory costs more than most work on it. */
  async borrow(length: number): Promise<Uint8Array> {
    const parts = await this.gather(length);
    if (parts.length === 1) return parts[0];
    const total = lengthOf(parts);
    if (total > this.#lent.length) this.#lent = new Uint8Array(total);
    return concat(parts, this.#lent.subarray(0, total));
  }

  async exactly(length: number): Promise<Uint8Array> {
    const bytes = await this.upTo(length);
    if (bytes.length < length) throw malformed("The data is cut short");
    return bytes;
  }

  async peek(length: number): Promise<Uint8Array> {
    const atHand = this.#returned.at(-1);
    if (atHand && atHand.length >= length) return atHand.subarray(0, length);
    const bytes = await this.upTo(length);
    this.unread(bytes);
    return bytes;
  }

  unread(bytes: Uint8Array): void {
    if (bytes.length > 0) this.#returned.push(bytes);
  }

  async *rest(): Chunks {
    try {
      for (let chunk = await this.next(); chunk; chunk = await this.next()) yield chunk;
    } finally {
      await this.close();
    }
  }

  async close(): Promise<void> {
    await this.#source.return?.();
  }
}
