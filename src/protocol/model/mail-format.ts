/** The two forms in which a site can send a protected mail. */

/** Base64 with its line ends. */
const BASE64 = (4 / 3) * (78 / 76);
/** A form posts each "+" and "/" as three bytes, and each line end as six. */
const POSTED_ARMOR = (4 / 3) * ((64 + 4 + 6) / 64);
/** Headers, session keys, signatures and one's own key. */
const OVERHEAD = 16_384;

export const FORMATS = {
  inline: { replacesBody: false, expansion: BASE64 },
  /** A file is encoded twice: as a part of the mail, and then in the armor that the site posts. */
  "pgp-mime": { replacesBody: true, expansion: BASE64 * POSTED_ARMOR },
};

export type MailFormat = keyof typeof FORMATS;

/** How large a mail will be once it is encoded, which is what a site's limit counts. */
export function encodedSize(sizes: readonly number[], format: MailFormat): number {
  return sizes.reduce((sum, size) => sum + Math.ceil((size + OVERHEAD) * FORMATS[format].expansion), 0);
}
