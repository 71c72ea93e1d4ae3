/** Serializes a tree of MIME parts. It is all 7-bit with CRLF, as RFC 3156 sections 3 and 6.2 ask of signed content. */
import { randomBytes, toHex, utf8 } from "../openpgp/bytes.ts";

export type MimeNode = {
  /** Whole fields, already encoded. The type and the transfer encoding follow from the node. */
  readonly headers: readonly string[];
} & (
  | { readonly kind: "text"; readonly subtype: string; readonly text: string }
  | {
      readonly kind: "binary";
      readonly type: string;
      readonly parameters?: Readonly<Record<string, string>>;
      readonly data: Uint8Array;
    }
  /** A whole mail, which has to be 7-bit in lines of at most 998. */
  | { readonly kind: "message"; readonly text: string }
  | {
      readonly kind: "multipart";
      readonly subtype: string;
      readonly parameters: Readonly<Record<string, string>>;
      readonly parts: readonly MimeNode[];
    }
);

const CRLF = "\r\n";
/** With its marks, and behind the longest name of a field, an encoded word fits a line of 76. */
const WORD_LENGTH = 45;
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

/**
 * RFC 2047. Each word holds whole characters. Nothing in a subject can end its header. It is the Q encoding, since GMime
 * joins words in base64 and then stops at the first one's padding.
 */
export function encodedWords(text: string): string {
  if (/^[ -~]{0,68}$/.test(text) && !text.includes("=?")) return text;
  const words = [""];
  for (const character of text.replace(/\p{Cc}+/gu, " ")) {
    const encoded = character === " " ? "_" : /[A-Za-z0-9]/.test(character) ? character : hex("=", character);
    const last = words.length - 1;
    if (words[last].length + encoded.length > WORD_LENGTH) words.push(encoded);
    else words[last] += encoded;
  }
  return words.map((word) => `=?utf-8?Q?${word}?=`).join(`${CRLF} `);
}

/** RFC 2231, for a name that cannot stand in quotes as it is. */
function parameter(name: string, value: string): string {
  if (/^[\w .,()+/-]{1,60}$/.test(value)) return `${name}="${value}"`;
  const encoded = value.replace(/[^\w.-]+/gu, (found) => hex("%", found));
  const pieces = encoded.match(/(?:%..|[^%]){1,18}/g) ?? [""];
  if (pieces.length === 1) return `${name}*=utf-8''${encoded}`;
  return pieces.map((piece, i) => `${name}*${i}*=${i ? "" : "utf-8''"}${piece}`).join(`;${CRLF} `);
}

/** A field's value with its parameters, each on a line of its own. */
export function withParameters(value: string, parameters: Readonly<Record<string, string>>): string {
  return [value, ...Object.entries(parameters).map(([name, text]) => parameter(name, text))].join(`;${CRLF} `);
}

function entity(type: string, headers: readonly string[], body: string): string {
  return [`Content-Type: ${type}`, ...headers, "", body].join(CRLF);
}

export function serialize(node: MimeNode): string {
  const encodedAs = (encoding: string): string[] => [...node.headers, `Content-Transfer-Encoding: ${encoding}`];
  switch (node.kind) {
    case "text":
      return entity(`text/${node.subtype}; charset=utf-8`, encodedAs("quoted-printable"), quotedPrintable(node.text));
    case "binary": {
      // RFC 2046 allows no base64 for the types that hold other entities.
      const isUsable = /^(?!message\/|multipart\/)[\w.+-]+\/[\w.+-]+$/i.test(node.type);
      const type = withParameters(isUsable ? node.type : "application/octet-stream", node.parameters ?? {});
      return entity(type, encodedAs("base64"), base64(node.data));
    }
    case "message":
      return entity("message/rfc822", encodedAs("7bit"), node.text.replace(/\r?\n/g, CRLF));
    case "multipart": {
      // Neither quoted-printable nor base64 can hold "=_".
      const boundary = `=_${toHex(randomBytes(12))}`;
      const type = withParameters(`multipart/${node.subtype}; boundary="${boundary}"`, node.parameters);
      const parts = node.parts.map((part) => `--${boundary}${CRLF}${serialize(part)}${CRLF}`);
      return entity(type, node.headers, `${parts.join("")}--${boundary}--${CRLF}`);
    }
  }
}
