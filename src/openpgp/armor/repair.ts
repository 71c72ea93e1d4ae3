/**
 * Finds the data in armor whose lines mail software has rearranged. Line structure is not trusted at all: the text
 * is reduced to words, and the data is the longest run of base64 words at the end that yields whole packets.
 * Whatever stands before that run was headers.
 */
import { utf8 } from "../bytes.ts";
import { Base64Decoder } from "./base64.ts";

/** Tells whether bytes are a sequence of whole packets. */
export type PacketCheck = (data: Uint8Array) => boolean;

/** Words of the last header that look like base64, and so have to be tried as the start of the data. */
const MOST_STARTS = 32;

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
  for (let start = first; start < Math.min(first + MOST_STARTS, words.length); start++) {
    // A packet's first bit is set, so its first character is from the upper half of the alphabet.
    if (!/^[g-z0-9+/]/.test(words[start])) continue;
    const { data } = new Base64Decoder().push(utf8(words.slice(start).join("")));
    if (isWhole(data)) return data;
  }
  return undefined;
}

/** `body` is the text between the BEGIN and END lines. */
export function repair(body: string, isWhole: PacketCheck): Uint8Array | undefined {
  const plain = undoMarkup(body);
  return findData(plain, isWhole) ?? findData(undoMarkup(undoQuotedPrintable(body)), isWhole);
}
