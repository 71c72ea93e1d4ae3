/** What the AEAD modes share. */
import { viewOf, xorInto } from "../bytes.ts";
import type { BulkCipher } from "./cipher.ts";

export const TAG_LENGTH = 16;

export interface AeadMode {
  /** Gives the ciphertext followed by its tag. */
  encrypt(nonce: Uint8Array, plaintext: Uint8Array, associated: Uint8Array): Promise<Uint8Array>;
  /** Takes at least a tag's length. Gives `undefined`, and no plaintext, if the tag is wrong. */
  decrypt(nonce: Uint8Array, encrypted: Uint8Array, associated: Uint8Array): Promise<Uint8Array | undefined>;
}

/** Multiplies by x in GF(2^128). */
export function double(block: Uint8Array): Uint8Array {
  const doubled = block.map((octet, i) => (octet << 1) | (i < 15 ? block[i + 1] >> 7 : 0));
  doubled[15] ^= 0x87 & -(block[0] >> 7);
  return doubled;
}

/** Counter mode, counting over the whole block. */
export function counterMode(cipher: BulkCipher, start: Uint8Array, data: Uint8Array): Uint8Array {
  const counters = new Uint8Array(Math.ceil(data.length / 16) * 16);
  const view = viewOf(counters);
  const words = Uint32Array.from([0, 4, 8, 12], (offset) => viewOf(start).getUint32(offset));
  for (let offset = 0; offset < counters.length; offset += 16) {
    for (let i = 0; i < 4; i++) view.setUint32(offset + 4 * i, words[i]);
    for (let i = 3; i >= 0 && ++words[i] === 2 ** 32; i--);
  }
  return xorInto(cipher.encryptBlocks(counters).subarray(0, data.length), data);
}
