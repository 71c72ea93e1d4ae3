/** Blowfish, as in Schneier, "Description of a New Variable-Length Key, 64-Bit Block Cipher". Not constant-time. */
import type { BlockCipher } from "./block-cipher.ts";
import { checkKeyLength, once } from "./setup.ts";
import { readWord, wordsFromHex, writeWord } from "./words.ts";

const SUBKEYS = 18;
const STATE_WORDS = 1042;

/** The subkeys and the four boxes start as the fraction of pi. Machin's formula is far shorter than the table. */
const initialState = once(() => {
  // One word more than is kept takes up the rounding errors.
  const bits = 32 * (STATE_WORDS + 1);
  const pi = 16n * arccot(5, bits) - 4n * arccot(239, bits);
  return wordsFromHex(pi.toString(16).slice(1, 1 + 8 * STATE_WORDS));
});

/** Takes a 16-octet key, the only size that OpenPGP uses. */
export function blowfish(key: Uint8Array): BlockCipher {
  checkKeyLength("Blowfish", key, 16);
  const state = initialState().slice();
  const [s1, s2, s3, s4] = [0, 1, 2, 3].map((box) => state.subarray(SUBKEYS + 256 * box));
  const mix = (x: number) => ((s1[x >>> 24] + s2[(x >>> 16) & 255]) ^ s3[(x >>> 8) & 255]) + s4[x & 255];
  const cipher: BlockCipher = {
    blockSize: 8,
    encryptBlock(source, sourceOffset, target, targetOffset) {
      let left = readWord(source, sourceOffset) ^ state[0];
      let right = readWord(source, sourceOffset + 4);
      for (let k = 1; k < 17; k += 2) {
        right ^= mix(left) ^ state[k];
        left ^= mix(right) ^ state[k + 1];
      }
      writeWord(target, targetOffset, right ^ state[17]);
      writeWord(target, targetOffset + 4, left);
    },
  };

  for (let i = 0; i < SUBKEYS; i++) state[i] ^= readWord(key, (4 * i) % key.length);
  const block = new Uint8Array(8);
  for (let i = 0; i < STATE_WORDS; i += 2) {
    cipher.encryptBlock(block, 0, block, 0);
    state[i] = readWord(block, 0);
    state[i + 1] = readWord(block, 4);
  }
  return cipher;
}

/** The arctangent of 1/x with `bits` binary places, by Euler's series. */
function arccot(x: number, bits: number): bigint {
  const base = x * x + 1;
  const { sum, denominator } = eulerTerms(base, 1, Math.ceil(bits / Math.log2(base)));
  return ((BigInt(x) * (denominator + sum)) << BigInt(bits)) / (BigInt(base) * denominator);
}

/**
 * The sum and the last of a range of terms, over one denominator. Term k is 2k / ((2k + 1) base) times the one before.
 * Halving the range replaces thousands of long divisions with a few long multiplications.
 */
function eulerTerms(base: number, from: number, to: number): { sum: bigint; last: bigint; denominator: bigint } {
  if (from === to) return { sum: BigInt(2 * from), last: BigInt(2 * from), denominator: BigInt((2 * from + 1) * base) };
  const middle = (from + to) >>> 1;
  const head = eulerTerms(base, from, middle);
  const tail = eulerTerms(base, middle + 1, to);
  return {
    sum: head.sum * tail.denominator + head.last * tail.sum,
    last: head.last * tail.last,
    denominator: head.denominator * tail.denominator,
  };
}
