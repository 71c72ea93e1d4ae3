/** What a file is, as far as its first piece tells. */
import { Entity, looksLikeMime } from "../../src/mail/entity.ts";
import { mentionsCleartext } from "../../src/openpgp/armor/cleartext.ts";
import { normalizeEncoding } from "../../src/openpgp/armor/encoding.ts";
import { decodeOctets, decodeText, utf8 } from "../../src/openpgp/bytes.ts";
import { attempt, SealwaxError } from "../../src/openpgp/errors.ts";
import { dearmor, isBinary } from "../../src/openpgp/packet/input.ts";
import { signatureBodies } from "../../src/openpgp/signature/signature.ts";
import { type FileKind, PIECE_BYTES } from "../../src/protocol/api/files.ts";

function isSignature(head: Uint8Array): boolean {
  if (head.length >= PIECE_BYTES || attempt(() => signatureBodies(head)) instanceof SealwaxError) return false;
  return !mentionsCleartext(normalizeEncoding(head)) && dearmor(head).every(({ label }) => label !== "MESSAGE");
}

/** With LF line ends, and without the blank lines or the length of an .emlx that may stand before a mail's headers. */
function fromFirstHeader(head: Uint8Array): Uint8Array {
  const text = decodeText(normalizeEncoding(head)).replace(/\r\r\n|\r\n?/g, "\n");
  return utf8(text.replace(/^\s*(\d+[ \t]*\n\s*)?/, ""));
}

/** The name counts too, since the headers that make a mail may lie beyond what is looked at. */
function isMail(text: Uint8Array, name: string): boolean {
  const isNamedSo = /\.(emlx?|mbox)$/i.test(name) && !/^\s*-----BEGIN/.test(decodeOctets(text.subarray(0, 1024)));
  return isNamedSo || looksLikeMime(text);
}

/** Throws for a mail that is past the limit on headers. */
export async function identify(head: Uint8Array, name = ""): Promise<FileKind> {
  if (isBinary(head)) return isSignature(head) ? "signature" : "packets";
  const text = fromFirstHeader(head);
  if (!isMail(text, name)) return isSignature(head) ? "signature" : "other";
  await Entity.parse(text);
  return "mail";
}
