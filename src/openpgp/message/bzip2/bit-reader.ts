import { malformed } from "../../errors.ts";

const WINDOW_SIZE = 0x4000;
/** More than a group of symbols can take, which is the longest stretch that is read without a look at `isLow`. */
const RESERVE = 128;
/** `peek` loads a whole word, wherever it starts. */
const PADDING = 4;

/**
 * Reads bits from a source of chunks. Reads are synchronous, because awaiting each symbol would be far too slow: the
 * caller awaits `refill` whenever `isLow`, and may then read 128 octets. Reading past the source's end throws.
 */
export class BitReader {
  readonly #source: AsyncIterator<Uint8Array>;
  readonly #window = new Uint8Array(WINDOW_SIZE + PADDING);
  readonly #view = new DataView(this.#window.buffer);
  /** What the window had no room for. */
  #pending: Uint8Array = new Uint8Array(0);
  #ended = false;
  // Both count bits from the start of the window.
  #position = 0;
  #end = 0;

  constructor(source: AsyncIterable<Uint8Array>) {
    this.#source = source[Symbol.asyncIterator]();
  }

  get isLow(): boolean {
    return !this.#ended && this.#end - this.#position < 8 * RESERVE;
  }

  get isAtEnd(): boolean {
    return this.#ended && this.#position === this.#end;
  }

  /** Does nothing unless `isLow`. */
  async refill(): Promise<void> {
    if (!this.isLow) return;
    const consumed = this.#position >>> 3;
    let length = (this.#end >>> 3) - consumed;
    this.#window.copyWithin(0, consumed, consumed + length);
    this.#position &= 7;
    // Twice the reserve, so that tiny chunks do not cause a refill for every read.
    while (length < 2 * RESERVE && !this.#ended) {
      if (this.#pending.length === 0) this.#pending = await this.#nextChunk();
      const taken = this.#pending.subarray(0, WINDOW_SIZE - length);
      this.#window.set(taken, length);
      this.#pending = this.#pending.subarray(taken.length);
      length += taken.length;
    }
    this.#window.fill(0, length, length + PADDING);
    this.#end = 8 * length;
  }

  /** The next 1 to 24 bits, with zeros for any beyond the end. */
  peek(count: number): number {
    return (this.#view.getInt32(this.#position >>> 3) << (this.#position & 7)) >>> (32 - count);
  }

  skip(count: number): void {
    this.#position += count;
    if (this.#position > this.#end) throw malformed("the BZip2 data is cut short");
  }

  /** Takes 1 to 24 bits. */
  read(count: number): number {
    const value = this.peek(count);
    this.skip(count);
    return value;
  }

  /** Takes 25 to 48 bits. */
  readLong(count: number): number {
    return this.read(count - 24) * 0x1000000 + this.read(24);
  }

  skipToOctet(): void {
    this.skip(-this.#position & 7);
  }

  async drain(): Promise<void> {
    while (!this.#ended) await this.#nextChunk();
  }

  /** Releases a source that has not ended by itself. */
  async close(): Promise<void> {
    if (!this.#ended) await this.#source.return?.();
  }

  async #nextChunk(): Promise<Uint8Array> {
    // A source that throws has ended too.
    this.#ended = true;
    const next = await this.#source.next();
    if (next.done) return new Uint8Array(0);
    this.#ended = false;
    return next.value;
  }
}
