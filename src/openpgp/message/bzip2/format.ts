/**
 * The constants of BZip2, which has no formal specification: the bzip2 1.0 program defines it.
 *
 * A stream is a header, blocks and an end mark, packed most significant bit first. The data of a block goes through
 * run packing, the Burrows-Wheeler transform, move-to-front coding and Huffman coding, in that order.
 */

/** "BZh". The level follows as a digit. */
export const SIGNATURE = [0x42, 0x5a, 0x68];
export const DIGIT_ZERO = 0x30;
/** A block holds at most this many octets for each level, counted after run packing. */
export const OCTETS_PER_LEVEL = 100_000;

export const BLOCK_MARK = 0x314159265359;
export const END_MARK = 0x177245385090;

/** Each group of this many symbols selects its own Huffman code. */
export const GROUP_SIZE = 50;
export const MIN_CODES = 2;
export const MAX_CODES = 6;
export const MAX_CODE_LENGTH = 20;

/** Not of the format: the most that one output chunk holds. */
export const CHUNK_SIZE = 0x10000;
