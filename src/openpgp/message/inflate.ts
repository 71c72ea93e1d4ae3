/** Reading DEFLATE (RFC 1951) and ZLIB (RFC 1950). Both stop at the end of their stream, and leave the rest unread. */
import { Inflate } from "fflate/browser";
import { equal, uint } from "../bytes.ts";
import type { ChunkReader, Chunks } from "../chunks.ts";
import { malformed, SealwaxError } from "../errors.ts";

/**
 * fflate does not tell where a stream ends: it takes some streams that are cut short, and copies all trailing bytes
 * anew at each step. So its state is read here, and the tests fail if a new version names it differently.
 */
interface InflateState {
  /** The input that is left. */
  readonly p: Uint8Array;
  /** `f`: the last block has begun. `l`: a block is open. `p`: the bits used of the first octet that is left. */
  readonly s: { readonly f?: number; readonly l?: unknown; readonly p: number };
}

/** Small, because one step can come out a thousand times as large. */
const STEP = 1 << 14;

export async function* inflateRaw(reader: ChunkReader): Chunks {
  const output: Uint8Array[] = [];
  const inflate = new Inflate((data) => output.push(data));
  const state = inflate as unknown as InflateState;
  while (!state.s.f || state.s.l) {
    const chunk = await reader.upTo(STEP);
    if (chunk.length === 0) throw malformed("The compressed data is cut short");
    try {
      inflate.push(chunk);
    } catch (cause) {
      throw new SealwaxError("malformed", "The compressed data is damaged", { cause });
    }
    yield* output.splice(0);
  }
  reader.unread(state.p.subarray(state.s.p > 0 ? 1 : 0));
}

function adler32(previous: number, data: Uint8Array): number {
  let [low, high] = [previous & 0xffff, previous >>> 16];
  for (let i = 0; i < data.length; ) {
    // So many octets keep both sums below 2^31.
    for (const end = Math.min(i + 2048, data.length); i < end; i++) {
      low += data[i];
      high += low;
    }
    low %= 65521;
    high %= 65521;
  }
  return high * 0x10000 + low;
}

export async function* inflateZlib(reader: ChunkReader): Chunks {
  const [method, flags] = await reader.exactly(2);
  if ((method & 15) !== 8 || (method * 256 + flags) % 31 !== 0 || flags & 32) {
    throw malformed("The ZLIB header is damaged");
  }
  let sum = 1;
  for await (const chunk of inflateRaw(reader)) {
    sum = adler32(sum, chunk);
    yield chunk;
  }
  if (!equal(await reader.exactly(4), uint(sum, 4))) throw malformed("The compressed data does not match its checksum");
}
