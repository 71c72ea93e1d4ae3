/** A mail as it is printed or saved. */
import { headersOf, writeDecrypted } from "../../../src/mail/decrypted-mail.ts";
import { type Envelope, withProtected } from "../../../src/mail/display-headers.ts";
import { Entity } from "../../../src/mail/entity.ts";
import { fileNameFor } from "../../../src/mail/file-name.ts";
import type { MailCopy } from "../../../src/protocol/model/preview.ts";
import { type Base64, fromBase64, toBase64 } from "../../../src/protocol/rpc/base64.ts";
import { sourceOf } from "../../mail/fetch-source.ts";
import type { Caller } from "../../platform/caller.ts";

/** The content script has a block's source already, if the site gives one, so the site sees no request. */
export async function wholeEnvelope({ envelope, isBlock }: MailCopy, caller: Caller): Promise<Envelope> {
  const raw = isBlock && caller.context === "reader" && (await sourceOf(caller, false, false).catch(() => undefined));
  const outer = raw && (await Entity.parse(raw).catch(() => undefined));
  if (!outer) return envelope;
  const from = outer.sender === envelope.from?.address || !envelope.from ? outer.envelope.from : envelope.from;
  return { ...withProtected(outer.envelope, envelope), from };
}

/** The copy has no signature any more. So that texts of different standing do not pass for one, each keeps its status. */
export function saveMail({ envelope, signed, parts }: MailCopy): { name: string; data: Base64 } {
  const texts = parts.filter(({ bodies, files }) => bodies.length > 0 || files.length === 0);
  const content = parts.map((part) => ({
    label: texts.includes(part) && (texts.length > 1 || part.isPartial) ? part.status : undefined,
    bodies: part.bodies,
    files: part.files.map((file) => ({ ...file, data: fromBase64(file.data) })),
  }));
  const date = envelope.date ?? (signed ? new Date(signed).toISOString() : undefined);
  const data = toBase64(writeDecrypted(headersOf({ ...envelope, date }), content));
  return { name: fileNameFor(envelope.subject, "message", "eml"), data };
}
