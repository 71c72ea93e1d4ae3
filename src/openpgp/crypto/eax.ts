/** EAX, as Bellare, Rogaway and Wagner define it: counter mode, and three CMACs told apart by a leading block. */
import { concat, equal, xorInto } from "../bytes.ts";
import { type AeadMode, counterMode, double, TAG_LENGTH } from "./aead-mode.ts";
import type { BulkCipher } from "./cipher.ts";

export function eax(cipher: BulkCipher): AeadMode {
  const zero = new Uint8Array(16);
  const wholeMask = double(cipher.encryptBlocks(zero));
  const paddedMask = double(wholeMask);

  async function mac(purpose: number, data: Uint8Array): Promise<Uint8Array> {
    const partial = data.length % 16;
    const padding = partial ? [0x80, zero.subarray(partial + 1)] : [];
    const blocks = concat([zero.subarray(1), purpose, data, ...padding]);
    xorInto(blocks.subarray(-16), partial ? paddedMask : wholeMask);
    return (await cipher.encryptChained(zero, blocks)).slice(-16);
  }

  async function tag(counter: Uint8Array, ciphertext: Uint8Array, associated: Uint8Array): Promise<Uint8Array> {
    return xorInto(xorInto(await mac(1, associated), await mac(2, ciphertext)), counter);
  }

  return {
    async encrypt(nonce, plaintext, associated) {
      const counter = await mac(0, nonce);
      const ciphertext = counterMode(cipher, counter, plaintext);
      return concat([ciphertext, await tag(counter, ciphertext, associated)]);
    },
    async decrypt(nonce, encrypted, associated) {
      const counter = await mac(0, nonce);
      const ciphertext = encrypted.subarray(0, -TAG_LENGTH);
      const authentic = equal(await tag(counter, ciphertext, associated), encrypted.subarray(-TAG_LENGTH));
      return authentic ? counterMode(cipher, counter, ciphertext) : undefined;
    },
  };
}
