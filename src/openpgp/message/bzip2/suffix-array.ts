/**
 * Suffix sorting by induction (SA-IS; Nong, Zhang and Chan), which takes linear time however repetitive the text is.
 *
 * A suffix "rises" if it sorts before the one that starts a place later, and "falls" otherwise. A "valley" is a rising
 * suffix that follows a falling one. The order of the valleys settles the order of all the others.
 */

/** The start of each suffix, in order; a prefix sorts before what extends it. Values must be below `alphabetSize`. */
export function suffixArray(text: Int32Array, alphabetSize: number): Int32Array {
  const rises = classify(text);
  const valleys = findValleys(rises);
  const buckets = bucketBounds(text, alphabetSize);
  const order = new Int32Array(text.length);

  // Seeded in any order, the valleys come out sorted by their text as far as the next valley.
  induce(text, rises, buckets, valleys, order);
  const { ranks, distinct } = rankValleys(text, valleys, order);
  if (distinct === valleys.length) {
    const sorted = new Int32Array(distinct);
    for (let i = 0; i < distinct; i++) sorted[ranks[i]] = valleys[i];
    induce(text, rises, buckets, sorted, order);
  } else {
    const sorted = suffixArray(ranks, distinct);
    for (let i = 0; i < sorted.length; i++) sorted[i] = valleys[sorted[i]];
    induce(text, rises, buckets, sorted, order);
  }
  return order;
}

function classify(text: Int32Array): Uint8Array {
  const rises = new Uint8Array(text.length);
  for (let i = text.length - 2; i >= 0; i--) {
    rises[i] = text[i] < text[i + 1] + rises[i + 1] ? 1 : 0;
  }
  return rises;
}

function findValleys(rises: Uint8Array): Int32Array {
  const valleys = new Int32Array(rises.length >>> 1);
  let count = 0;
  for (let i = 1; i < rises.length; i++) {
    if (rises[i] > rises[i - 1]) valleys[count++] = i;
  }
  return valleys.subarray(0, count);
}

/** The suffixes that start with `value` take the places from `bounds[value]` up to `bounds[value + 1]`. */
function bucketBounds(text: Int32Array, alphabetSize: number): Int32Array {
  const bounds = new Int32Array(alphabetSize + 1);
  for (let i = 0; i < text.length; i++) bounds[text[i] + 1]++;
  for (let value = 0; value < alphabetSize; value++) bounds[value + 1] += bounds[value];
  return bounds;
}

function induce(
  text: Int32Array,
  rises: Uint8Array,
  buckets: Int32Array,
  valleys: Int32Array,
  order: Int32Array,
): void {
  // A free place can share the value 0 with the whole text, since no suffix comes before that one.
  order.fill(0);
  const next = buckets.slice(1);
  for (let i = valleys.length - 1; i >= 0; i--) order[--next[text[valleys[i]]]] = valleys[i];

  next.set(buckets.subarray(0, -1));
  // The empty suffix is not listed, but it is the least, and so it places the one before it first.
  const last = text.length - 1;
  order[next[text[last]]++] = last;
  for (let i = 0; i <= last; i++) {
    const before = order[i] - 1;
    if (before >= 0 && rises[before] === 0) order[next[text[before]]++] = before;
  }

  next.set(buckets.subarray(1));
  for (let i = last; i >= 0; i--) {
    const before = order[i] - 1;
    if (before >= 0 && rises[before] === 1) order[--next[text[before]]] = before;
  }
}

/** Ranks the stretches from each valley to the next; equal stretches share a rank. */
function rankValleys(
  text: Int32Array,
  valleys: Int32Array,
  order: Int32Array,
): { ranks: Int32Array; distinct: number } {
  const indexAt = new Int32Array(text.length).fill(-1);
  for (let i = 0; i < valleys.length; i++) indexAt[valleys[i]] = i;

  const ranks = new Int32Array(valleys.length);
  let distinct = 0;
  let previous = -1;
  for (let i = 0; i < order.length; i++) {
    const index = indexAt[order[i]];
    if (index < 0) continue;
    if (previous < 0 || !sameStretch(text, valleys, previous, index)) distinct++;
    ranks[index] = distinct - 1;
    previous = index;
  }
  return { ranks, distinct };
}

function sameStretch(text: Int32Array, valleys: Int32Array, a: number, b: number): boolean {
  // The last stretch runs into the end of the text, which no other does.
  if (Math.max(a, b) === valleys.length - 1) return false;
  const length = valleys[a + 1] - valleys[a];
  if (length !== valleys[b + 1] - valleys[b]) return false;
  for (let i = 0; i <= length; i++) {
    if (text[valleys[a] + i] !== text[valleys[b] + i]) return false;
  }
  return true;
}
