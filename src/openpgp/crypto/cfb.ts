/** CFB mode: RFC 9580 section 12.9. To go on after whole blocks, pass the last block of ciphertext as the next IV. */
import { xorInto } from "../bytes.ts";
import type { BulkCipher } from "./cipher.ts";

/** The blocks whose ciphertext feeds the key stream: all but the last. */
function feedback({ blockSize }: BulkCipher, data: Uint8Array): Uint8Array {
  return data.subarray(0, Math.max(0, Math.ceil(data.length / blockSize) - 1) * blockSize);
}

function mask(data: Uint8Array, firstBlock: Uint8Array, laterBlocks: Uint8Array): Uint8Array {
  const out = data.slice();
  xorInto(out, firstBlock);
  xorInto(out.subarray(firstBlock.length), laterBlocks);
  return out;
}

/** The key stream of CFB is the CBC encryption of the plaintext, one block later, and CBC is native. */
export async function cfbEncrypt(cipher: BulkCipher, iv: Uint8Array, plaintext: Uint8Array): Promise<Uint8Array> {
  const first = cipher.encryptBlocks(iv);
  return mask(plaintext, first, await cipher.encryptChained(first, feedback(cipher, plaintext)));
}

export function cfbDecrypt(cipher: BulkCipher, iv: Uint8Array, ciphertext: Uint8Array): Uint8Array {
  return mask(ciphertext, cipher.encryptBlocks(iv), cipher.encryptBlocks(feedback(cipher, ciphertext)));
}
