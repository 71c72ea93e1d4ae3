/** Reading DEFLATE (RFC 1951) and ZLIB (RFC 1950). Both stop at the end of their stream, and leave the rest unread. */
import { Inflate } from "fflate/browser";
import { concat, equal, lengthOf, uint } from "../bytes.ts";
import type { ChunkReader, Chunks } from "../chunks.ts";
import { malformed, SealwaxError } from "../errors.ts";
import { adler32 } from "./adler32.ts";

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
export const INFLATE_STEP = 1 << 14;

/**
 * fflate drops all the output of a step that fails, which can be megabytes. This repeats the step in small pieces, and
 * leaves out only the last 64 KiB, which may well be damaged too.
 */
function salvage(inflate: Inflate, step: Uint8Array): Uint8Array {
  const output: Uint8Array[] = [];
  inflate.ondata = (data) => output.push(data);
  try {
    for (let i = 0; i < step.length; i += 32) inflate.push(step.subarray(i, i + 32));
  } catch {
    // The caller has this failure already.
  }
  return concat(output).subarray(0, -(1 << 16));
}

const cutShort = (): SealwaxError => malformed("The compressed data is cut short");

/** How far back a stream can refer. */
const WINDOW = 1 << 15;

/**
 * Passes on, without a copy, the long stored blocks that data which does not compress begins with. It leaves the last
 * block, and returns what later blocks can refer to.
 */
async function* passStoredBlocks(reader: ChunkReader): AsyncGenerator<Uint8Array, Uint8Array> {
  const recent: Uint8Array[][] = [];
  for (;;) {
    const head = await reader.peek(5);
    const length = head[1] | (head[2] << 8);
    if (head.length < 5 || head[0] & 7 || length < WINDOW / 8) return concat(recent.flat()).subarray(-WINDOW);
    await reader.exactly(5);
    const parts = await reader.gather(length);
    if (lengthOf(parts) < length) throw cutShort();
    if (recent.push(parts) > 8) recent.shift();
    yield* parts;
  }
}

export async function* inflateRaw(reader: ChunkReader): Chunks {
  const dictionary = yield* passStoredBlocks(reader);
  const output: Uint8Array[] = [];
  const inflate = new Inflate({ dictionary }, (data) => output.push(data));
  const state = inflate as unknown as InflateState;
  while (!state.s.f || state.s.l) {
    const chunk = await reader.upTo(INFLATE_STEP);
    if (chunk.length === 0) throw cutShort();
    const before: InflateState = { p: state.p, s: { ...state.s } };
    try {
      inflate.push(chunk);
    } catch (cause) {
      yield salvage(Object.assign(inflate, before), chunk);
      throw new SealwaxError("malformed", "The compressed data is damaged", { cause });
    }
    yield* output.splice(0);
  }
  reader.unread(state.p.subarray(state.s.p > 0 ? 1 : 0));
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
