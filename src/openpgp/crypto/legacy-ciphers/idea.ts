/** IDEA, as in the Handbook of Applied Cryptography, section 7.6. Not constant-time. */
import type { BlockCipher } from "./block-cipher.ts";
import { checkKeyLength } from "./setup.ts";
import { readWord, writeWord } from "./words.ts";

/** Takes a 16-octet key. */
export function idea(key: Uint8Array): BlockCipher {
  checkKeyLength("IDEA", key, 16);
  const subkeys = expandKey(key);
  return {
    blockSize: 8,
    encryptBlock(source, sourceOffset, target, targetOffset) {
      const high = readWord(source, sourceOffset);
      const low = readWord(source, sourceOffset + 4);
      let a = high >>> 16;
      let b = high & 0xffff;
      let c = low >>> 16;
      let d = low & 0xffff;
      for (let k = 0; k < 48; k += 6) {
        a = multiply(a, subkeys[k]);
        b = (b + subkeys[k + 1]) & 0xffff;
        c = (c + subkeys[k + 2]) & 0xffff;
        d = multiply(d, subkeys[k + 3]);
        const product = multiply(a ^ c, subkeys[k + 4]);
        const first = multiply((product + (b ^ d)) & 0xffff, subkeys[k + 5]);
        const second = (product + first) & 0xffff;
        const crossing = b ^ second;
        a ^= first;
        b = c ^ first;
        c = crossing;
        d ^= second;
      }
      writeWord(target, targetOffset, (multiply(a, subkeys[48]) << 16) | ((c + subkeys[49]) & 0xffff));
      writeWord(target, targetOffset + 4, ((b + subkeys[50]) << 16) | multiply(d, subkeys[51]));
    },
  };
}

/** The subkeys are 16-bit windows on the key, which turns left by 25 bits after every eight. */
function expandKey(key: Uint8Array): Uint16Array {
  return Uint16Array.from({ length: 52 }, (_, i) => {
    const bit = 25 * (i >>> 3) + 16 * (i & 7);
    const at = bit >>> 3;
    const window = (key[at & 15] << 16) | (key[(at + 1) & 15] << 8) | key[(at + 2) & 15];
    return window >>> (8 - (bit & 7));
  });
}

/** Multiplies modulo 2^16 + 1, where 0 stands for 2^16, that is, for -1. */
function multiply(x: number, y: number): number {
  const product = Math.imul(x, y);
  if (product === 0) return (1 - x - y) & 0xffff;
  const difference = (product & 0xffff) - (product >>> 16);
  return (difference + (difference >>> 31)) & 0xffff;
}
