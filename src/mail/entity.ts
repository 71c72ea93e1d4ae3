/**
 * The tree of a MIME message (RFC 2045 and 2046). postal-mime reads the headers and decodes the bodies. The tree is
 * cut here because a signature is over a part's exact bytes, which postal-mime does not give.
 */
import PostalMime, { type Address, addressParser, type Email } from "postal-mime";
import { concat, decodeOctets, decodeText, toBytes, utf8, viewOf } from "../openpgp/bytes.ts";
import { meter } from "../openpgp/limits.ts";
import { decodeCleanBase64 } from "./base64.ts";
import { decodeDeclared } from "./charset.ts";
import type { Envelope, Mailbox } from "./display-headers.ts";
import type { People } from "./part.ts";

const [LF, CR, DASH] = utf8("\n\r-");
/** A header takes more memory than its text, so a short one counts as this many bytes. */
const MIN_LINE_COST = 64;

const isBlankLine = (bytes: Uint8Array, at: number): boolean =>
  bytes[at] === LF || (bytes[at] === CR && bytes[at + 1] === LF);

/** Where the next line starts that begins with a dash, or -1. Base64 has none, so a large file is passed in one search. */
function nextDashedLine(body: Uint8Array, after: number): number {
  const view = viewOf(body);
  for (let at = after + 1; at < body.length; at++) {
    // Four octets at a time, for as long as none of them is a dash. That is three times as fast as `indexOf`.
    for (; at + 4 < body.length; at += 4) {
      const word = view.getInt32(at, true) ^ (0x01010101 * DASH);
      if ((word - 0x01010101) & ~word & 0x80808080) break;
    }
    if (body[at] === DASH && body[at - 1] === LF) return at;
  }
  return -1;
}

const mailboxes = (entries: readonly Address[] = []): Mailbox[] =>
  entries.flatMap((entry) => entry.group ?? [entry]).flatMap(({ name, address }) => (address ? { name, address } : []));

export class Entity {
  readonly raw: Uint8Array;
  readonly body: Uint8Array;
  /** In lower case, such as `text/plain`. */
  readonly type: string;
  readonly #head: Email;

  private constructor(raw: Uint8Array, body: Uint8Array, head: Email) {
    this.raw = raw;
    this.body = body;
    this.#head = head;
    this.type =
      /^\s*(?:x-file-)?([^\s;/]+\/[^\s;]+)/.exec(this.header("content-type") ?? "")?.[1].toLowerCase() ?? "text/plain";
  }

