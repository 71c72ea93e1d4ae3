/** Packet headers and lengths, for packets that are held whole: RFC 9580 section 4. */
import { concat, Reader, uint, utf8 } from "../bytes.ts";
import { attempt, malformed } from "../errors.ts";
import { Tag } from "../ids.ts";

export interface Packet {
  readonly tag: number;
  readonly body: Uint8Array;
  /** The header that the packet was read with, so that it can be written back byte for byte. */
  readonly header?: Uint8Array;
}

/** How lengths are written. `legacy` reaches only the packet types below 16, and the others stay `current`. */
export type PacketFormat = "as-read" | "current" | "legacy";

export interface BodyLength {
  /** Infinite for a legacy packet that runs to the end of its input. */
  readonly length: number;
  /** Another length follows these bytes. */
  readonly partial: boolean;
}

export const LONGEST_HEADER = 6;

const DATA_TAGS: readonly number[] = [
  Tag.compressed,
  Tag.unprotectedData,
  Tag.literal,
  Tag.protectedData,
  Tag.libreOcbData,
];

export function isDataPacket(tag: number): boolean {
  return DATA_TAGS.includes(tag);
}

/** Markers, padding and unknown non-critical packets may stand anywhere, and mean nothing. */
export function isIgnorable(tag: number): boolean {
  return tag === Tag.marker || tag === Tag.padding || tag >= 40;
}

/** The one-, two- and five-octet lengths, which subpackets use as well. */
export function readLength(reader: Reader, first = reader.uint()): number {
  if (first < 192) return first;
  return first < 255 ? ((first - 192) << 8) + reader.uint() + 192 : reader.uint(4);
}

export function writeLength(length: number): Uint8Array {
  if (length < 192) return uint(length, 1);
  return length < 8384 ? uint(length - 192 + (192 << 8), 2) : concat([255, uint(length, 4)]);
}

export function readBodyLength(reader: Reader): BodyLength {
  const first = reader.uint();
  const partial = first >= 224 && first < 255;
  return { length: partial ? 2 ** (first & 31) : readLength(reader, first), partial };
}

export function readHeader(reader: Reader): BodyLength & { tag: number } {
  const first = reader.uint();
  if (first < 0x80) throw malformed("The data holds something that is not an OpenPGP packet");
  const current = first >= 0xc0;
  const tag = current ? first & 63 : (first >> 2) & 15;
  const legacyLength = (): number => ((first & 3) === 3 ? Number.POSITIVE_INFINITY : reader.uint(1 << (first & 3)));
  const { length, partial } = current ? readBodyLength(reader) : { length: legacyLength(), partial: false };
  if (partial && !isDataPacket(tag)) throw malformed(`A packet of type ${tag} has a partial length`);
  return { tag, length, partial };
}

/** Gives each whole packet, and then throws if the rest is broken. Data packets in parts give their first part. */
export function* splitPackets(bytes: Uint8Array): Generator<Packet> {
  const reader = new Reader(bytes);
  while (reader.remaining > 0) {
    const start = reader.offset;
    let { tag, length, partial } = readHeader(reader);
    const definite = Number.isFinite(length);
    const header = definite && !partial ? bytes.subarray(start, reader.offset) : undefined;
    const body = definite ? reader.take(length) : reader.rest();
    while (partial) {
      ({ length, partial } = readBodyLength(reader));
      reader.take(length);
    }
    yield { tag, body, header };
  }
}

const KNOWN_TAGS: readonly number[] = Object.values(Tag);

export const LITERAL_FORMATS = utf8("btulm1");

/** A packet without a definite length would fit almost any bytes, so it has to begin as its type does. */
function isPlausible({ tag, header, body: [first] }: Packet, previous: number | undefined): boolean {
  if (header) return previous !== undefined || KNOWN_TAGS.includes(tag);
  if (tag === Tag.compressed) return first <= 3;
  if (tag === Tag.literal) return LITERAL_FORMATS.includes(first);
  if (tag === Tag.protectedData || tag === Tag.libreOcbData) return first === 1 || first === 2;
  return tag === Tag.unprotectedData && (previous === Tag.publicKeySessionKey || previous === Tag.passwordSessionKey);
}

/** Whether the bytes are whole packets, and begin as some OpenPGP object can. */
export function isPacketSequence(bytes: Uint8Array): boolean {
  const verdict = attempt(() => {
    let previous: number | undefined;
    for (const packet of splitPackets(bytes)) {
      if (packet.header && isIgnorable(packet.tag)) continue;
      if (!isPlausible(packet, previous)) return false;
      previous = packet.tag;
    }
    return previous !== undefined;
  });
  return verdict === true;
}

function legacyHeader(tag: number, length: number): Uint8Array {
  const lengthType = length < 1 << 8 ? 0 : length < 1 << 16 ? 1 : 2;
  return concat([0x80 | (tag << 2) | lengthType, uint(length, 1 << lengthType)]);
}

export function writePackets(packets: readonly Packet[], format: PacketFormat = "as-read"): Uint8Array {
  return concat(
    packets.flatMap(({ tag, body, header }) => {
      if (format === "as-read" && header) return [header, body];
      if (format === "legacy" && tag < 16) return [legacyHeader(tag, body.length), body];
      return [0xc0 | tag, writeLength(body.length), body];
    }),
  );
}
