/**
 * Finds the data in armor whose lines mail software has rearranged. Line structure is not trusted at all: the text
 * is reduced to words, and the data is the longest run of base64 words at the end that yields whole packets.
 * Whatever stands before that run was headers. The data may also begin in the middle of a header's word.
 */
import { utf8 } from "../bytes.ts";
import { Base64Decoder, CRC_START, crc24 } from "./base64.ts";

/** Tells whether bytes are a sequence of whole packets. */
export type PacketCheck = (data: Uint8Array) => boolean;

/** Words of the last header that look like base64, and so have to be tried as the start of the data. */
const MAX_STARTS = 32;

/** Likewise its characters, where nothing parts it from the data. */
const MAX_OFFSETS = 256;

const decode = (text: string): Uint8Array => new Base64Decoder().push(utf8(text)).data;

/** A first packet without a length runs to the end of whatever follows, and so is easily met by chance. */
const hasLength = ([header]: Uint8Array): boolean => (header & 0xc3) !== 0x83;

/** An equals sign that ends a word is a soft line break, whatever has become of the line break itself. */
function undoQuotedPrintable(text: string): string {
  return text
    .replace(/(?<!=)=\s[\s>]*/g, "")
    .replace(/=([0-9A-F]{2})/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

function undoMarkup(text: string): string {
  return text
    .replace(/<wbr ?\/?>/gi, "")
    .replace(/<\/?[a-z][^<>]*>|&(?:nbsp|gt|#160);/gi, " ")
    .replace(/&#(\d{2}|x[0-9a-f]{2});/gi, (_, code: string) => String.fromCharCode(Number(`0${code}`)));
}

function findData(text: string, isWhole: PacketCheck): Uint8Array | undefined {
  const words = text.split(/[\s>\u0080-\uffff]+/).filter(Boolean);
  const first = words.findLastIndex((word) => !/^[A-Za-z0-9+/=]+$/.test(word)) + 1;
  for (let start = first; start < Math.min(first + MAX_STARTS, words.length); start++) {
    // A packet's first bit is set, so its first character is from the upper half of the alphabet.
    if (!/^[g-z0-9+/]/.test(words[start])) continue;
    const data = decode(words.slice(start).join(""));
    if (isWhole(data)) return data;
  }
  return undefined;
}

/** Data that begins somewhere on the last header's line. Where there is a checksum, it picks the place. */
function findJoinedData(text: string, isWhole: PacketCheck): Uint8Array | undefined {
  if (!text.includes(":")) return undefined;
  const lines = text.slice(text.lastIndexOf(":") + 1).replace(/[ \t>\u0080-\uffff]+/g, "");
  const joined = lines.replace(/\s+/g, "");
  const [tail, checksum] = /={0,2}(?:=([A-Za-z0-9+/]{4}))?$/.exec(joined.slice(-7)) ?? [""];
  const end = joined.length - tail.length;
  let first = end;
  while (first > 0 && /[A-Za-z0-9+/]/.test(joined[first - 1])) first--;
  const offsets = Math.min(lines.search(/[\r\n]|$/) - first, MAX_OFFSETS);
  if (offsets <= 0) return undefined;
  // Four characters are three bytes, so four decodings serve every offset.
  const decodings = [0, 1, 2, 3].map((shift) => decode(joined.slice(first + shift, end)));
  const whole = Array.from({ length: offsets }, (_, i) => decodings[i % 4].subarray(3 * (i >> 2))).filter(isWhole);
  if (!checksum) return whole.find(hasLength) ?? whole[0];
  const sum = decode(checksum).reduce((value, octet) => value * 256 + octet, 0);
  return whole.find((data) => crc24(CRC_START, data) === sum);
}

/** `body` is the text between the BEGIN and END lines. */
export function repair(body: string, isWhole: PacketCheck): Uint8Array | undefined {
  const plain = undoMarkup(body);
  const unquoted = (): string => undoMarkup(undoQuotedPrintable(body));
  const parted = findData(plain, isWhole) ?? findData(unquoted(), isWhole);
  const joined = findJoinedData(plain, isWhole) ?? findJoinedData(unquoted(), isWhole);
  // If a header has taken the first line, a later packet may still begin with a line of its own.
  return !parted || (joined && joined.length > parted.length && hasLength(joined)) ? joined : parted;
}
