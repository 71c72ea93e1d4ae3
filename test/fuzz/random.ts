/** A small generator that gives the same numbers for the same seed. */
export function seededRandom(seed) {
  let state = seed | 0;
  /** A whole number from 0 up to `bound`, which it stays below. */
  const below = (bound) => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    const again = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return Math.floor((((again ^ (again >>> 16)) >>> 0) / 2 ** 32) * bound);
  };
  return {
    below,
    pick: (items) => items[below(items.length)],
    /** As `below`, but small numbers are the most likely. */
    few: (bound) => below(1 + below(1 + below(bound))),
    bytes: (length) => Uint8Array.from({ length }, () => below(256)),
  };
}
