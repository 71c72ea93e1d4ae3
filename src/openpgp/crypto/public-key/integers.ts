/** Arithmetic for RSA, DSA and ElGamal. BigInt is not constant-time, so the callers blind their secrets. */
import { bytesToHex } from "@noble/hashes/utils.js";
import { bitLength, fromHex, randomBytes } from "../../bytes.ts";
import { malformed } from "../../errors.ts";
import { checkFixedLimit } from "../../limits.ts";

export { invert } from "@noble/curves/abstract/modular.js";

export function toInteger(bytes: Uint8Array): bigint {
  return BigInt(`0x0${bytesToHex(bytes)}`);
}

export function fromInteger(value: bigint, length = byteLength(value)): Uint8Array {
  return fromHex(value.toString(16).padStart(2 * length, "0"));
}

export function byteLength(value: bigint): number {
  return Math.ceil(value.toString(16).length / 2);
}

/** Checks a key's modulus, and that no other part of the key is larger, and gives its size. */
export function modulusBits([modulus, ...others]: readonly Uint8Array[]): number {
  const bits = bitLength(modulus);
  checkFixedLimit("keyBits", bits);
  const inRange = others.every((value) => bitLength(value) > 1 && bitLength(value) <= bits);
  if (bits < 384 || modulus[modulus.length - 1] % 2 === 0 || !inRange) {
    throw malformed("The key's numbers are out of range");
  }
  return bits;
}

export function power(base: bigint, exponent: bigint, modulus: bigint): bigint {
  // One bit at a time suits RSA's public exponent; five at a time, everything else.
  const radix = exponent < 1n << 32n ? 2 : 32;
  const powers = [1n, base % modulus];
  while (powers.length < radix) powers.push((powers[powers.length - 1] * powers[1]) % modulus);
  let value = 1n;
  for (const digit of exponent.toString(radix)) {
    for (let i = 1; i < radix; i *= 2) value = (value * value) % modulus;
    value = (value * powers[Number.parseInt(digit, radix)]) % modulus;
  }
  return value;
}

/** Uniform enough in 1 … bound − 1: the extra 128 bits hide the bias of the reduction. */
export function randomBelow(bound: bigint): bigint {
  return (toInteger(randomBytes(byteLength(bound) + 16)) % (bound - 1n)) + 1n;
}

/** An exponent with the same effect in a group of this order, and different bits each time. */
export function blindExponent(exponent: bigint, order: bigint): bigint {
  return exponent + order * toInteger(randomBytes(8));
}
