/** Compressed data packets: RFC 9580 section 5.6. */
import { Deflate, Inflate, Zlib } from "fflate/browser";
import { EMPTY } from "../bytes.ts";
import { ChunkReader, type Chunks, prepend, rechunk } from "../chunks.ts";
import { malformed, SealwaxError, unsupported } from "../errors.ts";
import { Compression, Tag } from "../ids.ts";
import { framePacket } from "../packet/stream.ts";
import { bzip2Decode } from "./bzip2/decode.ts";
import { bzip2Encode } from "./bzip2/encode.ts";

export type CompressionName = keyof typeof Compression;

export interface CompressionOptions {
  readonly algorithm: CompressionName;
  /** From 1, the fastest, to 9, the smallest. By default 6. */
  readonly level?: number;
}

type Flate = Pick<Inflate, "ondata" | "push">;

/** Input goes in by small steps, because one step can come out a thousand times as large. */
async function* throughFlate(flate: Flate, source: Chunks, step: number): Chunks {
  const output: Uint8Array[] = [];
  flate.ondata = (data) => output.push(data);
  const push = (chunk: Uint8Array, final: boolean): Uint8Array[] => {
    try {
      flate.push(chunk, final);
    } catch (cause) {
      throw new SealwaxError("malformed", "The compressed data is damaged", { cause });
    }
    return output.splice(0);
  };
  for await (const chunk of rechunk(source, step)) yield* push(chunk, false);
  yield* push(EMPTY, true);
}

export function compress(source: Chunks, { algorithm, level = 6 }: CompressionOptions, indeterminate = false): Chunks {
  if (!Object.hasOwn(Compression, algorithm) || !Number.isInteger(level) || level < 1 || level > 9) {
    throw new SealwaxError("bad-argument", `There is no compression "${algorithm}" of level ${level}`);
  }
  const options = { level: level as 1 };
  const encoders = {
    none: () => source,
    zip: () => throughFlate(new Deflate(options), source, 1 << 18),
    zlib: () => throughFlate(new Zlib(options), source, 1 << 18),
    bzip2: () => bzip2Encode(source, level),
  };
  return framePacket(
    Tag.compressed,
    prepend(Uint8Array.of(Compression[algorithm]), encoders[algorithm]()),
    indeterminate,
  );
}

/** Takes a compressed packet's body. */
export async function* decompress(body: Chunks): Chunks {
  const reader = new ChunkReader(body);
  const [algorithm] = await reader.exactly(1);
  if (algorithm === Compression.none) return yield* reader.rest();
  if (algorithm === Compression.bzip2) return yield* bzip2Decode(reader.rest());
  if (algorithm === Compression.zlib) {
    const [method, flags] = await reader.exactly(2);
    if ((method & 15) !== 8 || (method * 256 + flags) % 31 !== 0 || flags & 32)
      throw malformed("The ZLIB header is damaged");
  } else if (algorithm !== Compression.zip) throw unsupported(`Compression algorithm ${algorithm}`);
  yield* throughFlate(new Inflate(), reader.rest(), 1 << 15);
}
