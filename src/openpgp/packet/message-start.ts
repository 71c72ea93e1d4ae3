/** What the first packets of some bytes say about them. */
import { Reader } from "../bytes.ts";
import { attempt } from "../errors.ts";
import { Tag } from "../ids.ts";
import { isIgnorable, LITERAL_FORMATS, readHeader } from "./framing.ts";

const VERSIONS = [2, 3, 4, 5, 6];

/** The first octets that the packets at the start of a message or a key can have. */
const FIRST_OCTETS: Readonly<Record<number, Iterable<number> | undefined>> = {
  [Tag.publicKeySessionKey]: [2, 3, 6],
  [Tag.passwordSessionKey]: [4, 5, 6],
  [Tag.signature]: VERSIONS,
  [Tag.onePassSignature]: [3, 6],
  [Tag.publicKey]: VERSIONS,
  [Tag.secretKey]: VERSIONS,
  [Tag.compressed]: [0, 1, 2, 3],
  [Tag.literal]: LITERAL_FORMATS,
  [Tag.protectedData]: [1, 2],
  [Tag.libreOcbData]: [1],
};

/** The first packet that begins as its type does, as far as the packets before it can be stepped over. */
function firstKnown(bytes: Uint8Array): { tag: number; first?: number } | undefined {
  const reader = new Reader(bytes);
  const found = attempt(() => {
    for (;;) {
      const { tag, length } = readHeader(reader);
      const first = bytes[reader.offset];
      if ([...(FIRST_OCTETS[tag] ?? [])].includes(first)) return { tag, first };
      // Padding can reach beyond the part of a long input that is at hand.
      if (isIgnorable(tag) && tag !== Tag.marker && length >= 1 << 16 && length > reader.remaining) return { tag };
      reader.take(length);
    }
  });
  return found instanceof Error ? undefined : found;
}

/** Half of all binary files begin with an octet that could start a packet, but few go on as one does. */
export const beginsLikeOpenPgp = (bytes: Uint8Array): boolean => firstKnown(bytes) !== undefined;

/** Whether only programs that know RFC 9580 can read the packets. Its section 6.1 then forbids the armor's checksum. */
export function beginsWithVersion6(bytes: Uint8Array): boolean {
  const { tag, first } = firstKnown(bytes) ?? {};
  return first === (tag === Tag.protectedData ? 2 : 6);
}
