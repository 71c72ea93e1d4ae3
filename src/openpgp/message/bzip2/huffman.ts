/** Canonical Huffman codes: shorter code words come first, and those of one length follow the order of the symbols. */
import { malformed } from "../../errors.ts";
import type { BitReader } from "./bit-reader.ts";
import { MAX_CODE_LENGTH } from "./format.ts";

/** Code words up to this length are decoded by one look-up. */
const QUICK_BITS = 10;

/** The lengths of a code for two or more symbols. Every symbol gets a code word, because the format has no length 0. */
export function codeLengths(frequencies: Int32Array): Uint8Array {
  // Raising the rarest symbols flattens the tree, until it fits.
  for (let floor = 1; ; floor *= 2) {
    const depths = treeDepths(frequencies.map((frequency) => Math.max(frequency, floor)));
    if (depths.every((depth) => depth <= MAX_CODE_LENGTH)) return depths;
  }
}

function treeDepths(weights: Int32Array): Uint8Array {
  const leaves = weights.length;
  const symbols = [...weights.keys()].sort((a, b) => weights[a] - weights[b]);
  const nodes = symbols.map((symbol) => weights[symbol]);
  const parents = new Int32Array(2 * leaves - 1);

  // Branches arise in order of weight, so the lightest node heads either the leaves or the branches.
  let leaf = 0;
  let branch = leaves;
  const lightest = () =>
    leaf < leaves && (branch === nodes.length || nodes[leaf] <= nodes[branch]) ? leaf++ : branch++;
  while (nodes.length < parents.length) {
    const a = lightest();
    const b = lightest();
    parents[a] = nodes.length;
    parents[b] = nodes.length;
    nodes.push(nodes[a] + nodes[b]);
  }

  const nodeDepths = new Uint8Array(nodes.length);
  for (let node = nodes.length - 2; node >= 0; node--) nodeDepths[node] = nodeDepths[parents[node]] + 1;
  const depths = new Uint8Array(leaves);
  for (const [node, symbol] of symbols.entries()) depths[symbol] = nodeDepths[node];
  return depths;
}

/** The code word of each symbol. */
export function codeWords(lengths: Uint8Array): Int32Array {
  const next = layOut(lengths).firstWords;
  return Int32Array.from(lengths, (length) => next[length]++);
}

/** For each length, how many code words have it and which is the first. */
function layOut(lengths: Uint8Array): { counts: number[]; firstWords: number[] } {
  const counts = new Array<number>(MAX_CODE_LENGTH + 1).fill(0);
  for (const length of lengths) counts[length]++;
  const firstWords = [0];
  for (let length = 0; length < MAX_CODE_LENGTH; length++) firstWords.push((firstWords[length] + counts[length]) << 1);
  return { counts, firstWords };
}

export class HuffmanDecoder {
  /** By the next bits of input: a symbol, and its length in the lowest four bits; or 0 if the code word is longer. */
  readonly #quick = new Uint16Array(1 << QUICK_BITS);
  /** By length: the symbols, in the order of their code words. */
  readonly #symbols: number[][];
  readonly #firstWords: number[];

  /** Each length must be from 1 to 20. The code may leave code words unassigned. */
  constructor(lengths: Uint8Array) {
    const { counts, firstWords } = layOut(lengths);
    if (firstWords[MAX_CODE_LENGTH] + counts[MAX_CODE_LENGTH] > 1 << MAX_CODE_LENGTH) {
      throw malformed("a BZip2 Huffman code has more code words than its lengths allow");
    }
    this.#firstWords = firstWords;
    this.#symbols = counts.map(() => []);
    for (const [symbol, length] of lengths.entries()) {
      const word = firstWords[length] + this.#symbols[length].length;
      this.#symbols[length].push(symbol);
      const free = QUICK_BITS - length;
      if (free >= 0) this.#quick.fill((symbol << 4) | length, word << free, (word + 1) << free);
    }
  }

  read(bits: BitReader): number {
    const entry = this.#quick[bits.peek(QUICK_BITS)];
    if (entry !== 0) {
      bits.skip(entry & 15);
      return entry >>> 4;
    }
    for (let length = QUICK_BITS + 1; length <= MAX_CODE_LENGTH; length++) {
      const index = bits.peek(length) - this.#firstWords[length];
      if (index < this.#symbols[length].length) {
        bits.skip(length);
        return this.#symbols[length][index];
      }
    }
    throw malformed("a BZip2 block has a code word that stands for no symbol");
  }
}
