/** CFB mode: RFC 9580 section 12.9. To go on after whole blocks, pass the last block of ciphertext as the next IV. */
import { concat, xorInto } from "../bytes.ts";
import type { BulkCipher } from "./cipher.ts";

function wholeBlocks({ blockSize }: BulkCipher, data: Uint8Array): Uint8Array {
  const missing = data.length === 0 ? blockSize : -data.length & (blockSize - 1);
  return missing ? concat([data, new Uint8Array(missing)]) : data;
}

/** `later` is the key stream from its second block on, and becomes the result. */
function mask(data: Uint8Array, first: Uint8Array, later: Uint8Array): Uint8Array {
  later.copyWithin(first.length, 0).set(first);
  return xorInto(later.subarray(0, data.length), data);
}

/** The key stream of CFB is the CBC encryption of the plaintext, one block later, and CBC is native. */
export async function cfbEncrypt(cipher: BulkCipher, iv: Uint8Array, plaintext: Uint8Array): Promise<Uint8Array> {
  const first = cipher.encryptBlocks(iv);
  return mask(plaintext, first, await cipher.encryptChained(first, wholeBlocks(cipher, plaintext)));
}

export function cfbDecrypt(cipher: BulkCipher, iv: Uint8Array, ciphertext: Uint8Array): Uint8Array {
  return mask(ciphertext, cipher.encryptBlocks(iv), cipher.encryptBlocks(wholeBlocks(cipher, ciphertext)));
}
