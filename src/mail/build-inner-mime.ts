/** Builds the MIME entity that goes inside a PGP/MIME mail, with its headers protected. */
import type { Attachment } from "./part.ts";
import { encodedWords, type MimeNode, serialize, withParameters } from "./serialize-mime.ts";

export interface OutgoingMail {
  readonly from?: string;
  readonly to: readonly string[];
  readonly cc: readonly string[];
  readonly subject: string;
  /** What the mail has outside the encryption. Absent if its outer headers are not known: only a subject then goes in. */
  readonly outerSubject?: string;
  readonly date: Date;
  readonly text: string;
  /** The same text with its formatting, as the content of a `body`. */
  readonly html?: string;
  /** Those that `html` names by their content ids. */
  readonly pictures?: readonly Attachment[];
  readonly attachments: readonly Attachment[];
}

function attachmentNode({ name, type, data }: Attachment): MimeNode {
  const disposition = withParameters("attachment", { filename: name });
  return { kind: "binary", type, data, headers: [`Content-Disposition: ${disposition}`] };
}

function pictureNode({ name, type, data, contentId = "" }: Attachment): MimeNode {
  const disposition = withParameters("inline", { filename: name });
  const id = contentId.replace(/[^!-;=?-~]/g, "");
  return { kind: "binary", type, data, headers: [`Content-ID: <${id}>`, `Content-Disposition: ${disposition}`] };
}

const STYLE =
  "blockquote{margin:0;padding-left:1ex;border-left:2px solid #ccc}td,th{padding:2px 8px}img{max-width:100%}";

export const htmlDocument = (body: string): string =>
  `<!doctype html>\n<html><head><meta charset="utf-8"><style>${STYLE}</style></head><body>${body}</body></html>\n`;

/** RFC 2046 section 5.1.4 puts the richer alternative last, and RFC 2387 the pictures beside it. */
function bodyNode({ text, html, pictures = [] }: OutgoingMail): MimeNode {
  const plain: MimeNode = { kind: "text", subtype: "plain", text, headers: [] };
  if (!html) return plain;
  const formatted: MimeNode = { kind: "text", subtype: "html", text: htmlDocument(html), headers: [] };
  const related: MimeNode = {
    kind: "multipart",
    subtype: "related",
    parameters: { type: "text/html" },
    headers: [],
    parts: [formatted, ...pictures.map(pictureNode)],
  };
  const parts = [plain, pictures.length > 0 ? related : formatted];
  return { kind: "multipart", subtype: "alternative", parameters: {}, headers: [], parts };
}

function addressHeader(name: string, addresses: readonly string[]): string[] {
  const sound = addresses.filter((address) => /^[^\s\p{Cc}<>"(),;:]+@[^\s\p{Cc}<>"(),;:]+$/u.test(address));
  return sound.length > 0 ? [`${name}: ${sound.join(",\r\n ")}`] : [];
}

/**
 * RFC 9788 section 5.2.1, beside the older `protected-headers`, by which Thunderbird reads. There is no legacy display
 * element, which such programs would show as a second subject. Bcc has no place here, since all read the same entity.
 */
export function writeMime(mail: OutgoingMail): string {
  const { from, to, cc, subject, outerSubject, date, attachments } = mail;
  const parts = [bodyNode(mail), ...attachments.map(attachmentNode)];
  if (outerSubject === undefined) {
    const headers = subject ? [`Subject: ${encodedWords(subject)}`] : [];
    const parameters = { ...(subject && { "protected-headers": "v1" }) };
    return serialize({ kind: "multipart", subtype: "mixed", parameters, headers, parts });
  }
  const exposed = [
    ...addressHeader("From", from ? [from] : []),
    ...addressHeader("To", to),
    ...addressHeader("Cc", cc),
    `Date: ${date.toUTCString().replace("GMT", "+0000")}`,
  ];
  const outer = [...exposed, `Subject: ${encodedWords(outerSubject)}`];
  return serialize({
    kind: "multipart",
    subtype: "mixed",
    parameters: { "protected-headers": "v1", hp: "cipher" },
    headers: [...exposed, `Subject: ${encodedWords(subject)}`, ...outer.map((field) => `HP-Outer: ${field}`)],
    parts,
  });
}
