/** What a file is, as far as its first piece tells. */
import { Entity } from "../../../src/mail/entity.ts";
import { savedMails } from "../../../src/mail/saved-mail.ts";
import { mentionsCleartext } from "../../../src/openpgp/armor/cleartext.ts";
import { normalizeEncoding } from "../../../src/openpgp/armor/encoding.ts";
import { attempt, SealwaxError } from "../../../src/openpgp/errors.ts";
import { dearmor, isBinary } from "../../../src/openpgp/packet/input.ts";
import { signatureBodies } from "../../../src/openpgp/signature/signature.ts";
import { type FileKind, PIECE_BYTES } from "../../../src/protocol/requests/files.ts";

function isSignature(head: Uint8Array): boolean {
  if (head.length >= PIECE_BYTES || attempt(() => signatureBodies(head)) instanceof SealwaxError) return false;
  return !mentionsCleartext(normalizeEncoding(head)) && dearmor(head).every(({ label }) => label !== "MESSAGE");
}

const LF = 10;

/** Throws for a mail that is past the limit on headers. */
export async function identify(head: Uint8Array, name = ""): Promise<FileKind> {
  if (isBinary(head)) return isSignature(head) ? "signature" : "packets";
  const text = normalizeEncoding(head);
  // The piece may end within a header, and half a line would pass for something else.
  const lines = head.length < PIECE_BYTES ? text : text.subarray(0, text.lastIndexOf(LF) + 1 || undefined);
  const [mail] = savedMails(name, lines);
  if (!mail) return isSignature(head) ? "signature" : "other";
  await Entity.parse(mail);
  return "mail";
}
