import { malformed, unsupported } from "../../errors.ts";
import type { BitReader } from "./bit-reader.ts";
import { restoreBlock } from "./burrows-wheeler.ts";
import { GROUP_SIZE, MAX_CODE_LENGTH, MAX_CODES, MIN_CODES } from "./format.ts";
import { HuffmanDecoder } from "./huffman.ts";
import { alphabetSize, fromSymbols, moveToFront } from "./move-to-front.ts";

/** Reads the part of a block that follows its mark and CRC. The result is still run-packed: at most `limit` octets. */
export async function readBlock(bits: BitReader, limit: number): Promise<Uint8Array> {
  await bits.refill();
  if (bits.read(1) === 1) throw unsupported("a randomised BZip2 block");
  const origin = bits.read(24);
  const used = readUsedOctets(bits);
  const codeCount = bits.read(3);
  if (codeCount < MIN_CODES || codeCount > MAX_CODES) {
    throw malformed(`a BZip2 block needs ${MIN_CODES} to ${MAX_CODES} Huffman codes, not ${codeCount}`);
  }
  const selectors = await readSelectors(bits, codeCount);
  const codes: Uint8Array[] = [];
  while (codes.length < codeCount) codes.push(await readCodeLengths(bits, alphabetSize(used)));

  const lastColumn = fromSymbols(await readSymbols(bits, selectors, codes), used, limit);
  if (origin >= lastColumn.length) throw malformed("the origin of a BZip2 block lies outside it");
  return restoreBlock({ lastColumn, origin });
}

function readUsedOctets(bits: BitReader): Uint8Array {
  const used: number[] = [];
  const rows = bits.read(16);
  for (let row = 0; row < 16; row++) {
    if ((rows & (0x8000 >>> row)) === 0) continue;
    for (let column = 0; column < 16; column++) if (bits.read(1) === 1) used.push(16 * row + column);
  }
  if (used.length === 0) throw malformed("a BZip2 block uses no octet values");
  return Uint8Array.from(used);
}

async function readSelectors(bits: BitReader, codeCount: number): Promise<Uint8Array> {
  const selectors = new Uint8Array(bits.read(15));
  const recent = Uint8Array.from({ length: codeCount }, (_, code) => code);
  for (let group = 0; group < selectors.length; group++) {
    if (bits.isLow) await bits.refill();
    let place = 0;
    while (bits.read(1) === 1) {
      if (++place === codeCount) throw malformed("a BZip2 block selects a Huffman code that it lacks");
    }
    selectors[group] = moveToFront(recent, place);
  }
  return selectors;
}

/** Each length is reached from the one before in steps of one, and nothing bounds the number of steps. */
async function readCodeLengths(bits: BitReader, count: number): Promise<Uint8Array> {
  const lengths = new Uint8Array(count);
  let length = bits.read(5);
  for (let symbol = 0; symbol < count; ) {
    if (length < 1 || length > MAX_CODE_LENGTH) throw malformed(`a BZip2 Huffman code has a length of ${length}`);
    if (bits.isLow) await bits.refill();
    if (bits.read(1) === 0) lengths[symbol++] = length;
    else length += bits.read(1) === 0 ? 1 : -1;
  }
  return lengths;
}

/** The symbols before the end symbol. Some encoders write more selectors than they need. */
async function readSymbols(bits: BitReader, selectors: Uint8Array, codes: Uint8Array[]): Promise<Uint16Array> {
  const endSymbol = codes[0].length - 1;
  const symbols = new Uint16Array(selectors.length * GROUP_SIZE);
  // Built on first use, because a code that no group selects need not be valid.
  const decoders: HuffmanDecoder[] = [];
  let count = 0;
  for (const selector of selectors) {
    if (bits.isLow) await bits.refill();
    decoders[selector] ??= new HuffmanDecoder(codes[selector]);
    const decoder = decoders[selector];
    for (const end = count + GROUP_SIZE; count < end; count++) {
      const symbol = decoder.read(bits);
      if (symbol === endSymbol) return symbols.subarray(0, count);
      symbols[count] = symbol;
    }
  }
  throw malformed("a BZip2 block runs out of selectors before its end");
}
