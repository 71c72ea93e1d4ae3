/** Writes a mail as it reads once it is open, for any program to show: RFC 5322. */
import { decodeOctets, utf8 } from "../openpgp/bytes.ts";
import type { Envelope, Mailbox } from "./display-headers.ts";
import type { Attachment, Body } from "./part.ts";
import { plainTextOf } from "./plain-text.ts";
import { encodedWords, type MimeNode, serialize, withParameters } from "./serialize-mime.ts";

export interface DecryptedPart {
  /** Words to stand above it, where one status does not speak for all of the mail. */
  readonly label?: string;
  readonly bodies: readonly Body[];
  readonly files: readonly Attachment[];
}

const textNode = (text: string, subtype = "plain"): MimeNode => ({ kind: "text", subtype, text, headers: [] });

/** A mail with other octets or longer lines is kept exact, as a file. */
const isSevenBit = (text: string): boolean => !/[^\t\n\r -~]/.test(text) && !/^.{999}/m.test(text);

function fileNode(file: Attachment, place: "inline" | "attachment"): MimeNode {
  const { name, type, data, contentId, charset, method } = file;
  const id = contentId && /^[!-~]+$/.test(contentId) ? [`Content-ID: <${contentId}>`] : [];
  const disposition = withParameters(place, { filename: name });
  const headers = [`Content-Disposition: ${disposition}`, ...id];
  const text = type === "message/rfc822" && decodeOctets(data);
  if (text && isSevenBit(text)) return { kind: "message", text, headers };
  return {
    kind: "binary",
    type,
    parameters: { ...(charset && { charset }), ...(method && { method }) },
    data,
    headers,
  };
}

const joined = (subtype: string, parts: MimeNode[]): MimeNode =>
  parts.length > 1 ? { kind: "multipart", subtype, parameters: {}, headers: [], parts } : (parts[0] ?? textNode(""));

function nodesOf({ label, bodies, files }: DecryptedPart, isAlone: boolean): MimeNode[] {
  const first = isAlone ? bodies.find(({ html }) => html !== undefined) : undefined;
  const pictures = files.filter(({ contentId, type }) => first && contentId && type.startsWith("image/"));
  const shown = bodies.flatMap((body): MimeNode[] => {
    const { html, text = plainTextOf(html ?? "") } = body;
    if (html === undefined) return [textNode(text)];
    // Some programs join all HTML into one document, where a stranger's open tag would take in the decrypted text.
    if (!isAlone)
      return [
        textNode(text),
        fileNode({ name: "part.html", type: "text/html", data: utf8(`\ufeff${html}`) }, "attachment"),
      ];
    const own = body === first ? pictures.map((picture) => fileNode(picture, "inline")) : [];
    return [joined("alternative", [textNode(text), joined("related", [textNode(html, "html"), ...own])])];
  });
  const attached = files.filter((file) => !pictures.includes(file)).map((file) => fileNode(file, "attachment"));
  return [...(label ? [textNode(`[${label}]\n`)] : []), ...shown, ...attached];
}

/** `headers` are whole fields, already encoded. */
export function writeDecrypted(headers: readonly string[], parts: readonly DecryptedPart[]): Uint8Array {
  const isAlone = parts.filter(({ bodies }) => bodies.length > 0).length <= 1;
  const nodes = parts.flatMap((part) => nodesOf(part, isAlone));
  // A file by itself would be taken for the mail's text.
  const content = joined(
    "mixed",
    nodes[0]?.kind === "binary" || nodes[0]?.kind === "message" ? [textNode(""), ...nodes] : nodes,
  );
  return utf8([...headers, "MIME-Version: 1.0", serialize(content)].join("\r\n"));
}

function mailbox({ name = "", address }: Mailbox): string {
  const angled = `<${address.replace(/[\p{Cc}<>]/gu, "")}>`;
  const words = encodedWords(name);
  return name ? `${words === name ? `"${name.replace(/["\\]/g, "\\$&")}"` : words} ${angled}` : angled;
}

/** What is not known is left out, and not made up. */
export function headersOf({ from, to = [], cc = [], date = "", subject, ...thread }: Envelope): string[] {
  const people = (list: readonly Mailbox[]): string => list.map(mailbox).join(",\r\n ");
  const ids = (value = ""): string | undefined => value.match(/<[!-;=?-~]+>/g)?.join("\r\n ");
  const time = new Date(date);
  return Object.entries({
    From: people(from ? [from] : []),
    To: people(to),
    Cc: people(cc),
    Date: Number.isNaN(Number(time)) ? date.replace(/[^ -~]/g, "") : time.toUTCString().replace("GMT", "+0000"),
    Subject: encodedWords(subject ?? ""),
    "Message-ID": ids(thread.messageId),
    "In-Reply-To": ids(thread.inReplyTo),
    References: ids(thread.references),
  }).flatMap(([name, value]) => (value ? `${name}: ${value}` : []));
}
