import { RUN_THRESHOLD } from "./runs.ts";

let crcTable: Int32Array | undefined;

/**
 * The CRC-32 (most significant bit first) of the data that a run-packed block stands for. Working from the packed form
 * lets the decoder check a block before it releases any of it, without holding up to 46 MB.
 */
export function blockCrc(packed: Uint8Array): number {
  crcTable ??= buildTable();
  const table = crcTable;
  let crc = -1;
  let previous = -1;
  let run = 0;
  for (let i = 0; i < packed.length; i++) {
    const octet = packed[i];
    if (run === RUN_THRESHOLD) {
      for (let left = octet; left > 0; left--) crc = (crc << 8) ^ table[(crc >>> 24) ^ previous];
      run = 0;
    } else {
      crc = (crc << 8) ^ table[(crc >>> 24) ^ octet];
      run = octet === previous ? run + 1 : 1;
      previous = octet;
    }
  }
  return ~crc >>> 0;
}

/** Folds the CRC of one more block into that of the stream, which starts at 0. */
export function combineCrc(stream: number, block: number): number {
  return (((stream << 1) | (stream >>> 31)) ^ block) >>> 0;
}

function buildTable(): Int32Array {
  return Int32Array.from({ length: 256 }, (_, octet) => {
    let crc = octet << 24;
    for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc < 0 ? 0x04c11db7 : 0);
    return crc;
  });
}
