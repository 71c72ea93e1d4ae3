/** Which of a site's downloads may be OpenPGP. The worker has the last word, once it has the bytes. */
import { startsAsMail } from "./mail-source.ts";

/** A download that the browser has reported. `started` is in milliseconds since 1970, as all times here. */
export interface SeenDownload {
  readonly url: string;
  readonly name: string;
  readonly started: number;
}

/** A caught file, which the worker keeps until it locks. */
export interface KeptFile {
  readonly id: string;
  readonly name: string;
  /** It is a whole mail, so that no attachment is missing. */
  readonly isMail: boolean;
}

/** A download belongs to a click if it starts within so many milliseconds. A site may first have to get a token. */
export const AFTER_CLICK = 10_000;
export const MAX_DOWNLOAD_BYTES = 128 << 20;

/** The events between the content script and the script in the page's world. The second carries a `File`. */
export const CLICK_EVENT = "sealwax-click";
export const RESPONSE_EVENT = "sealwax-response";

export const OPENPGP_ENDING = /\.(asc|pgp|gpg)$/i;
const MAIL_ENDING = /\.emlx?$|^winmail\.dat$/i;
const NAMELESS = /^[^.]*$|^(noname|untitled|ATT\d{5})\b.*\.(bin|dat)$/i;
const UNTYPED = /^($|text\/plain|application\/(octet-stream|binary|(x-|force-)?download))/i;

/** Whether the site itself says so. */
export const isDeclared = (name: string, type: string): boolean =>
  OPENPGP_ENDING.test(name) || MAIL_ENDING.test(name) || /pgp|autocrypt|rfc822/i.test(type);

/** Whether a file is worth a request of Sealwax's own. */
export const mayBeOpenPgp = (name: string, type: string): boolean =>
  isDeclared(name, type) || (NAMELESS.test(name) && UNTYPED.test(type));

/** The first bytes of a session key, a one-pass signature, a key, compressed data and a marker, in both packet formats. */
const PACKET_START = /^[\x84-\x86\x8c-\x8e\x90\x94-\x96\x98-\x9a\xa0-\xa3\xa8\xc1\xc3-\xc6\xc8\xca]/;

function startsAsOpenPgp(bytes: Uint8Array): boolean {
  const head = String.fromCharCode(...bytes);
  // Without its zeros, UTF-16 reads as ASCII.
  const text = head.replaceAll("\0", "");
  return PACKET_START.test(head) || text.includes("-----BEGIN PGP") || startsAsMail(text.trimStart());
}

const HEAD = 4096;

/** The body, unless its name, its type and its first bytes all say that it is something else, or it is too large. */
export async function readIfOpenPgp({ body, headers }: Response, name: string): Promise<Blob | undefined> {
  const reader = body?.getReader();
  const parts: BlobPart[] = [];
  let size = 0;
  async function readBeyond(limit: number): Promise<Blob> {
    while (size <= limit) {
      const chunk = (await reader?.read())?.value;
      if (!chunk) break;
      parts.push(chunk);
      size += chunk.length;
    }
    return new Blob(parts);
  }
  const head = new Uint8Array(await (await readBeyond(HEAD)).slice(0, HEAD).arrayBuffer());
  const isWanted = isDeclared(name, headers.get("content-type") ?? "") || startsAsOpenPgp(head);
  const whole = isWanted ? await readBeyond(MAX_DOWNLOAD_BYTES) : undefined;
  // The copy of a page's response stays open until the page has ended its own.
  reader?.cancel().catch(() => {});
  return size <= MAX_DOWNLOAD_BYTES ? whole : undefined;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The file name in a Content-Disposition header (RFC 6266), or nothing. */
export function nameIn(disposition: string): string {
  const extended = /;\s*filename\*\s*=\s*"?[\w-]*'[\w-]*'([^;"]+)/i.exec(disposition)?.[1];
  const [, quoted, bare = ""] = /;\s*filename\s*=\s*(?:"((?:\\.|[^"\\])*)"|([^;]*))/i.exec(disposition) ?? [];
  return decoded(extended ?? quoted?.replace(/\\(.)/g, "$1") ?? bare).trim();
}

export const nameAtEndOf = (url: string): string =>
  /^https?:/.test(url) ? decoded(new URL(url).pathname.replace(/.*\//, "")) : "";
