import { concat, lengthOf, uint } from "../../bytes.ts";

/** One value of ASN.1's distinguished encoding, in which WebCrypto takes keys: its head, and then `parts`. */
export function derParts(tag: number, ...parts: Uint8Array[]): Uint8Array[] {
  const length = lengthOf(parts);
  const octets = uint(length, length < 0x100 ? 1 : 2);
  return [concat(length < 0x80 ? [tag, octets] : [tag, 0x80 | octets.length, octets]), ...parts];
}

export function der(tag: number, ...parts: Uint8Array[]): Uint8Array {
  return concat(derParts(tag, ...parts));
}
