import { GROUP_SIZE, MAX_CODES, MIN_CODES } from "./format.ts";
import { codeLengths } from "./huffman.ts";

/** As many as bzip2 makes. */
const PASSES = 4;
/** About how many symbols it takes for one more code to earn the space of its table. */
const SYMBOLS_PER_CODE = 1000;

export interface CodeChoice {
  /** For each code, the length of each symbol's code word. */
  readonly codes: Uint8Array[];
  /** For each group of symbols, its code. */
  readonly selectors: Uint8Array;
}

/** Clusters the groups of a block: fits a code to each cluster, moves each group to its cheapest code, and repeats. */
export function chooseCodes(symbols: Uint16Array, alphabetSize: number): CodeChoice {
  const count = Math.min(MAX_CODES, MIN_CODES + Math.floor(symbols.length / SYMBOLS_PER_CODE));
  let selectors = firstGuess(symbols, count);
  let codes = fitCodes(symbols, selectors, count, alphabetSize);
  for (let pass = 1; pass < PASSES; pass++) {
    selectors = cheapestCodes(symbols, codes);
    codes = fitCodes(symbols, selectors, count, alphabetSize);
  }
  return { codes, selectors };
}

/** Equal clusters by the size of the symbols, which is small where the data is predictable. */
function firstGuess(symbols: Uint16Array, count: number): Uint8Array {
  const sizes = new Int32Array(Math.ceil(symbols.length / GROUP_SIZE));
  for (let i = 0; i < symbols.length; i++) sizes[(i / GROUP_SIZE) | 0] += 32 - Math.clz32(symbols[i]);
  const groups = [...sizes.keys()].sort((a, b) => sizes[a] - sizes[b]);
  const selectors = new Uint8Array(groups.length);
  for (const [rank, group] of groups.entries()) selectors[group] = Math.floor((rank * count) / groups.length);
  return selectors;
}

function fitCodes(symbols: Uint16Array, selectors: Uint8Array, count: number, alphabetSize: number): Uint8Array[] {
  const frequencies = Array.from({ length: count }, () => new Int32Array(alphabetSize));
  for (let group = 0, i = 0; group < selectors.length; group++) {
    const tally = frequencies[selectors[group]];
    for (const end = Math.min(i + GROUP_SIZE, symbols.length); i < end; i++) tally[symbols[i]]++;
  }
  return frequencies.map(codeLengths);
}

function cheapestCodes(symbols: Uint16Array, codes: Uint8Array[]): Uint8Array {
  const selectors = new Uint8Array(Math.ceil(symbols.length / GROUP_SIZE));
  for (let group = 0; group < selectors.length; group++) {
    const start = group * GROUP_SIZE;
    const end = Math.min(start + GROUP_SIZE, symbols.length);
    let least = Number.POSITIVE_INFINITY;
    for (let code = 0; code < codes.length; code++) {
      const lengths = codes[code];
      let cost = 0;
      for (let i = start; i < end; i++) cost += lengths[symbols[i]];
      if (cost < least) {
        least = cost;
        selectors[group] = code;
      }
    }
  }
  return selectors;
}
