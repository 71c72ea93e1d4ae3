/** When two spellings are one mail address. It imports nothing, because the UI uses it too. */

/**
 * The form in which addresses are compared, and never shown: in lower case, composed (RFC 6532 section 3.1), and with an
 * international domain in ASCII (RFC 5890).
 */
export function comparableAddress(address: string): string {
  const plain = address.trim().toLowerCase().normalize("NFC");
  const at = plain.lastIndexOf("@") + 1;
  const domain = plain.slice(at);
  // Only a name goes through the URL parser, which would also read a port, a path or percent signs.
  const isInternational = at > 0 && /\P{ASCII}/u.test(domain) && /^[\p{L}\p{M}\p{N}.-]+$/u.test(domain);
  return isInternational && URL.canParse(`https://${domain}`)
    ? plain.slice(0, at) + new URL(`https://${domain}`).hostname
    : plain;
}

export const isSameAddress = (a: string | undefined, b: string | undefined): boolean =>
  a !== undefined && b !== undefined && comparableAddress(a) === comparableAddress(b);

export const hasAddress = (addresses: readonly string[], address: string | undefined): boolean =>
  addresses.some((one) => isSameAddress(one, address));
