/** Compressed data packets: RFC 9580 section 5.6. */
import { Deflate, Zlib } from "fflate/browser";
import { EMPTY } from "../bytes.ts";
import { ChunkReader, type Chunks, prepend, rechunk } from "../chunks.ts";
import { SealwaxError, unsupported } from "../errors.ts";
import { Compression, Tag } from "../ids.ts";
import { type Framing, framePacket } from "../packet/stream.ts";
import { bzip2Decode } from "./bzip2/decode.ts";
import { bzip2Encode } from "./bzip2/encode.ts";
import { inflate } from "./native-inflate.ts";

export type CompressionName = keyof typeof Compression;

export interface CompressionOptions {
  readonly algorithm: CompressionName;
  /** From 1, the fastest, to 9, the smallest. By default 6. */
  readonly level?: number;
}

async function* deflate(encoder: Deflate | Zlib, source: Chunks): Chunks {
  const output: Uint8Array[] = [];
  encoder.ondata = (data) => output.push(data);
  // In small steps, so that a source which pauses for other work holds that up for only milliseconds.
  for await (const chunk of rechunk(source, 1 << 15)) {
    encoder.push(chunk, false);
    yield* output.splice(0);
  }
  encoder.push(EMPTY, true);
  yield* output;
}

export function compress(source: Chunks, { algorithm, level = 6 }: CompressionOptions, framing?: Framing): Chunks {
  if (!Object.hasOwn(Compression, algorithm) || !Number.isInteger(level) || level < 1 || level > 9) {
    throw new SealwaxError("bad-argument", `There is no compression "${algorithm}" of level ${level}`);
  }
  const options = { level: level as 1 };
  const encoders = {
    none: () => source,
    zip: () => deflate(new Deflate(options), source),
    zlib: () => deflate(new Zlib(options), source),
    bzip2: () => bzip2Encode(source, level),
  };
  return framePacket(Tag.compressed, prepend(Uint8Array.of(Compression[algorithm]), encoders[algorithm]()), framing);
}

/**
 * Takes a compressed packet's body. What follows the end of the stream is skipped: Sequoia pads messages there.
 * `isHeld` says that all of the body lies in memory or in a spool already, which allows a faster way.
 */
export async function* decompress(body: Chunks, isHeld = false): Chunks {
  const reader = new ChunkReader(body);
  const [algorithm] = await reader.exactly(1);
  if (algorithm === Compression.none) yield* reader.rest();
  else if (algorithm === Compression.zip) yield* inflate("deflate-raw", reader, isHeld);
  else if (algorithm === Compression.zlib) yield* inflate("deflate", reader, isHeld);
  else if (algorithm === Compression.bzip2) yield* bzip2Decode(reader.rest());
  else throw unsupported(`Compression algorithm ${algorithm}`);
}
