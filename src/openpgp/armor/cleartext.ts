/** The Cleartext Signature Framework: RFC 9580 section 7. It works on bytes, since old mail is not UTF-8. */
import { concat, decodeOctets, utf8 } from "../bytes.ts";
import { malformed } from "../errors.ts";
import { severalMessages } from "./read.ts";

const BEGIN = "-----BEGIN PGP SIGNED MESSAGE-----";
const SIGNATURE = "-----BEGIN PGP SIGNATURE-----";
const HASH_NAME = /^ ?(?:MD5|SHA1|RIPEMD160|SHA(?:224|256|384|512)|SHA3-(?:256|512)) ?$/;
const [TAB, LF, CR, SPACE, DASH] = utf8("\t\n\r -");

/** Lines without their ends and without the trailing blanks that the signature does not cover. */
function* splitLines(text: Uint8Array, separator = LF): Generator<Uint8Array> {
  for (let start = 0; start <= text.length; ) {
    const found = text.indexOf(separator, start);
    const next = found < 0 ? text.length : found;
    let end = next;
    while (end > start && (text[end - 1] === SPACE || text[end - 1] === TAB || text[end - 1] === CR)) end--;
    yield text.subarray(start, end);
    start = next + 1;
  }
}

/** Joins lines as they come: an object for each would take a hundred times the memory of a text of empty lines. */
function joinLines(lines: Iterable<Uint8Array>, maxBytes: number): Uint8Array {
  const text = new Uint8Array(maxBytes + 1);
  let length = 0;
  for (const line of lines) {
    text.set(line, length);
    length += line.length;
    text[length++] = LF;
  }
  return text.slice(0, Math.max(length - 1, 0));
}

const isLine = (line: Uint8Array, text: string): boolean => line.length === text.length && decodeOctets(line) === text;

function isHashHeader(line: string): boolean {
  const names = line.slice("Hash: ".length).split(",");
  return line.startsWith("Hash: ") && names.every((name) => HASH_NAME.test(name));
}

/** The text as a cleartext signature covers it, with LF line ends. */
export function signedForm(text: Uint8Array): Uint8Array {
  return joinLines(splitLines(text), text.length);
}

function* escapeDashes(text: Uint8Array): Generator<Uint8Array> {
  for (const line of splitLines(text)) {
    yield line[0] === DASH || isLine(line.subarray(0, 5), "From ") ? concat([DASH, SPACE, line]) : line;
  }
}

/** `hashNames` go into the header that older programs need. */
export function writeCleartext(text: Uint8Array, hashNames: readonly string[], armoredSignatures: string): Uint8Array {
  const header = hashNames.length > 0 ? `Hash: ${[...new Set(hashNames)].join(",")}\n` : "";
  // A line of one dash grows the most: from two octets to four.
  const escaped = joinLines(escapeDashes(text), 2 * text.length + 2);
  return concat([utf8(`${BEGIN}\n${header}\n`), escaped, LF, utf8(armoredSignatures)]);
}

/** The lines before `last`, or all that are left. `lines` stays open for the next part. */
function* until(lines: Iterator<Uint8Array>, last?: string): Generator<Uint8Array> {
  for (let next = lines.next(); !next.done; next = lines.next()) {
    if (last !== undefined && isLine(next.value, last)) return;
    if (isLine(next.value, BEGIN)) throw severalMessages();
    yield next.value;
  }
  if (last !== undefined) throw malformed("The signed message is cut short: its signature is missing");
}

function* unescapeDashes(lines: Iterable<Uint8Array>): Generator<Uint8Array> {
  for (const line of lines)
    yield line[0] === DASH && (line.length === 1 || line[1] === SPACE) ? line.subarray(2) : line;
}

/** Whether a cleartext message begins anywhere in the input, be it quoted or damaged. */
export function mentionsCleartext(input: Uint8Array): boolean {
  return decodeOctets(input).includes(BEGIN);
}

/** Splits a cleartext message into the signed text and the signatures' armor, or gives `undefined` if there is none. */
export function readCleartext(input: Uint8Array): { text: Uint8Array; signatures: Uint8Array } | undefined {
  const lines = splitLines(input, input.includes(LF) ? LF : CR);
  let first = lines.next();
  while (!first.done && !isLine(first.value, BEGIN)) first = lines.next();
  if (first.done) return undefined;
  for (const header of until(lines, "")) {
    if (!isHashHeader(decodeOctets(header))) {
      throw malformed("The signed message has stray text among its headers, which its signature does not cover");
    }
  }
  const text = joinLines(unescapeDashes(until(lines, SIGNATURE)), input.length);
  return { text, signatures: concat([utf8(`${SIGNATURE}\n`), joinLines(until(lines), input.length)]) };
}
