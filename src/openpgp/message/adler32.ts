/** ZLIB's checksum: RFC 1950 section 8.2. */
import { viewOf } from "../bytes.ts";

const MODULUS = 65521;
/** So many octets keep four sums of sums within 16 bits each, and two of those share a number. */
const GROUP = 64;
/** So many octets keep both sums below 2^31. */
const RUN = 2048;

export function adler32(previous: number, data: Uint8Array): number {
  const view = viewOf(data);
  let low = previous & 0xffff;
  let high = (previous >>> 16) | 0;
  for (let i = 0; i < data.length; ) {
    const end = Math.min(i + RUN, data.length);
    while (i + GROUP <= end) {
      let even = 0;
      let odd = 0;
      let evenSums = 0;
      let oddSums = 0;
      for (const stop = i + GROUP; i < stop; i += 4) {
        const word = view.getInt32(i, true);
        even = (even + (word & 0xff00ff)) | 0;
        odd = (odd + ((word >>> 8) & 0xff00ff)) | 0;
        evenSums = (evenSums + even) | 0;
        oddSums = (oddSums + odd) | 0;
      }
      // An octet counts four times for its own word and each later one, less its place in the word.
      const byWords = (evenSums & 0xffff) + (evenSums >>> 16) + (oddSums & 0xffff) + (oddSums >>> 16);
      high = (high + GROUP * low + 4 * byWords - (odd & 0xffff) - 2 * (even >>> 16) - 3 * (odd >>> 16)) | 0;
      low += (even & 0xffff) + (even >>> 16) + (odd & 0xffff) + (odd >>> 16);
    }
    for (; i < end; i++) {
      low += data[i];
      high += low;
    }
    low %= MODULUS;
    high %= MODULUS;
  }
  return high * 0x10000 + low;
}
