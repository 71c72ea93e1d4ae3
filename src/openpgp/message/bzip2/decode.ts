import { malformed } from "../../errors.ts";
import { BitReader } from "./bit-reader.ts";
import { blockCrc, combineCrc } from "./crc.ts";
import { BLOCK_MARK, DIGIT_ZERO, END_MARK, OCTETS_PER_LEVEL, SIGNATURE } from "./format.ts";
import { readBlock } from "./read-block.ts";
import { unpackRuns } from "./runs.ts";

/**
 * Decompresses one or more BZip2 streams into fresh chunks of at most 64 KiB, in bounded memory. A block is released
 * only once its CRC holds. Trailing octets that do not begin a stream are ignored. Bad input throws a `SealwaxError`.
 */
export async function* bzip2Decode(source: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  const bits = new BitReader(source);
  try {
    await bits.refill();
    let level = readHeader(bits);
    if (level === null) throw malformed("the data does not start with a BZip2 header");
    while (level !== null) {
      yield* decodeStream(bits, level);
      await bits.refill();
      level = bits.isAtEnd ? null : readHeader(bits);
    }
    // The source may be a decryption that checks its integrity only at its end.
    await bits.drain();
  } finally {
    await bits.close();
  }
}

/** The level, or null if this is no header. One that is right as far as it goes is a stream cut short, and throws. */
function readHeader(bits: BitReader): number | null {
  if (SIGNATURE.some((octet) => bits.read(8) !== octet)) return null;
  const level = bits.read(8) - DIGIT_ZERO;
  return level >= 1 && level <= 9 ? level : null;
}

async function* decodeStream(bits: BitReader, level: number): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  let streamCrc = 0;
  for (;;) {
    await bits.refill();
    const mark = bits.readLong(48);
    if (mark !== BLOCK_MARK && mark !== END_MARK) throw malformed("a BZip2 block starts with the wrong mark");
    const crc = bits.readLong(32);
    if (mark === END_MARK) {
      if (crc !== streamCrc) throw malformed("the CRC of a BZip2 stream does not match");
      bits.skipToOctet();
      return;
    }
    const packed = await readBlock(bits, level * OCTETS_PER_LEVEL);
    if (blockCrc(packed) !== crc) throw malformed("the CRC of a BZip2 block does not match");
    streamCrc = combineCrc(streamCrc, crc);
    yield* unpackRuns(packed);
  }
}
