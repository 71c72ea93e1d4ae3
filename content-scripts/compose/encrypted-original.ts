/** Whether a compose window answers or forwards an encrypted mail. It goes by what the page has, and asks no key. */
import { looksProtected, PAYLOAD } from "../read/attachment-names.ts";
import type { ComposeWindow, PageMail } from "../webmails/webmail.ts";

const ARMOR = /BEGIN\sPGP\sMESSAGE/;
/** That is no quote, but the user's own text as the popup has encrypted it. */
export const ONLY_ARMOR = /^\s*-----BEGIN PGP MESSAGE-----[^-]*-----END PGP MESSAGE-----\s*$/;

export const textOf = (editor: HTMLElement): string => (editor as HTMLTextAreaElement).value ?? editor.textContent;

function isEncrypted(mail: PageMail): boolean {
  const text = mail.body.textContent;
  const hasPayload = mail.attachmentNames().some((name) => PAYLOAD.test(name) || /PGP.?MIME/i.test(name));
  return ARMOR.test(text) || hasPayload || (!text.trim() && looksProtected(mail));
}

/** `mails` are those that the page showed last, since a compose window may take their place. */
export function showsEncrypted(compose: ComposeWindow, mails: readonly PageMail[]): boolean {
  if (compose.kind() === "new") return false;
  const original = compose.original();
  const candidates = mails.filter(({ body }) => original.kind !== "in-page" || body === original.body);
  const text = textOf(compose.editor());
  return (ARMOR.test(text) && !ONLY_ARMOR.test(text)) || candidates.some(isEncrypted);
}

/** PGP/MIME leaves no trace in a window that is a page of its own. The start of its source tells. */
export async function hasEncryptedSource(compose: ComposeWindow): Promise<boolean> {
  const original = compose.original();
  const isAttached = original.kind === "attached";
  const mail = isAttached ? original.mails[0] : original.kind === "on-server" ? original : undefined;
  if (mail?.source.kind !== "available") return false;
  const source = await mail.source.load(isAttached);
  const start = source === "plain" ? "" : atob(source.data ?? "");
  return /multipart\/encrypted/i.test(start) || (isAttached && ARMOR.test(start));
}
