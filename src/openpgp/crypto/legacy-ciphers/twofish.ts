/** Twofish, as in Schneier and others, "Twofish: A 128-Bit Block Cipher", section 4. Not constant-time. */
import type { InvertibleBlockCipher } from "./block-cipher.ts";
import { checkKeyLength, once } from "./setup.ts";
import { rotateLeft } from "./words.ts";

/** The 4-bit boxes t0 to t3, from which the permutations q0 and q1 are made. */
const NIBBLE_BOXES = [
  ["817d6f320b59eca4", "ecb81235f4a6709d", "ba5e6d90c8f32471", "d7f4126e9b3085ca"],
  ["28bdf76e31940ac5", "1e2b4c376da5f908", "4c75169a0ed82b3f", "b951c3de647f208a"],
];

/** For each octet of a word, which of q0 and q1 the function h applies at each of its five stages. */
const STAGES = [
  [1, 1, 0, 0, 1],
  [0, 1, 1, 0, 0],
  [0, 0, 0, 1, 1],
  [1, 0, 1, 1, 0],
];

// Both matrices are listed by column, with the top row in the lowest octet.
const MDS = [0xefef5b01, 0x015befef, 0xef01ef5b, 0x5bef015b];
const MDS_MODULUS = 0x169;
const RS = [0xa402a401, 0x55a156a4, 0x87fc8255, 0x5ac1f387, 0x58471e5a, 0xdbaec658, 0x9e3d68db, 0x0319e59e];
const RS_MODULUS = 0x14d;

const tables = once(() => ({
  q: NIBBLE_BOXES.map(permutation),
  mds: MDS.map((column) => Int32Array.from({ length: 256 }, (_, octet) => scale(column, octet, MDS_MODULUS))),
}));

/** Takes a 32-octet key, the only size that OpenPGP uses. */
export function twofish(key: Uint8Array): InvertibleBlockCipher {
  checkKeyLength("Twofish", key, 32);
  const subkeys = roundKeys(key);
  const [s0, s1, s2, s3] = keyedBoxes(key);
  const g = (x: number) => s0[x & 255] ^ s1[(x >>> 8) & 255] ^ s2[(x >>> 16) & 255] ^ s3[x >>> 24];
  return {
    blockSize: 16,
    encryptBlock(source, sourceOffset, target, targetOffset) {
      let a = readLittleEndian(source, sourceOffset) ^ subkeys[0];
      let b = readLittleEndian(source, sourceOffset + 4) ^ subkeys[1];
      let c = readLittleEndian(source, sourceOffset + 8) ^ subkeys[2];
      let d = readLittleEndian(source, sourceOffset + 12) ^ subkeys[3];
      for (let k = 8; k < 40; k += 2) {
        const x = g(a);
        const y = g(rotateLeft(b, 8));
        const nextA = rotateLeft(c ^ (x + y + subkeys[k]), 31);
        const nextB = rotateLeft(d, 1) ^ (x + y + y + subkeys[k + 1]);
        c = a;
        d = b;
        a = nextA;
        b = nextB;
      }
      writeLittleEndian(target, targetOffset, c ^ subkeys[4]);
      writeLittleEndian(target, targetOffset + 4, d ^ subkeys[5]);
      writeLittleEndian(target, targetOffset + 8, a ^ subkeys[6]);
      writeLittleEndian(target, targetOffset + 12, b ^ subkeys[7]);
    },
    decryptBlock(source, sourceOffset, target, targetOffset) {
      let a = readLittleEndian(source, sourceOffset) ^ subkeys[4];
      let b = readLittleEndian(source, sourceOffset + 4) ^ subkeys[5];
      let c = readLittleEndian(source, sourceOffset + 8) ^ subkeys[6];
      let d = readLittleEndian(source, sourceOffset + 12) ^ subkeys[7];
      for (let k = 38; k >= 8; k -= 2) {
        const x = g(a);
        const y = g(rotateLeft(b, 8));
        const nextA = rotateLeft(c, 1) ^ (x + y + subkeys[k]);
        const nextB = rotateLeft(d ^ (x + y + y + subkeys[k + 1]), 31);
        c = a;
        d = b;
        a = nextA;
        b = nextB;
      }
      writeLittleEndian(target, targetOffset, c ^ subkeys[0]);
      writeLittleEndian(target, targetOffset + 4, d ^ subkeys[1]);
      writeLittleEndian(target, targetOffset + 8, a ^ subkeys[2]);
      writeLittleEndian(target, targetOffset + 12, b ^ subkeys[3]);
    },
  };
}

function roundKeys(key: Uint8Array): Int32Array {
  const evenWords = [24, 16, 8, 0].map((offset) => readLittleEndian(key, offset));
  const oddWords = [28, 20, 12, 4].map((offset) => readLittleEndian(key, offset));
  const h = (octet: number, words: number[]) => [0, 1, 2, 3].reduce((sum, lane) => sum ^ hLane(lane, octet, words), 0);
  const subkeys = new Int32Array(40);
  for (let i = 0; i < 40; i += 2) {
    const a = h(i, evenWords);
    const b = rotateLeft(h(i + 1, oddWords), 8);
    subkeys[i] = a + b;
    subkeys[i + 1] = rotateLeft((a + b + b) | 0, 9);
  }
  return subkeys;
}

/** Tabulates the function g for one key, so that a round costs eight look-ups. */
function keyedBoxes(key: Uint8Array): Int32Array[] {
  const words = [0, 8, 16, 24].map((offset) =>
    RS.reduce((sum, column, i) => sum ^ scale(column, key[offset + i], RS_MODULUS), 0),
  );
  return [0, 1, 2, 3].map((lane) => Int32Array.from({ length: 256 }, (_, octet) => hLane(lane, octet, words)));
}

/** What one octet of the input adds to h. `words` are in the order in which they are applied. */
function hLane(lane: number, octet: number, words: number[]): number {
  const { q, mds } = tables();
  const stages = STAGES[lane];
  let value = octet;
  for (let i = 0; i < 4; i++) value = q[stages[i]][value] ^ ((words[i] >>> (8 * lane)) & 255);
  return mds[lane][q[stages[4]][value]];
}

function permutation(boxes: string[]): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, octet) => {
    let a = octet >>> 4;
    let b = octet & 15;
    for (const i of [0, 2]) {
      const turned = (a ^ (b >>> 1) ^ (b << 3) ^ (a << 3)) & 15;
      a = Number.parseInt(boxes[i][a ^ b], 16);
      b = Number.parseInt(boxes[i + 1][turned], 16);
    }
    return (b << 4) | a;
  });
}

/** Multiplies each of the four octets of `column` by `factor`, in GF(2^8). */
function scale(column: number, factor: number, modulus: number): number {
  let product = 0;
  for (let bit = 7; bit >= 0; bit--) {
    const carries = (product >>> 7) & 0x01010101;
    product = ((product & 0x7f7f7f7f) << 1) ^ (carries * (modulus & 255));
    if ((factor >>> bit) & 1) product ^= column;
  }
  return product;
}

function readLittleEndian(bytes: Uint8Array, offset: number): number {
  return bytes[offset] | (bytes[offset + 1] << 8) | (bytes[offset + 2] << 16) | (bytes[offset + 3] << 24);
}

function writeLittleEndian(bytes: Uint8Array, offset: number, word: number): void {
  bytes[offset] = word;
  bytes[offset + 1] = word >>> 8;
  bytes[offset + 2] = word >>> 16;
  bytes[offset + 3] = word >>> 24;
}
