/** How a session key is packed for RSA, ElGamal and ECDH: RFC 9580 sections 5.1.3 and 12.1. */
import { checksum, concat, equal, randomBytes } from "../../bytes.ts";
import { SealwaxError } from "../../errors.ts";
import type { KeyPayload } from "./scheme.ts";

export function packPayload({ cipher, key }: KeyPayload): Uint8Array {
  return concat([...(cipher === undefined ? [] : [cipher]), key, checksum(key)]);
}

export function unpackPayload(packed: Uint8Array, withCipher: boolean): KeyPayload | undefined {
  const key = packed.slice(withCipher ? 1 : 0, -2);
  if (key.length === 0 || !equal(checksum(key), packed.subarray(-2))) return undefined;
  return { cipher: withCipher ? packed[0] : undefined, key };
}

export function padPayload(payload: KeyPayload, length: number): Uint8Array {
  const packed = packPayload(payload);
  if (packed.length > length - 11) throw new SealwaxError("cannot-encrypt", "The key is too small for a session key");
  const padding = randomBytes(length - packed.length - 3);
  for (let i = 0; i < padding.length; i++) while (padding[i] === 0) padding[i] = randomBytes(1)[0];
  return concat([0, 2, padding, 0, packed]);
}

/** Scans the whole block and checks the sum whatever the padding holds, so that bad padding looks like a wrong key. */
export function unpadPayload(block: Uint8Array, withCipher: boolean): KeyPayload | undefined {
  let separator = 0;
  let found = 0;
  for (let i = 2; i < block.length; i++) {
    const isFirstZero = ((block[i] - 1) >>> 31) & ~found;
    separator |= i & -isFirstZero;
    found |= isFirstZero;
  }
  const faults = block[0] | (block[1] ^ 2) | ((separator - 10) >>> 31);
  const payload = unpackPayload(block.subarray(separator + 1), withCipher);
  return faults === 0 ? payload : undefined;
}
