/** The RTF in which Outlook keeps a mail's text: its compression (MS-OXRTFCP), and enough of its syntax to find armor. */
import { decodeOctets, utf8, viewOf } from "../openpgp/bytes.ts";

const WINDOW = 4096;
const HEAD = 16;
/** What the window holds at the start: section 2.1.2.1. */
const PRELOADED = utf8(
  "{\\rtf1\\ansi\\mac\\deff0\\deftab720{\\fonttbl;}{\\f0\\fnil \\froman \\fswiss \\fmodern \\fscript \\fdecor MS Sans SerifSymbolArialTimes New RomanCourier{\\colortbl\\red0\\green0\\blue0\r\n\\par \\pard\\plain\\f0\\fs20\\b\\i\\u\\tab\\tx",
);

export function decompressRtf(data: Uint8Array): Uint8Array {
  if (data.length < HEAD || decodeOctets(data.subarray(8, 12)) !== "LZFu") return data.subarray(HEAD);
  // Two bytes give at most 17, so a claim of more is false.
  const out = new Uint8Array(PRELOADED.length + Math.min(viewOf(data).getUint32(4, true), 9 * data.length));
  out.set(PRELOADED);
  let end = PRELOADED.length;
  for (let at = HEAD, flags = 1; at < data.length && end < out.length; flags >>= 1) {
    if (flags === 1) flags = 0x100 | data[at++];
    if (flags & 1) {
      const reference = (data[at++] << 8) | data[at++];
      const distance = (end - (reference >> 4)) & (WINDOW - 1);
      if (distance === 0) break;
      for (let left = (reference & 15) + 2; left > 0; left--, end++) out[end] = out[end - distance];
    } else out[end++] = data[at++];
  }
  return out.subarray(PRELOADED.length, end);
}

/** Rough: the names of fonts stay in it. */
export function rtfToText(rtf: string): string {
  return rtf.replace(
    /\{\\\*[^{}]*\}|\\(?:'([0-9a-f]{2})|([a-z]+)-?\d* ?|([\\{}]))|[{}\r\n]/gi,
    (_, code: string | undefined, word: string | undefined, escaped = "") => {
      if (code) return String.fromCharCode(Number.parseInt(code, 16));
      return word === "par" || word === "line" ? "\n" : word === "tab" ? "\t" : escaped;
    },
  );
}
