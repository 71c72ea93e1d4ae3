import { bytesToHex } from "@noble/hashes/utils.js";
import { malformed, SealwaxError } from "./errors.ts";

export const EMPTY: Uint8Array = new Uint8Array(0);

/** A number stands for one octet. */
type Parts = readonly (Uint8Array | number)[];

export function lengthOf(parts: Parts): number {
  let length = 0;
  for (const part of parts) length += typeof part === "number" ? 1 : part.length;
  return length;
}

/** Always a fresh array, unless the caller brings one. */
export function concat(parts: Parts, joined: Uint8Array = new Uint8Array(lengthOf(parts))): Uint8Array {
  let offset = 0;
  for (const part of parts) {
    if (typeof part === "number") joined[offset++] = part;
    else {
      joined.set(part, offset);
      offset += part.length;
    }
  }
  return joined;
}

/** `count` bytes of `unit` over and over, as views of one large block. */
export function repeated(unit: Uint8Array, count: number): Uint8Array[] {
  if (count <= unit.length) return [unit.subarray(0, count)];
  const block = new Uint8Array(unit.length * Math.ceil(Math.min(count, 1 << 18) / unit.length));
  block.set(unit);
  for (let filled = unit.length; filled < block.length; filled *= 2) block.copyWithin(filled, 0, filled);
  return Array.from({ length: Math.ceil(count / block.length) }, (_, i) => block.subarray(0, count - i * block.length));
}

/** Takes the same time wherever the difference lies. */
export function equal(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  let difference = 0;
  for (let i = 0; i < a.length; i++) difference |= a[i] ^ b[i];
  return difference === 0;
}

export function compare(a: Uint8Array, b: Uint8Array): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return a.length - b.length;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function xorWords(target: Int32Array, mask: Int32Array): void {
  for (let i = 0; i < target.length; i++) target[i] ^= mask[i];
}

/** `target ^= mask`, as far as both reach. */
export function xorInto(target: Uint8Array, mask: Uint8Array): Uint8Array {
  const length = Math.min(target.length, mask.length);
  let i = 0;
  if (length > 4096 && (target.byteOffset | mask.byteOffset) % 4 === 0) {
    const [a, b] = [target, mask].map(({ buffer, byteOffset }) => new Int32Array(buffer, byteOffset, length >>> 2));
    xorWords(a, b);
    i = a.byteLength;
  } else if (length > 64) {
    const [a, b] = [viewOf(target), viewOf(mask)];
    for (; i + 4 <= length; i += 4) a.setInt32(i, a.getInt32(i, true) ^ b.getInt32(i, true), true);
  }
  for (; i < length; i++) target[i] ^= mask[i];
  return target;
}

/** A big-endian number of `width` octets. */
export function uint(value: number, width: number): Uint8Array {
  if (!Number.isInteger(value) || value < 0 || value >= 256 ** width) {
    throw new SealwaxError("bad-argument", `${value} does not fit a field of ${width} octets`);
  }
  const bytes = new Uint8Array(width);
  for (let i = width - 1, rest = value; rest > 0; i--, rest = Math.floor(rest / 256)) bytes[i] = rest % 256;
  return bytes;
}

/** `bytes` behind their length. */
export function sized(bytes: Uint8Array, width = 1): Uint8Array {
  return concat([uint(bytes.length, width), bytes]);
}

export function stripZeros(bytes: Uint8Array): Uint8Array {
  const first = bytes.findIndex((octet) => octet !== 0);
  return first < 0 ? EMPTY : bytes.subarray(first);
}

export function padStart(bytes: Uint8Array, length: number): Uint8Array {
  if (bytes.length === length) return bytes;
  const significant = stripZeros(bytes);
  if (significant.length > length) throw malformed("A number is too large for its key");
  return concat([new Uint8Array(length - significant.length), significant]);
}

export function bitLength(bytes: Uint8Array): number {
  const significant = stripZeros(bytes);
  return significant.length === 0 ? 0 : significant.length * 8 - (Math.clz32(significant[0]) - 24);
}

/** The sum of all octets in two octets, as it follows secret and session keys. */
export function checksum(bytes: Uint8Array): Uint8Array {
  const sum = bytes.reduce((total, octet) => total + octet, 0);
  return uint(sum & 0xffff, 2);
}

export function randomBytes(length: number): Uint8Array {
  return crypto.getRandomValues(new Uint8Array(length));
}

export function toHex(bytes: Uint8Array): string {
  return bytesToHex(bytes).toUpperCase();
}

export { hexToBytes as fromHex } from "@noble/hashes/utils.js";

/** The longest string that V8 holds. */
const LONGEST_TEXT = 2 ** 29 - 24;
const encoder = new TextEncoder();
const strictUtf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const singleByte = new TextDecoder("windows-1252");

export function utf8(text: string): Uint8Array {
  return encoder.encode(text);
}

/** Text as UTF-8, and bytes as a plain view: `slice` on one of Node's Buffers would not copy. */
export function toBytes(input: string | Uint8Array): Uint8Array {
  if (typeof input === "string") return utf8(input);
  if (!ArrayBuffer.isView(input)) throw new SealwaxError("bad-argument", "Expected a string or a Uint8Array");
  return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
}

export function checkTextLength(length: number): void {
  if (length > LONGEST_TEXT) throw new SealwaxError("limit", "The input is too long to be read as text");
}

/** One character for each octet, so that a position in the string is a position in the bytes. */
export function decodeOctets(bytes: Uint8Array): string {
  checkTextLength(bytes.length);
  return singleByte.decode(bytes);
}

export function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Windows-1252 from 0x80 to 0x9F, which Node 20 decodes as the control characters of Latin-1. */
const WINDOWS_EXTRAS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export function decodeWestern(bytes: Uint8Array): string {
  return decodeOctets(bytes).replace(/[\x80-\x9f]/g, (code) => WINDOWS_EXTRAS[code.charCodeAt(0) - 0x80]);
}

/** UTF-8 where it is that, and otherwise the Western code page that old software wrote. */
export function decodeText(bytes: Uint8Array): string {
  return decodeUtf8(bytes) ?? decodeWestern(bytes);
}

/** Reads fields from a packet body, and never past its end. */
export class Reader {
  readonly #bytes: Uint8Array;
  offset = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  get remaining(): number {
    return this.#bytes.length - this.offset;
  }

  #advance(length: number): number {
    if (length > this.remaining) throw malformed("The data is cut short");
    this.offset += length;
    return this.offset - length;
  }

  take(length: number): Uint8Array {
    return this.#bytes.subarray(this.#advance(length), this.offset);
  }

  uint(width = 1): number {
    let value = 0;
    for (let i = this.#advance(width); i < this.offset; i++) value = value * 256 + this.#bytes[i];
    return value;
  }

  sized(width = 1): Uint8Array {
    return this.take(this.uint(width));
  }

  rest(): Uint8Array {
    return this.take(this.remaining);
  }

  end(): void {
    if (this.remaining > 0) throw malformed("A packet is longer than its contents");
  }
}
