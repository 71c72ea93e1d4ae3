/** Base64 and the armor checksum (RFC 9580 sections 6 and 6.1), from bytes to bytes, so that no huge string is made. */
import { utf8, viewOf } from "../bytes.ts";
import { malformed } from "../errors.ts";

const ALPHABET = utf8("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/");
const [NEWLINE, DASH, EQUALS] = utf8("\n-=");

/** The bytes that fill one line of 64 characters. */
export const LINE_BYTES = 48;

/** The two characters for each twelve bits. */
const PAIRS = Uint16Array.from({ length: 4096 }, (_, bits) => (ALPHABET[bits >> 6] << 8) | ALPHABET[bits & 63]);

/** Every line, the last included, ends in a newline. */
export function encodeLines(data: Uint8Array): Uint8Array {
  const text = new Uint8Array(Math.ceil(data.length / 3) * 4 + Math.ceil(data.length / LINE_BYTES));
  const view = viewOf(text);
  let out = 0;
  for (let line = 0; line < data.length; line += LINE_BYTES) {
    const end = Math.min(line + LINE_BYTES, data.length);
    let i = line;
    for (; i + 3 <= end; i += 3, out += 4) {
      const group = (data[i] << 16) | (data[i + 1] << 8) | data[i + 2];
      view.setInt32(out, (PAIRS[group >> 12] << 16) | PAIRS[group & 4095]);
    }
    if (i < end) {
      const two = i + 1 < end;
      const group = (data[i] << 16) | (two ? data[i + 1] << 8 : 0);
      text[out++] = ALPHABET[group >> 18];
      text[out++] = ALPHABET[(group >> 12) & 63];
      text[out++] = two ? ALPHABET[(group >> 6) & 63] : EQUALS;
      text[out++] = EQUALS;
    }
    text[out++] = NEWLINE;
  }
  return text;
}

const SKIP = 64;
const STOP = 65;
const INVALID = 66;
// Besides white space, what mail adds between characters is skipped: quote marks, and all that is not ASCII.
const VALUES = new Uint8Array(256).fill(INVALID).fill(SKIP, 0x80);
for (const octet of utf8(" \t\r\n\v\f>")) VALUES[octet] = SKIP;
for (const octet of [DASH, EQUALS]) VALUES[octet] = STOP;
for (const [value, octet] of ALPHABET.entries()) VALUES[octet] = value;

/** Decodes up to the padding, the checksum or the armor's last line, whichever comes first. */
export class Base64Decoder {
  #bits = 0;
  #count = 0;

  /** Once the data has ended, `rest` is what follows it in `text`. */
  push(text: Uint8Array): { data: Uint8Array; rest?: Uint8Array } {
    const data = new Uint8Array(Math.floor((text.length * 3) / 4) + 4);
    const [source, target] = [viewOf(text), viewOf(data)];
    let bits = this.#bits;
    let count = this.#count;
    let out = 0;
    for (let i = 0; i < text.length; i++) {
      while (count === 0 && i + 4 < text.length) {
        const four = source.getInt32(i, true);
        const a = VALUES[four & 255];
        const b = VALUES[(four >> 8) & 255];
        const c = VALUES[(four >> 16) & 255];
        const d = VALUES[four >>> 24];
        if ((a | b | c | d) >= SKIP) break;
        target.setInt32(out, (a << 26) | (b << 20) | (c << 14) | (d << 8));
        out += 3;
        i += 4;
      }
      const value = VALUES[text[i]];
      if (value === STOP) return { data: data.subarray(0, out), rest: text.subarray(i) };
      if (value === INVALID) throw malformed("The armor holds a character that is not base64");
      if (value === SKIP) continue;
      bits = ((bits << 6) | value) & 0xffff;
      count += 6;
      if (count >= 8) {
        count -= 8;
        data[out++] = bits >> count;
      }
    }
    this.#bits = bits;
    this.#count = count;
    return { data: data.subarray(0, out) };
  }
}

export interface Progress {
  read: number;
  written: number;
}
type NativeDecoder = (this: Uint8Array, text: string, options: { lastChunkHandling: string }) => Progress;

const nativeDecoder = (Uint8Array.prototype as { setFromBase64?: NativeDecoder }).setFromBase64;
export const hasNativeBase64: boolean = !!nativeDecoder;

/** Leaves to the platform, where it can, the whole groups of four that stand among nothing but white space. */
export function decodeGroupsNatively(text: string, into: Uint8Array): Progress | undefined {
  if (text.includes("=")) return undefined;
  try {
    const progress = nativeDecoder?.call(into, text, { lastChunkHandling: "stop-before-partial" });
    return progress?.read ? progress : undefined;
  } catch {
    // `Base64Decoder` decides what another character means.
    return undefined;
  }
}

export const CRC_START = 0xb704ce;

// Four tables, so that one step takes four octets. The register is held in the top 24 of 32 bits.
const CRC_TABLES = new Int32Array(1024);
for (let i = 0; i < 1024; i++) {
  let crc = i < 256 ? i << 24 : CRC_TABLES[i - 256];
  for (let bit = 0; bit < 8; bit++) crc = crc < 0 ? (crc << 1) ^ 0x864cfb00 : crc << 1;
  CRC_TABLES[i] = crc;
}

export function crc24(previous: number, data: Uint8Array): number {
  let crc = previous << 8;
  let i = 0;
  for (const view = viewOf(data); i + 4 <= data.length; i += 4) {
    crc ^= view.getInt32(i);
    crc =
      CRC_TABLES[768 + (crc >>> 24)] ^
      CRC_TABLES[512 + ((crc >>> 16) & 255)] ^
      CRC_TABLES[256 + ((crc >>> 8) & 255)] ^
      CRC_TABLES[crc & 255];
  }
  for (; i < data.length; i++) crc = (crc << 8) ^ CRC_TABLES[(crc >>> 24) ^ data[i]];
  return crc >>> 8;
}
