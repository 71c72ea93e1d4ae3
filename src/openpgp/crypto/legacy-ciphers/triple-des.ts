/** Triple DES (encrypt, decrypt, encrypt), FIPS 46-3. Not constant-time. */
import type { BlockCipher } from "./block-cipher.ts";
import { checkKeyLength, once } from "./setup.ts";
import { readWord, rotateLeft, writeWord } from "./words.ts";

/** Each box is four rows of sixteen hex digits. */
const S_BOXES = [
  "e4d12fb83a6c59070f74e2d1a6cb953841e8d62bfc973a50fc8249175b3ea06d",
  "f18e6b34972dc05a3d47f28ec01a69b50e7ba4d158c6932fd8a13f42b67c05e9",
  "a09e63f51dc7b428d709346a285ecbf1d6498f30b12c5ae71ad069874fe3b52c",
  "7de3069a1285bc4fd8b56f03472c1ae9a690cb7df13e52843f06a1d8945bc72e",
  "2c417ab6853fd0e9eb2c47d150fa3986421bad78f9c5630eb8c71e2d6f09a453",
  "c1af92680d34e75baf427c9561de0b389ef528c3704a1db6432c95fabe17608d",
  "4b2ef08d3c975a61d0b7491ae35c2f8614bdc37eaf6805926bd814a7950fe23c",
  "d2846fb1a93e50c71fd8a374c56b0e927b419ce206adf35821e74a8dfc90356b",
];

// The permutations count bits as the standard does: from 1, at the most significant.
const P = [
  16, 7, 20, 21, 29, 12, 28, 17, 1, 15, 23, 26, 5, 18, 31, 10, 2, 8, 24, 14, 32, 27, 3, 9, 19, 13, 30, 6, 22, 11, 4, 25,
];
const PC1 = [
  57, 49, 41, 33, 25, 17, 9, 1, 58, 50, 42, 34, 26, 18, 10, 2, 59, 51, 43, 35, 27, 19, 11, 3, 60, 52, 44, 36, 63, 55,
  47, 39, 31, 23, 15, 7, 62, 54, 46, 38, 30, 22, 14, 6, 61, 53, 45, 37, 29, 21, 13, 5, 28, 20, 12, 4,
];
const PC2 = [
  14, 17, 11, 24, 1, 5, 3, 28, 15, 6, 21, 10, 23, 19, 12, 4, 26, 8, 16, 7, 27, 20, 13, 2, 41, 52, 31, 37, 47, 55, 30,
  40, 51, 45, 33, 48, 44, 49, 39, 56, 34, 53, 46, 42, 50, 36, 29, 32,
];
/** How far the halves of the key have turned by each round. */
const TURNS = [1, 2, 4, 6, 8, 10, 12, 14, 15, 17, 19, 21, 23, 25, 27, 28];

/** The eight boxes, 64 entries each, with P already applied to their output. */
const permutedBoxes = once(() =>
  Int32Array.from({ length: 512 }, (_, i) => {
    const box = i >>> 6;
    const row = ((i >>> 4) & 2) | (i & 1);
    const column = (i >>> 1) & 15;
    const output = Number.parseInt(S_BOXES[box][16 * row + column], 16) << (28 - 4 * box);
    return P.reduce((word, bit) => (word << 1) | ((output >>> (32 - bit)) & 1), 0);
  }),
);

/** Takes a 24-octet key, and ignores its parity bits. */
export function tripleDes(key: Uint8Array): BlockCipher {
  checkKeyLength("Triple DES", key, 24);
  const boxes = permutedBoxes();
  const subkeys = Int32Array.from(
    [roundKeys(key.subarray(0, 8)), roundKeys(key.subarray(8, 16)).reverse(), roundKeys(key.subarray(16))].flat(2),
  );
  return {
    blockSize: 8,
    encryptBlock(source, sourceOffset, target, targetOffset) {
      let left = readWord(source, sourceOffset);
      let right = readWord(source, sourceOffset + 4);

      // The initial permutation transposes a matrix of bits, which five exchanges between the halves achieve.
      let moved = ((left >>> 4) ^ right) & 0x0f0f0f0f;
      right ^= moved;
      left ^= moved << 4;
      moved = ((left >>> 16) ^ right) & 0x0000ffff;
      right ^= moved;
      left ^= moved << 16;
      moved = ((right >>> 2) ^ left) & 0x33333333;
      left ^= moved;
      right ^= moved << 2;
      moved = ((right >>> 8) ^ left) & 0x00ff00ff;
      left ^= moved;
      right ^= moved << 8;
      moved = ((left >>> 1) ^ right) & 0x55555555;
      right ^= moved;
      left ^= moved << 1;

      // Between two passes, the final and the initial permutation cancel.
      for (let pass = 0; pass < 96; pass += 32) {
        for (let k = pass; k < pass + 32; k += 4) {
          left ^= mix(boxes, right, subkeys[k], subkeys[k + 1]);
          right ^= mix(boxes, left, subkeys[k + 2], subkeys[k + 3]);
        }
        moved = left;
        left = right;
        right = moved;
      }

      moved = ((left >>> 1) ^ right) & 0x55555555;
      right ^= moved;
      left ^= moved << 1;
      moved = ((right >>> 8) ^ left) & 0x00ff00ff;
      left ^= moved;
      right ^= moved << 8;
      moved = ((right >>> 2) ^ left) & 0x33333333;
      left ^= moved;
      right ^= moved << 2;
      moved = ((left >>> 16) ^ right) & 0x0000ffff;
      right ^= moved;
      left ^= moved << 16;
      moved = ((left >>> 4) ^ right) & 0x0f0f0f0f;
      writeWord(target, targetOffset, left ^ (moved << 4));
      writeWord(target, targetOffset + 4, right ^ moved);
    },
  };
}

/** The inputs of every second box do not overlap, so two rotations stand in for the expansion E. */
function mix(boxes: Int32Array, half: number, evenKey: number, oddKey: number): number {
  const even = rotateLeft(half, 31) ^ evenKey;
  const odd = rotateLeft(half, 3) ^ oddKey;
  return (
    boxes[even >>> 26] ^
    boxes[64 + (odd >>> 26)] ^
    boxes[128 + ((even >>> 18) & 63)] ^
    boxes[192 + ((odd >>> 18) & 63)] ^
    boxes[256 + ((even >>> 10) & 63)] ^
    boxes[320 + ((odd >>> 10) & 63)] ^
    boxes[384 + ((even >>> 2) & 63)] ^
    boxes[448 + ((odd >>> 2) & 63)]
  );
}

/** Two words for each round, with the six bits for each box where `mix` looks for them. */
function roundKeys(key: Uint8Array): number[][] {
  const bits = PC1.map((bit) => (key[(bit - 1) >>> 3] >>> (7 - ((bit - 1) & 7))) & 1);
  return TURNS.map((turn) => {
    const words = [0, 0];
    for (const [i, bit] of PC2.entries()) {
      const value = bits[(bit > 28 ? 28 : 0) + ((bit - 1 + turn) % 28)];
      const box = Math.floor(i / 6);
      words[box & 1] |= value << (31 - 8 * (box >>> 1) - (i % 6));
    }
    return words;
  });
}
