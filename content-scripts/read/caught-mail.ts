/** A mail that opens from its downloads, as a reply or a forward of it needs to know it. */
import type { EditorSnapshot } from "../../src/protocol/model/compose.ts";
import type { PageMail } from "../webmails/webmail.ts";
import { PAYLOAD } from "./attachment-names.ts";

export type Caught = Pick<EditorSnapshot, "caught" | "sender">;

const PART = new RegExp(`^(${PAYLOAD.source}|noname|ATT\\d{5}|PGP.?MIME.version)`, "i");

/** Whether a card's label is that of one of PGP/MIME's two parts. */
export const isPgpMimePart = (label: string): boolean => PART.test(label.trim());

/** Beside text or other files, an encrypted part is an attachment, and not the mail's own body. */
export function describeCaught(mail: PageMail, mailId: string): Caught {
  const cards = mail.attachmentNames();
  const isPgpMime = !mail.body.textContent.trim() && [1, 2].includes(cards.length) && cards.every(isPgpMimePart);
  return { sender: mail.sender(), caught: { mailId, cards, isPgpMime } };
}
