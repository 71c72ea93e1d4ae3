/** Camellia, RFC 3713. Not constant-time. */
import { bytesToHex, hexToBytes } from "@noble/hashes/utils.js";
import type { InvertibleBlockCipher } from "./block-cipher.ts";
import { checkKeyLength, once } from "./setup.ts";
import { readWord, rotateLeft, writeWord } from "./words.ts";

const SBOX1 = [
  "70822cecb327c0e5e4855735ea0cae4123ef6b934519a521ed0e4f4e1d6592bd",
  "86b8af8f7ceb1fce3e30dc5f5ec50b1aa6e139cad5475d3dd9015ad651566c4d",
  "8b0d9a66fbccb02d74122b20f0b18499df4ccbc2347e76056db7a931d11704d7",
  "14583a61de1b111c320f9c165318f222fe44cfb2c3b57a912408e8a860fc6950",
  "aad0a07da1896297545b1e95e0ff64d210c40048a3f775db8a03e6da093fdd94",
  "875c8302cd4a90337367f6f39d7fbfe2529bd826c837c63b81966f4b13be632e",
  "e979a78c9f6ebc8e29f5f9b62ffdb4597898066ae74671bad425ab4288a28dfa",
  "7207b955f8eeac0a36492a683c38f1a44028d37bbbc943c115e3adf477c7809e",
];

const SIGMA = [
  0xa09e667f3bcc908bn,
  0xb67ae8584caa73b2n,
  0xc6ef372fe94f82ben,
  0x54ff53a5f1d36f1cn,
  0x10e527fade682d1dn,
  0xb05688c2b3e6c1fdn,
];

/**
 * The 64-bit subkeys in the order of use. "A15" is the upper half of KA turned left by 15 bits; the lower half of a
 * value is the upper half after 64 bits more.
 */
const SHORT_SCHEDULE = [
  "L0 L64",
  "A0 A64 L15 L79 A15 A79",
  "A30 A94",
  "L45 L109 A45 L124 A60 A124",
  "L77 L141",
  "L94 L158 A94 A158 L111 L175",
  "A111 A175",
];
const LONG_SCHEDULE = [
  "L0 L64",
  "B0 B64 R15 R79 A15 A79",
  "R30 R94",
  "B30 B94 L45 L109 A45 A109",
  "L60 L124",
  "R60 R124 B60 B124 L77 L141",
  "A77 A141",
  "R94 R158 A94 A158 L111 L175",
  "B111 B175",
];

/** The four boxes, 256 entries each, with every output copied to the three octets of a word that it affects. */
const spreadBoxes = once(() => {
  const box = hexToBytes(SBOX1.join(""));
  const turn = (octet: number, count: number) => ((octet << count) | (octet >>> (8 - count))) & 255;
  const boxes = new Int32Array(1024);
  for (let i = 0; i < 256; i++) {
    boxes[i] = box[i] * 0x01010100;
    boxes[256 + i] = turn(box[i], 1) * 0x00010101;
    boxes[512 + i] = turn(box[i], 7) * 0x01000101;
    boxes[768 + i] = box[turn(i, 1)] * 0x01010001;
  }
  return boxes;
});

/** Takes a key of 16, 24 or 32 octets. */
export function camellia(key: Uint8Array): InvertibleBlockCipher {
  checkKeyLength("Camellia", key, 16, 24, 32);
  const subkeys = expandKey(key);
  // The whitening keys change ends as pairs; all others change places one by one.
  const reversed = [...subkeys.slice(-2), ...subkeys.slice(2, -2).reverse(), ...subkeys.slice(0, 2)];
  return { blockSize: 16, encryptBlock: network(subkeys), decryptBlock: network(reversed) };
}

function network(subkeys: bigint[]): InvertibleBlockCipher["encryptBlock"] {
  const boxes = spreadBoxes();
  const keys = Int32Array.from(subkeys.flatMap(toWords));
  const last = keys.length - 4;
  return (source, sourceOffset, target, targetOffset) => {
    let a = readWord(source, sourceOffset) ^ keys[0];
    let b = readWord(source, sourceOffset + 4) ^ keys[1];
    let c = readWord(source, sourceOffset + 8) ^ keys[2];
    let d = readWord(source, sourceOffset + 12) ^ keys[3];
    for (let k = 4; ; k += 4) {
      for (const end = k + 12; k < end; k += 2) {
        const upper = mixUpper(boxes, a ^ keys[k]);
        const both = upper ^ mixLower(boxes, b ^ keys[k + 1]);
        const nextA = c ^ both;
        const nextB = d ^ both ^ rotateLeft(upper, 24);
        c = a;
        d = b;
        a = nextA;
        b = nextB;
      }
      if (k === last) break;
      // FL on the left half, its inverse on the right.
      b ^= rotateLeft(a & keys[k], 1);
      a ^= b | keys[k + 1];
      c ^= d | keys[k + 3];
      d ^= rotateLeft(c & keys[k + 2], 1);
    }
    writeWord(target, targetOffset, c ^ keys[last]);
    writeWord(target, targetOffset + 4, d ^ keys[last + 1]);
    writeWord(target, targetOffset + 8, a ^ keys[last + 2]);
    writeWord(target, targetOffset + 12, b ^ keys[last + 3]);
  };
}

function mixUpper(boxes: Int32Array, x: number): number {
  return boxes[x >>> 24] ^ boxes[256 + ((x >>> 16) & 255)] ^ boxes[512 + ((x >>> 8) & 255)] ^ boxes[768 + (x & 255)];
}

function mixLower(boxes: Int32Array, x: number): number {
  return mixUpper(boxes, rotateLeft(x, 24));
}

function expandKey(key: Uint8Array): bigint[] {
  const left = toBigInt(key.subarray(0, 16));
  let right = key.length > 16 ? toBigInt(key.subarray(16)) : 0n;
  if (key.length === 24) right = (right << 64n) | BigInt.asUintN(64, ~right);
  const a = twoRounds(twoRounds(left ^ right, 0) ^ left, 2);
  const values: Record<string, bigint> = { L: left, R: right, A: a, B: twoRounds(a ^ right, 4) };
  return (key.length === 16 ? SHORT_SCHEDULE : LONG_SCHEDULE)
    .flatMap((row) => row.split(" "))
    .map((name) => {
      const value = values[name[0]];
      const turn = BigInt(name.slice(1)) % 128n;
      return BigInt.asUintN(64, ((value << 128n) | value) >> (192n - turn));
    });
}

function twoRounds(value: bigint, sigma: number): bigint {
  const low = BigInt.asUintN(64, value) ^ mix((value >> 64n) ^ SIGMA[sigma]);
  const high = (value >> 64n) ^ mix(low ^ SIGMA[sigma + 1]);
  return (high << 64n) | low;
}

/** The function F, for the key schedule. */
function mix(input: bigint): bigint {
  const [high, low] = toWords(input);
  const upper = mixUpper(spreadBoxes(), high);
  const both = upper ^ mixLower(spreadBoxes(), low);
  return (BigInt(both >>> 0) << 32n) | BigInt((both ^ rotateLeft(upper, 24)) >>> 0);
}

function toWords(value: bigint): number[] {
  return [value >> 32n, value].map((word) => Number(BigInt.asIntN(32, word)));
}

function toBigInt(bytes: Uint8Array): bigint {
  return BigInt(`0x${bytesToHex(bytes)}`);
}
