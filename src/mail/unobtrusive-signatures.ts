/**
 * Unobtrusive signatures, as Thunderbird sends them (draft-ietf-mailmaint-unobtrusive-signatures): a mail whose only
 * part begins with `Sig` headers, each of which signs the rest of that part.
 */
import { concat, decodeOctets, utf8 } from "../openpgp/bytes.ts";
import { decodeCleanBase64 } from "./base64.ts";
import type { Entity } from "./entity.ts";

const [CR, LF] = utf8("\r\n");
const LEADING_SIGS = /^(?:sig:.*\r?\n(?:[ \t].*\r?\n)*)+/i;

export interface UnobtrusivelySigned {
  /** The part without its `Sig` headers, ending in exactly one line break. */
  readonly content: Uint8Array;
  /** Signature packets. */
  readonly signature: Uint8Array;
}

/** The value of a `Sig` header, if its type is OpenPGP. One that is damaged gives bytes that no verifier can read. */
function signatureIn(header: string): Uint8Array[] {
  const tags = header.slice("sig:".length).replace(/\s/g, "").split(";");
  if (!tags.includes("t=p")) return [];
  const base64 = utf8(tags.find((tag) => tag.startsWith("b="))?.slice(2) ?? "");
  return [decodeCleanBase64(base64) ?? base64];
}

const endOf = ({ byteOffset, length }: Uint8Array): number => byteOffset + length;

/** `mail` is a whole mail: deeper in a tree, these headers mean nothing. */
export function unobtrusivelySigned(mail: Entity, parts: readonly Entity[]): UnobtrusivelySigned | undefined {
  if (mail.type !== "multipart/mixed" || parts.length !== 1 || parts[0].parameter("hp") !== "clear") return undefined;
  const [{ raw, body }] = parts;
  // Without the closing boundary this may be only the start of a mail, which has more parts.
  if (endOf(raw) === endOf(mail.body)) return undefined;
  const [headers = ""] = LEADING_SIGS.exec(decodeOctets(raw.subarray(0, raw.length - body.length))) ?? [];
  const signatures = headers.split(/\n(?=\S)/).flatMap(signatureIn);
  if (signatures.length === 0) return undefined;
  let end = raw.length;
  while (raw[end - 1] === LF) end -= raw[end - 2] === CR ? 2 : 1;
  return { content: concat([raw.subarray(headers.length, end), utf8("\r\n")]), signature: concat(signatures) };
}
