/** Whether a compose window answers or forwards an encrypted mail. It goes by what the page has, and asks no key. */
import { textOf } from "../dom/editor.ts";
import { looksProtected, PAYLOAD } from "../read/attachment-names.ts";
import type { ComposeWindow, PageMail } from "../webmails/webmail.ts";

const ARMOR = /BEGIN\sPGP\sMESSAGE/;
const QUOTED_ARMOR = /^>.*BEGIN\sPGP\sMESSAGE/m;
/** That is no quote, but the user's own text as the popup has encrypted it. */
export const ONLY_ARMOR = /^\s*-----BEGIN PGP MESSAGE-----[^-]*-----END PGP MESSAGE-----\s*$/;

function isEncrypted(mail: PageMail): boolean {
  const text = mail.body.textContent;
  const hasPayload = mail.attachmentNames().some((name) => PAYLOAD.test(name) || /PGP.?MIME/i.test(name));
  return ARMOR.test(text) || hasPayload || (!text.trim() && looksProtected(mail));
}

/** `mails` are those that the page showed last, since a compose window may take their place. */
export function showsEncrypted(compose: ComposeWindow, mails: readonly PageMail[]): boolean {
  const [original, text] = [compose.original(), textOf(compose.editor())];
  // An answer from the site's Drafts no longer knows its mail, but has its quote or its subject.
  if (original.kind === "site-draft")
    return QUOTED_ARMOR.test(text) || /^\S+:\s*\[?\.{3}\]?$/.test(compose.subject()?.value ?? "");
  if (compose.kind() === "new") return false;
  const candidates = mails.filter(({ body }) => original.kind !== "in-page" || body === original.body);
  return (ARMOR.test(text) && !ONLY_ARMOR.test(text)) || candidates.some(isEncrypted);
}

/** PGP/MIME leaves no trace in a window that is a page of its own, nor does an attached mail. Its source's start tells. */
export async function hasEncryptedSource(compose: ComposeWindow): Promise<boolean> {
  const original = compose.original();
  const isAttached = original.kind === "attached";
  for (const { source } of isAttached ? original.mails : original.kind === "on-server" ? [original] : []) {
    const start = source.kind === "available" && (await source.load(isAttached));
    if (typeof start === "object" && /multipart\/encrypted|BEGIN PGP MESSAGE/i.test(atob(start.data ?? "")))
      return true;
  }
  return false;
}
