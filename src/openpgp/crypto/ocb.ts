/** OCB with 15-octet nonces and 16-octet tags: RFC 7253 section 4. Whole chunks go to the cipher at once. */
import { concat, equal, viewOf, xorInto } from "../bytes.ts";
import { type AeadMode, double, TAG_LENGTH } from "./aead-mode.ts";
import type { BulkCipher } from "./cipher.ts";

/** The XOR of all blocks, with a partial last one padded by a single bit. */
function fold(data: Uint8Array): Uint8Array {
  const whole = data.length & ~15;
  const view = viewOf(data);
  let [a, b, c, d] = [0, 0, 0, 0];
  for (let i = 0; i < whole; i += 16) {
    a ^= view.getInt32(i, true);
    b ^= view.getInt32(i + 4, true);
    c ^= view.getInt32(i + 8, true);
    d ^= view.getInt32(i + 12, true);
  }
  const sum = new Uint8Array(16);
  for (const [i, word] of [a, b, c, d].entries()) viewOf(sum).setInt32(4 * i, word, true);
  return whole < data.length ? xorInto(sum, concat([data.subarray(whole), 0x80])) : sum;
}

export function ocb(cipher: BulkCipher): AeadMode {
  const star = cipher.encryptBlocks(new Uint8Array(16));
  const dollar = double(star);
  const doublings = [double(dollar)];
  while (doublings.length < 32) doublings.push(double(doublings[doublings.length - 1]));
  const table = new Int32Array(concat(doublings).buffer);

  /** The offset of each whole block of `length` bytes, and the offset that holds after all of them. */
  function offsets(start: Uint8Array, length: number): { masks: Uint8Array; last: Uint8Array } {
    const words = new Int32Array(4 * (length >>> 4) + 4);
    const bytes = new Uint8Array(words.buffer);
    bytes.set(start);
    for (let block = 1, i = 4; i < words.length; block++, i += 4) {
      const row = 4 * (31 - Math.clz32(block & -block));
      words[i] = words[i - 4] ^ table[row];
      words[i + 1] = words[i - 3] ^ table[row + 1];
      words[i + 2] = words[i - 2] ^ table[row + 2];
      words[i + 3] = words[i - 1] ^ table[row + 3];
    }
    const last = bytes.slice(-16);
    return { masks: bytes.subarray(16), last: length % 16 ? xorInto(last, star) : last };
  }

  function firstOffset(nonce: Uint8Array): Uint8Array {
    const block = concat([1, nonce]);
    const bottom = block[15] & 63;
    block[15] &= 0xc0;
    const top = cipher.encryptBlocks(block);
    const stretch = concat([top, xorInto(top.slice(0, 8), top.subarray(1))]);
    const [skip, shift] = [bottom >> 3, bottom & 7];
    return top.map((_, i) => (stretch[i + skip] << shift) | (stretch[i + skip + 1] >> (8 - shift)));
  }

  function tag(plaintext: Uint8Array, last: Uint8Array, associated: Uint8Array): Uint8Array {
    const hashed = offsets(new Uint8Array(16), associated.length);
    const blocks = associated.length % 16 ? concat([hashed.masks, hashed.last]) : hashed.masks;
    xorInto(blocks, concat([associated, 0x80]));
    const closing = xorInto(xorInto(fold(plaintext), last), dollar);
    return fold(cipher.encryptBlocks(concat([blocks, closing])));
  }

  async function transform(direction: "encryptBlocks" | "decryptBlocks", nonce: Uint8Array, data: Uint8Array) {
    const { masks, last } = offsets(firstOffset(nonce), data.length);
    const whole = xorInto(await cipher[direction](xorInto(data.slice(0, masks.length), masks)), masks);
    if (whole.length === data.length) return { out: whole, last };
    return { out: concat([whole, xorInto(data.slice(masks.length), cipher.encryptBlocks(last))]), last };
  }

  return {
    async encrypt(nonce, plaintext, associated) {
      const { out, last } = await transform("encryptBlocks", nonce, plaintext);
      return concat([out, tag(plaintext, last, associated)]);
    },
    async decrypt(nonce, encrypted, associated) {
      const { out, last } = await transform("decryptBlocks", nonce, encrypted.subarray(0, -TAG_LENGTH));
      return equal(tag(out, last, associated), encrypted.subarray(-TAG_LENGTH)) ? out : undefined;
    },
  };
}
