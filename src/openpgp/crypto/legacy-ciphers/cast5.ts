/** CAST5 (CAST-128), RFC 2144. Not constant-time. */
import type { BlockCipher } from "./block-cipher.ts";
import { S_BOXES } from "./cast5-tables.ts";
import { checkKeyLength, once } from "./setup.ts";
import { readWord, rotateLeft, wordsFromHex, writeWord } from "./words.ts";

const boxes = once(() => S_BOXES.map((lines) => wordsFromHex(lines.join(""))));

/**
 * Section 2.4 takes each subkey from five octets of the state, and one hex digit here names each. The first four go
 * through S5 to S8; the fifth goes through S5 for the first subkey of a row, S6 for the second, and so on.
 */
const SUBKEY_OCTETS = [
  [0x89762, 0xab546, 0xcd329, 0xef10c],
  [0x32cd8, 0x10efd, 0x76893, 0x54ab7],
  [0x32cd9, 0x10efc, 0x76892, 0x54ab6],
  [0x89763, 0xab547, 0xcd328, 0xef10d],
];

/** Takes a 16-octet key, the only size that OpenPGP uses. */
export function cast5(key: Uint8Array): BlockCipher {
  checkKeyLength("CAST5", key, 16);
  const [s1, s2, s3, s4] = boxes();
  const subkeys = expandKey(key);
  const masks = subkeys.slice(0, 16);
  const turns = subkeys.slice(16).map((subkey) => subkey & 31);
  return {
    blockSize: 8,
    encryptBlock(source, sourceOffset, target, targetOffset) {
      let left = readWord(source, sourceOffset);
      let right = readWord(source, sourceOffset + 4);
      for (let round = 0; round < 16; round++) {
        const type = round % 3;
        let mixed: number;
        if (type === 0) {
          const i = rotateLeft((masks[round] + right) | 0, turns[round]);
          mixed = (s1[i >>> 24] ^ s2[(i >>> 16) & 255]) - s3[(i >>> 8) & 255] + s4[i & 255];
        } else if (type === 1) {
          const i = rotateLeft(masks[round] ^ right, turns[round]);
          mixed = (s1[i >>> 24] - s2[(i >>> 16) & 255] + s3[(i >>> 8) & 255]) ^ s4[i & 255];
        } else {
          const i = rotateLeft((masks[round] - right) | 0, turns[round]);
          mixed = ((s1[i >>> 24] + s2[(i >>> 16) & 255]) ^ s3[(i >>> 8) & 255]) - s4[i & 255];
        }
        mixed ^= left;
        left = right;
        right = mixed;
      }
      writeWord(target, targetOffset, right);
      writeWord(target, targetOffset + 4, left);
    },
  };
}

function expandKey(key: Uint8Array): Int32Array {
  const keyBoxes = boxes().slice(4);
  const [s5, s6, s7, s8] = keyBoxes;
  const x = Uint8Array.from(key);
  const z = new Uint8Array(16);
  const lookUp = (state: Uint8Array, octets: number) =>
    keyBoxes.reduce((word, box, i) => word ^ box[state[(octets >>> (12 - 4 * i)) & 15]], 0);

  const subkeys = new Int32Array(32);
  for (let row = 0; row < 8; row++) {
    const state = row % 2 === 0 ? z : x;
    if (state === z) {
      writeWord(z, 0, readWord(x, 0) ^ lookUp(x, 0xdfce) ^ s7[x[8]]);
      writeWord(z, 4, readWord(x, 8) ^ lookUp(z, 0x0213) ^ s8[x[10]]);
      writeWord(z, 8, readWord(x, 12) ^ lookUp(z, 0x7654) ^ s5[x[9]]);
      writeWord(z, 12, readWord(x, 4) ^ lookUp(z, 0xa9b8) ^ s6[x[11]]);
    } else {
      writeWord(x, 0, readWord(z, 8) ^ lookUp(z, 0x5746) ^ s7[z[0]]);
      writeWord(x, 4, readWord(z, 0) ^ lookUp(x, 0x0213) ^ s8[z[2]]);
      writeWord(x, 8, readWord(z, 4) ^ lookUp(x, 0x7654) ^ s5[z[1]]);
      writeWord(x, 12, readWord(z, 12) ^ lookUp(x, 0xa9b8) ^ s6[z[3]]);
    }
    for (const [i, octets] of SUBKEY_OCTETS[row % 4].entries()) {
      subkeys[4 * row + i] = lookUp(state, octets >>> 4) ^ keyBoxes[i][state[octets & 15]];
    }
  }
  return subkeys;
}
