/** The mails in a file as programs save it: .eml, Apple's .emlx, or an mbox (RFC 4155), with any kind of line end. */
import { decodeOctets } from "../openpgp/bytes.ts";
import { leadingHeaders } from "./entity.ts";

const [LF, CR] = [10, 13];
const MAIL_HEADER = /^(content-type:\s*\w+\/|mime-version:|message-id:|received:|from:.*(\r?\n[ \t].*)?@)/im;
/** Blank lines, then the length that an .emlx begins with, then an mbox's first line. */
const PREFIX = /^\s*(\d+[ \t]*\r?\n\s*)?(From .*\r?\n)?/;

/** CR alone and CR CR LF become CR LF, if that is how the first lines end. */
function withMailLineEnds(bytes: Uint8Array): Uint8Array {
  if (!/^\s*[ -~]+\r(?!\n)/.test(decodeOctets(bytes.subarray(0, 4096)))) return bytes;
  const out = new Uint8Array(2 * bytes.length);
  let length = 0;
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i] === CR && bytes[i + 1] === CR && bytes[i + 2] === LF) continue;
    out[length++] = bytes[i];
    if (bytes[i] === CR && bytes[i + 1] !== LF) out[length++] = LF;
  }
  return out.subarray(0, length);
}

/** An .emlx ends with a list of properties. Its stated length is not used, since changed line ends make it false. */
function withoutProperties(bytes: Uint8Array): Uint8Array {
  const text = decodeOctets(bytes);
  return /<\/plist>\s*$/.test(text.slice(-64)) ? bytes.subarray(0, text.lastIndexOf("<?xml")) : bytes;
}

function splitMbox(bytes: Uint8Array): Uint8Array[] {
  const mails: Uint8Array[] = [];
  let start = 0;
  for (const { 0: line, index } of decodeOctets(bytes).matchAll(/(?<=\n)From .*\r?\n/g)) {
    if (!MAIL_HEADER.test(leadingHeaders(bytes.subarray(index + line.length)))) continue;
    mails.push(bytes.subarray(start, index));
    start = index + line.length;
  }
  return [...mails, bytes.subarray(start)];
}

/** None, if the file is something else. */
export function savedMails(name: string, file: Uint8Array): Uint8Array[] {
  const bytes = withMailLineEnds(file);
  const [prefix = "", length, separator] = PREFIX.exec(decodeOctets(bytes.subarray(0, 4096))) ?? [];
  const rest = bytes.subarray(prefix.length);
  const headers = leadingHeaders(rest);
  if (!(MAIL_HEADER.test(headers) || (headers && /\.(emlx?|mbox)$/i.test(name)))) return [];
  return length ? [withoutProperties(rest)] : separator ? splitMbox(rest) : [rest];
}
