import { SealwaxError } from "../../errors.ts";
import { BitWriter } from "./bit-writer.ts";
import { blockCrc, combineCrc } from "./crc.ts";
import { BLOCK_MARK, DIGIT_ZERO, END_MARK, OCTETS_PER_LEVEL, SIGNATURE } from "./format.ts";
import { RunPacker } from "./runs.ts";
import { writeBlock } from "./write-block.ts";

/** bzip2 leaves its blocks this far short of the limit, so other decoders may never have met a full one. */
const BLOCK_MARGIN = 19;

/**
 * Compresses to one BZip2 stream, in fresh chunks of at most 64 KiB. `level`, from 1 to 9, is the block size in units
 * of 100 kB. The output does not depend on how the input is cut into chunks.
 */
export async function* bzip2Encode(
  source: AsyncIterable<Uint8Array>,
  level: number,
): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  if (!Number.isInteger(level) || level < 1 || level > 9) {
    throw new SealwaxError("bad-argument", `the BZip2 level must be from 1 to 9, not ${level}`);
  }
  const bits = new BitWriter();
  for (const octet of [...SIGNATURE, DIGIT_ZERO + level]) bits.write(8, octet);

  let streamCrc = 0;
  for await (const packed of packBlocks(source, level * OCTETS_PER_LEVEL - BLOCK_MARGIN)) {
    const crc = blockCrc(packed);
    streamCrc = combineCrc(streamCrc, crc);
    bits.writeLong(48, BLOCK_MARK);
    bits.writeLong(32, crc);
    writeBlock(bits, packed);
    yield* bits.take();
  }

  bits.writeLong(48, END_MARK);
  bits.writeLong(32, streamCrc);
  bits.padToOctet();
  yield* bits.take();
}

async function* packBlocks(source: AsyncIterable<Uint8Array>, capacity: number): AsyncGenerator<Uint8Array> {
  const packer = new RunPacker(capacity);
  for await (const chunk of source) {
    for (let at = packer.add(chunk, 0); at < chunk.length; at = packer.add(chunk, at)) yield packer.take();
  }
  const last = packer.take();
  if (last.length > 0) yield last;
}