  static async parse(raw: Uint8Array): Promise<Entity> {
    const count = meter("mimeHeaderBytes");
    let line = 0;
    while (line < raw.length && !isBlankLine(raw, line)) {
      const next = raw.indexOf(LF, line) + 1 || raw.length;
      count(Math.max(next - line, MIN_LINE_COST));
      line = next;
    }
    const body = raw.subarray(raw.indexOf(LF, line) + 1 || raw.length);
    // postal-mime gives a file name only for a type that it does not show inline, so it is told of another.
    const headers = decodeText(raw.subarray(0, line));
    const asFile = headers.replace(/^(content-type:\s*)(text|message)\//im, "$1x-file-$2/");
    return new Entity(raw, body, await PostalMime.parse(`${asFile}\n`, { maxHeadersSize: Number.MAX_SAFE_INTEGER }));
  }

  headers(name: string): string[] {
    return this.#head.headers.filter(({ key }) => key === name).map(({ value }) => value);
  }

  header(name: string): string | undefined {
    return this.headers(name)[0];
  }

  /** A parameter of the Content-Type. */
  parameter(name: string): string | undefined {
    const parameters = (this.header("content-type") ?? "").matchAll(
      /;\s*([^\s=;]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s;]+))/g,
    );
    const found = [...parameters].find(([, key]) => key.toLowerCase() === name);
    return found && (found[2]?.replace(/\\(.)/g, "$1") ?? found[3]);
  }

  get subject(): string | undefined {
    return this.#head.subject;
  }

  /** As the Date header has it, or in ISO 8601 if that can be read. */
  get date(): string | undefined {
    return this.#head.date;
  }

  get sender(): string | undefined {
    return this.#head.from?.address?.toLowerCase();
  }

  get hasSeveralSenders(): boolean {
    return addressParser(this.headers("from").join(), { flatten: true }).filter(({ address }) => address).length > 1;
  }

  /** Everyone in From, To and Cc. */
  get participants(): string[] {
    const { from, to = [], cc = [] } = this.#head;
    return mailboxes([...(from ? [from] : []), ...to, ...cc]).map(({ address }) => address.toLowerCase());
  }

  get envelope(): Envelope {
    const { from, to, cc, date, subject, messageId, inReplyTo, references } = this.#head;
    const people = { from: mailboxes(from && [from])[0], to: mailboxes(to), cc: mailboxes(cc) };
    return { ...people, date, subject, messageId, inReplyTo, references };
  }

  get people(): People {
    const { from, to = [], cc = [] } = this.envelope;
    const all = [...to, ...cc, ...mailboxes(this.#head.bcc)];
    return { from, to: all.map(({ name, address }) => ({ name, address: address.toLowerCase() })) };
  }

  get filename(): string | undefined {
    return this.#head.attachments[0]?.filename ?? undefined;
  }

  get contentId(): string | undefined {
    return this.header("content-id")?.replace(/[\s<>]/g, "");
  }

  /** Whether it is meant to be read in place. */
  get isBodyText(): boolean {
    const attached = /^\s*attachment/i.test(this.header("content-disposition") ?? "");
    return (this.type === "text/plain" || this.type === "text/html") && !attached && !this.filename;
  }

  /** The parts of a multipart, each without the line break that belongs to the next boundary. */
  *split(): Generator<Uint8Array> {
    const boundary = this.parameter("boundary");
    if (!this.type.startsWith("multipart/") || !boundary) return;
    const { body } = this;
    const delimiter = utf8(`--${boundary}`);
    let start: number | undefined;
    for (let at = 0; at >= 0; at = nextDashedLine(body, at)) {
      if (!delimiter.every((octet, i) => body[at + i] === octet)) continue;
      const end = body.indexOf(LF, at) + 1 || body.length;
      const ending = /^(--)?[ \t]*(\r?\n)?$/.exec(decodeOctets(body.subarray(at + delimiter.length, end)));
      if (!ending) continue;
      if (start !== undefined) yield body.subarray(start, Math.max(start, at - (body[at - 2] === CR ? 2 : 1)));
      if (ending[1]) return;
      start = end;
    }
    if (start !== undefined) yield body.subarray(start);
  }

  /** The body with its transfer encoding undone. */
  async content(): Promise<Uint8Array> {
    const encoding = /base64|quoted-printable/i.exec(this.header("content-transfer-encoding") ?? "")?.[0];
    if (!encoding) return this.body;
    const clean = /^b/i.test(encoding) ? decodeCleanBase64(this.body) : undefined;
    if (clean) return clean;
    const head = utf8(`Content-Type: application/octet-stream\nContent-Transfer-Encoding: ${encoding}\n\n`);
    const [decoded] = (await PostalMime.parse(concat([head, this.body]))).attachments;
    return typeof decoded.content === "string" ? utf8(decoded.content) : toBytes(new Uint8Array(decoded.content));
  }

  /** A run of this part's content as text: decoded, with LF line ends, and with flowed lines joined. */
  async text(content: Uint8Array): Promise<string> {
    const text = decodeDeclared(content, this.parameter("charset")).replaceAll("\r\n", "\n");
    if (this.parameter("format")?.toLowerCase() !== "flowed") return text;
    const delsp = this.parameter("delsp")?.toLowerCase() === "yes" ? "yes" : "no";
    return (
      (await PostalMime.parse(`Content-Type: text/plain; charset=utf-8; format=flowed; delsp=${delsp}\n\n${text}`))
        .text ?? ""
    );
  }
}

/** The headers that text begins with, if nothing else stands before its first blank line. */
export function leadingHeaders(bytes: Uint8Array): string {
  let at = 0;
  while (at < bytes.length && !isBlankLine(bytes, at)) {
    const end = bytes.indexOf(LF, at) + 1;
    const start = decodeOctets(bytes.subarray(at, Math.min(end, at + 200)));
    if (!(/^[!-9;-~]+:/.test(start) || (at === 0 ? /^From / : /^[ \t]/).test(start))) return "";
    at = end;
  }
  return decodeOctets(bytes.subarray(0, at));
}

/** Whether text begins with headers that say what it holds. Less would not do: a writer's first lines would be lost. */
export function looksLikeMime(bytes: Uint8Array): boolean {
  return /^content-type:\s*\w+\//im.test(leadingHeaders(bytes));
}
