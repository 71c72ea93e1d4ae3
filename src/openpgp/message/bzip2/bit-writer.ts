import { CHUNK_SIZE } from "./format.ts";

/** Packs bits into chunks. */
export class BitWriter {
  readonly #buffer = new Uint8Array(CHUNK_SIZE);
  #length = 0;
  readonly #chunks: Uint8Array<ArrayBuffer>[] = [];
  /** Its lowest `#spareCount` bits do not fill an octet yet. */
  #spare = 0;
  #spareCount = 0;

  /** Adds up to 24 bits. `value` must fit in them. */
  write(count: number, value: number): void {
    this.#spare = (this.#spare << count) | value;
    this.#spareCount += count;
    while (this.#spareCount >= 8) {
      this.#spareCount -= 8;
      this.#buffer[this.#length++] = this.#spare >>> this.#spareCount;
      if (this.#length === CHUNK_SIZE) this.#endChunk();
    }
  }

  /** Adds 25 to 48 bits. */
  writeLong(count: number, value: number): void {
    this.write(count - 24, Math.floor(value / 0x1000000));
    this.write(24, value & 0xffffff);
  }

  padToOctet(): void {
    this.write(-this.#spareCount & 7, 0);
  }

  /** Hands over the whole octets written since the last call. */
  take(): Uint8Array<ArrayBuffer>[] {
    if (this.#length > 0) this.#endChunk();
    return this.#chunks.splice(0);
  }

  #endChunk(): void {
    this.#chunks.push(this.#buffer.slice(0, this.#length));
    this.#length = 0;
  }
}
