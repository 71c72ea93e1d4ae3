/** The Cleartext Signature Framework: RFC 9580 section 7. It works on bytes, since old mail is not UTF-8. */
import { concat, decodeOctets, utf8 } from "../bytes.ts";
import { malformed } from "../errors.ts";
import { severalMessages } from "./read.ts";

const BEGIN = "-----BEGIN PGP SIGNED MESSAGE-----";
const SIGNATURE = "-----BEGIN PGP SIGNATURE-----";
const HASH_NAME = "(?:MD5|SHA1|RIPEMD160|SHA(?:224|256|384|512)|SHA3-(?:256|512))";
const HASH_HEADER = new RegExp(`^Hash: ${HASH_NAME}(?: ?, ?${HASH_NAME})*$`);
const [TAB, LF, CR, SPACE, DASH] = utf8("\t\n\r -");

/** Lines without their ends and without the trailing blanks that the signature does not cover. */
function splitLines(text: Uint8Array, separator = LF): Uint8Array[] {
  const lines: Uint8Array[] = [];
  for (let start = 0; start <= text.length; ) {
    const found = text.indexOf(separator, start);
    const next = found < 0 ? text.length : found;
    let end = next;
    while (end > start && (text[end - 1] === SPACE || text[end - 1] === TAB || text[end - 1] === CR)) end--;
    lines.push(text.subarray(start, end));
    start = next + 1;
  }
  return lines;
}

function joinLines(lines: readonly Uint8Array[]): Uint8Array {
  return concat(lines.flatMap((line, i) => (i === 0 ? [line] : [LF, line])));
}

const isLine = (line: Uint8Array, text: string): boolean => line.length === text.length && decodeOctets(line) === text;

/** The text as a cleartext signature covers it, with LF line ends. */
export function signedForm(text: Uint8Array): Uint8Array {
  return joinLines(splitLines(text));
}

/** `hashNames` go into the header that older programs need. */
export function writeCleartext(text: Uint8Array, hashNames: readonly string[], armoredSignatures: string): Uint8Array {
  const header = hashNames.length > 0 ? `Hash: ${[...new Set(hashNames)].join(",")}\n` : "";
  const escaped = splitLines(text).map((line) =>
    line[0] === DASH || isLine(line.subarray(0, 5), "From ") ? concat([DASH, SPACE, line]) : line,
  );
  return concat([utf8(`${BEGIN}\n${header}\n`), joinLines(escaped), LF, utf8(armoredSignatures)]);
}

/** Splits a cleartext message into the signed text and the signatures' armor, or gives `undefined` if there is none. */
export function readCleartext(input: Uint8Array): { text: Uint8Array; signatures: Uint8Array } | undefined {
  if (!decodeOctets(input).includes(BEGIN)) return undefined;
  const lines = splitLines(input, input.includes(LF) ? LF : CR);
  const find = (text: string, from: number): number => lines.findIndex((line, i) => i >= from && isLine(line, text));
  const begin = find(BEGIN, 0);
  if (begin < 0) throw malformed("The signed text was indented, quoted or rewrapped, so it cannot be checked");
  const blank = find("", begin);
  const signature = find(SIGNATURE, begin);
  if (signature < 0) throw malformed("The signed message is cut short: its signature is missing");
  const headers = lines.slice(begin + 1, blank);
  if (blank < 0 || blank > signature || !headers.every((line) => HASH_HEADER.test(decodeOctets(line)))) {
    throw malformed("The signed message has stray text among its headers, which its signature does not cover");
  }
  if (find(BEGIN, begin + 1) >= 0) throw severalMessages();
  const unescaped = lines
    .slice(blank + 1, signature)
    .map((line) => (line[0] === DASH && (line.length === 1 || line[1] === SPACE) ? line.subarray(2) : line));
  return { text: joinLines(unescaped), signatures: joinLines(lines.slice(signature)) };
}
