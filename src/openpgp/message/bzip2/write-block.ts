import type { BitWriter } from "./bit-writer.ts";
import { sortRotations } from "./burrows-wheeler.ts";
import { type CodeChoice, chooseCodes } from "./choose-codes.ts";
import { GROUP_SIZE } from "./format.ts";
import { codeWords } from "./huffman.ts";
import { alphabetSize, moveToFront, toSymbols } from "./move-to-front.ts";

/** Writes the part of a block that follows its mark and CRC. `packed` is run-packed and not empty. */
export function writeBlock(bits: BitWriter, packed: Uint8Array): void {
  const { lastColumn, origin } = sortRotations(packed);
  const used = usedOctets(packed);
  const symbols = toSymbols(lastColumn, used);
  const choice = chooseCodes(symbols, alphabetSize(used));

  bits.write(1, 0); // Not randomised.
  bits.write(24, origin);
  writeUsedOctets(bits, used);
  bits.write(3, choice.codes.length);
  writeSelectors(bits, choice);
  for (const lengths of choice.codes) writeCodeLengths(bits, lengths);
  writeSymbols(bits, symbols, choice);
}

function usedOctets(data: Uint8Array): Uint8Array {
  const seen = new Uint8Array(256);
  for (let i = 0; i < data.length; i++) seen[data[i]] = 1;
  return Uint8Array.from(seen.keys()).filter((octet) => seen[octet] === 1);
}

function writeUsedOctets(bits: BitWriter, used: Uint8Array): void {
  const rows = new Uint16Array(16);
  for (const octet of used) rows[octet >>> 4] |= 0x8000 >>> (octet & 15);
  for (const row of rows) bits.write(1, row === 0 ? 0 : 1);
  for (const row of rows) if (row !== 0) bits.write(16, row);
}

function writeSelectors(bits: BitWriter, { codes, selectors }: CodeChoice): void {
  const recent = Uint8Array.from(codes.keys());
  bits.write(15, selectors.length);
  for (const selector of selectors) {
    const place = recent.indexOf(selector);
    moveToFront(recent, place);
    // In unary: that many ones, then a zero.
    bits.write(place + 1, (2 << place) - 2);
  }
}

function writeCodeLengths(bits: BitWriter, lengths: Uint8Array): void {
  let current = lengths[0];
  bits.write(5, current);
  for (const length of lengths) {
    for (; current < length; current++) bits.write(2, 0b10);
    for (; current > length; current--) bits.write(2, 0b11);
    bits.write(1, 0);
  }
}

function writeSymbols(bits: BitWriter, symbols: Uint16Array, { codes, selectors }: CodeChoice): void {
  const wordsByCode = codes.map(codeWords);
  for (let group = 0, i = 0; group < selectors.length; group++) {
    const lengths = codes[selectors[group]];
    const words = wordsByCode[selectors[group]];
    for (const end = Math.min(i + GROUP_SIZE, symbols.length); i < end; i++) {
      bits.write(lengths[symbols[i]], words[symbols[i]]);
    }
  }
}
