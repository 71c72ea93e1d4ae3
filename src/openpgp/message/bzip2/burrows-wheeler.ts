import { suffixArray } from "./suffix-array.ts";

/** The rotations of a block, sorted and set one below the other. */
export interface SortedRotations {
  readonly lastColumn: Uint8Array;
  /** The row that holds the block itself. */
  readonly origin: number;
}

/** The block must not be empty. */
export function sortRotations(block: Uint8Array): SortedRotations {
  // Once a text is turned to its least rotation, its rotations sort as its suffixes do.
  const { length } = block;
  const turn = leastRotation(block);
  const text = new Int32Array(length);
  text.set(block.subarray(turn));
  text.set(block.subarray(0, turn), length - turn);

  const order = suffixArray(text, 256);
  const lastColumn = new Uint8Array(length);
  for (let row = 0; row < length; row++) lastColumn[row] = text[(order[row] || length) - 1];
  return { lastColumn, origin: order.indexOf((length - turn) % length) };
}

/** `origin` must be one of the rows. */
export function restoreBlock({ lastColumn, origin }: SortedRotations): Uint8Array {
  const { length } = lastColumn;
  const firstRow = new Int32Array(257);
  for (let row = 0; row < length; row++) firstRow[lastColumn[row] + 1]++;
  for (let octet = 1; octet < 256; octet++) firstRow[octet] += firstRow[octet - 1];

  // A row's first octet and its successor share a word, since the walk below misses the cache at every step.
  const links = new Int32Array(length);
  for (let row = 0; row < length; row++) links[firstRow[lastColumn[row]]++] = (row << 8) | lastColumn[row];

  const block = new Uint8Array(length);
  for (let i = 0, row = origin; i < length; i++) {
    const link = links[row];
    block[i] = link;
    row = link >>> 8;
  }
  return block;
}

/** Races two candidates. A mismatch rules out every start in the loser's matched stretch, so the time is linear. */
function leastRotation(block: Uint8Array): number {
  const { length } = block;
  const at = (i: number) => block[i < length ? i : i - length];
  let a = 0;
  let b = 1;
  let matched = 0;
  while (a < length && b < length && matched < length) {
    const difference = at(a + matched) - at(b + matched);
    if (difference === 0) {
      matched++;
      continue;
    }
    if (difference > 0) a += matched + 1;
    else b += matched + 1;
    if (a === b) b++;
    matched = 0;
  }
  return Math.min(a, b);
}
