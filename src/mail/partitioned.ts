/** What an inline mail carries beside its words: a subject in its first line, and its formatted text in a file. */
import { decodeUtf8 } from "../openpgp/bytes.ts";
import { findBlocks } from "./blocks.ts";
import type { Part } from "./part.ts";
import { plainTextOf } from "./plain-text.ts";

export const isHtmlFile = (name = ""): boolean => /^PGPexch\.html?\.pgp$/i.test(name);

/** It came out of that file, or failed to. */
export const isOfHtmlFile = ({ place, fileName }: Part): boolean => place === "file" && isHtmlFile(fileName);

export function withSubjectLine(subject: string, text: string): string {
  const line = subject.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, " ").trim();
  return line ? `Subject: ${line}\n\n${text}` : text;
}

/** Only a line that stands by itself counts, so that no other header is lost from a text that begins with several. */
export function takeSubjectLine(part: Part): void {
  const [{ text = "", guessedCharset } = {}] = part.bodies;
  const found = guessedCharset ? undefined : /^Subject: (\S.*)(?:\n\n|\n?$)/.exec(text);
  if (!found) return;
  const rest = text.slice(found[0].length);
  part.subject = found[1];
  part.bodies.splice(0, 1, ...(rest.trim() ? [{ text: rest }] : []));
}

const signersOf = ({ signatures }: Part): string =>
  signatures.map(({ status, signer }) => (status === "valid" && signer?.fingerprint) || "?").join();

/** Programs differ in how they break lines, and mark quotes and items. */
const wordsOf = (text: string): string =>
  text
    .replace(/^[> \t*•]+/gm, "")
    .replace(/\s+/g, " ")
    .trim();

/**
 * The HTML in `file`, if it may be shown for the text of `body`. Whoever carries a mail can put any file beside it, also
 * an older one of the same sender. So both must be encrypted, have the same valid signers, and say the same.
 */
export function htmlFor(body: Part, file: Part): string | undefined {
  const [{ text } = {}, ...more] = body.bodies;
  const [attachment] = file.attachments;
  if (text === undefined || more.length > 0 || !attachment || !isOfHtmlFile(file)) return undefined;
  const signers = signersOf(body);
  const isAlike = body.encrypted && file.encrypted && body.weakCipher === file.weakCipher;
  if (!isAlike || !/^[^?]+$/.test(signers) || signers !== signersOf(file)) return undefined;
  const html = decodeUtf8(attachment.data);
  return html !== undefined && saysTheSame(text, html) ? html : undefined;
}

export function saysTheSame(text: string, html: string): boolean {
  // The sender's key may follow the words.
  const key = findBlocks(text).findLast(({ kind, end }) => kind === "key" && !text.slice(end).trim());
  const words = wordsOf(plainTextOf(html));
  return [text, text.slice(0, key?.start)].some((one) => wordsOf(one) === words);
}

/** The parts of a mail, where the formatted text has become the body and is no longer a file. */
export function joinPartitioned(parts: Part[]): Part[] {
  const body = parts.find(({ place, encrypted, quoted }) => place === "inline" && encrypted && !quoted);
  const files = parts.filter(isOfHtmlFile);
  const html = body && files.length === 1 ? htmlFor(body, files[0]) : undefined;
  if (html === undefined) return parts;
  return parts.flatMap((part) => {
    if (part === body) return { ...part, bodies: [{ ...part.bodies[0], html }] };
    if (part === files[0]) return [];
    const attachments = part.attachments.filter(({ name }) => !isHtmlFile(name));
    if (attachments.length === part.attachments.length) return part;
    return attachments.length + part.bodies.length > 0 ? { ...part, attachments } : [];
  });
}
