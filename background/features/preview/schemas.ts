/** The shapes of what a reader hands over to be previewed, printed or saved. */
import * as v from "valibot";
import type { Envelope, Mailbox } from "../../../src/mail/display-headers.ts";
import type { CopiedFile, CopiedPart, EventRow, MailCopy } from "../../../src/protocol/model/preview.ts";
import type { Body, Heading } from "../../../src/protocol/model/read.ts";
import { count, type Fields, flag, maybeText, object, text } from "../../platform/schemas.ts";

const mailbox = object<Mailbox>({ name: maybeText, address: text });
const [mailboxes, maybeFlag] = [v.optional(v.array(mailbox)), v.optional(flag)];

export const copiedFile = object<CopiedFile>({
  name: text,
  type: text,
  size: count,
  data: text,
  contentId: maybeText,
  charset: maybeText,
  method: maybeText,
});

const part = object<CopiedPart>({
  status: text,
  note: text,
  isPartial: flag,
  heading: v.optional(
    object<Heading>({ isAttached: maybeFlag, subject: maybeText, sender: maybeText, date: maybeText }),
  ),
  subject: maybeText,
  events: v.optional(v.array(v.array(object<EventRow>({ name: text, value: maybeText })))),
  bodies: v.array(object<Body>({ text: maybeText, html: maybeText, guessedCharset: maybeFlag })),
  files: v.array(copiedFile),
});

export const mailCopy: Fields<MailCopy> = {
  envelope: object<Envelope>({
    from: v.optional(mailbox),
    to: mailboxes,
    cc: mailboxes,
    date: maybeText,
    subject: maybeText,
    messageId: maybeText,
    inReplyTo: maybeText,
    references: maybeText,
  }),
  signed: v.optional(count),
  isBlock: flag,
  parts: v.array(part),
};
