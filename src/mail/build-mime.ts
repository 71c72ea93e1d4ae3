/**
 * Writes the MIME entity that goes inside a PGP/MIME mail, with its headers protected. It is all 7-bit with CRLF, as
 * RFC 3156 sections 3 and 6.2 ask of signed content.
 */
import { randomBytes, toHex, utf8 } from "../openpgp/bytes.ts";
import type { Attachment } from "./part.ts";

export interface OutgoingMail {
  readonly from?: string;
  readonly to: readonly string[];
  readonly cc: readonly string[];
  readonly subject: string;
  readonly date: Date;
  readonly text: string;
  readonly attachments: readonly Attachment[];
}

const CRLF = "\r\n";
const hex = (mark: string, text: string): string => toHex(utf8(text)).toUpperCase().replace(/../g, `${mark}$&`);

function base64(bytes: Uint8Array): string {
  const lines = [];
  for (let i = 0; i < bytes.length; i += 57)
    lines.push(btoa(String.fromCharCode.apply(null, bytes.subarray(i, i + 57) as never)));
  return lines.join(CRLF);
}

/** RFC 2045 section 6.7. A long line is broken after a space where it has one. */
function quotedPrintable(text: string): string {
  const encode = (line: string): string =>
    line
      .replace(/[^\t -<>-~]+|[\t ]$|F(?=rom )/gu, (found) => hex("=", found))
      .replace(/(?=.{77})(?:.{1,74} |.{73,75}(?<!=.?))/g, `$&=${CRLF}`);
  return text.split(/\r?\n/).map(encode).join(CRLF);
}

/** RFC 2047. Each word holds whole characters. Nothing in a subject can end its header. */
function encodedWords(text: string): string {
  if (/^[ -~]{0,68}$/.test(text) && !text.includes("=?")) return text;
  const words = text.replace(/\p{Cc}+/gu, " ").match(/.{1,9}/gsu) ?? [];
  return words.map((word) => `=?utf-8?B?${base64(utf8(word))}?=`).join(`${CRLF} `);
}

/** RFC 2231, for a name that cannot stand in quotes as it is. */
function parameter(name: string, value: string): string {
  if (/^[\w .,()+-]{1,60}$/.test(value)) return `${name}="${value}"`;
  const encoded = value.replace(/[^\w.-]+/gu, (found) => hex("%", found));
  const pieces = encoded.match(/(?:%..|[^%]){1,18}/g) ?? [""];
  if (pieces.length === 1) return `${name}*=utf-8''${encoded}`;
  return pieces.map((piece, i) => `${name}*${i}*=${i ? "" : "utf-8''"}${piece}`).join(`;${CRLF} `);
}

function entity(headers: readonly string[], body: string): string {
  return [...headers, "", body].join(CRLF);
}

function filePart({ name, type, data }: Attachment): string {
  // RFC 2046 allows no base64 for the types that hold other entities.
  const isUsable = /^(?!message\/|multipart\/)[\w.+-]+\/[\w.+-]+$/i.test(type);
  return entity(
    [
      `Content-Type: ${isUsable ? type : "application/octet-stream"}`,
      `Content-Disposition: attachment;${CRLF} ${parameter("filename", name)}`,
      "Content-Transfer-Encoding: base64",
    ],
    base64(data),
  );
}

function addressHeader(name: string, addresses: readonly string[]): string[] {
  const sound = addresses.filter((address) => /^[^\s\p{Cc}<>"(),;:]+@[^\s\p{Cc}<>"(),;:]+$/u.test(address));
  return sound.length > 0 ? [`${name}: ${sound.join(`,${CRLF} `)}`] : [];
}

/** Bcc has no place here, since every recipient reads the same entity. */
export function writeMime({ from, to, cc, subject, date, text, attachments }: OutgoingMail): string {
  const headers = [
    ...addressHeader("From", from ? [from] : []),
    ...addressHeader("To", to),
    ...addressHeader("Cc", cc),
    `Subject: ${encodedWords(subject)}`,
    `Date: ${date.toUTCString().replace("GMT", "+0000")}`,
  ];
  const boundary = `=_${toHex(randomBytes(12))}`;
  const body = entity(
    ["Content-Type: text/plain; charset=utf-8", "Content-Transfer-Encoding: quoted-printable"],
    quotedPrintable(text),
  );
  const parts = [body, ...attachments.map(filePart)].map((part) => `--${boundary}${CRLF}${part}${CRLF}`);
  return entity(
    [`Content-Type: multipart/mixed; boundary="${boundary}";${CRLF} protected-headers="v1"`, ...headers],
    `${parts.join("")}--${boundary}--${CRLF}`,
  );
}
