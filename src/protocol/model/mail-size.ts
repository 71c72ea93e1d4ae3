/** How large a mail will be once it is encoded, which is what a site's limit counts. */

/** Base64 with its line ends. */
const BASE64 = (4 / 3) * (78 / 76);
/** A form posts each "+" and "/" as three bytes, and each line end as six. */
const POSTED_ARMOR = (4 / 3) * ((64 + 4 + 6) / 64);
/** Headers, session keys, signatures and one's own key. */
const OVERHEAD = 16_384;

/** Inside PGP/MIME a file is encoded twice: as a part of the mail, and then in the armor that the site posts. */
export function encodedSize(sizes: readonly number[], { mime }: { mime: boolean }): number {
  return sizes.reduce((sum, size) => sum + Math.ceil((size + OVERHEAD) * BASE64 * (mime ? POSTED_ARMOR : 1)), 0);
}
