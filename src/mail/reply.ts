/**
 * What a reply may quote. Anyone can put a stranger's ciphertext into a mail of their own, and a reply that quoted it
 * would decrypt it for them. So only a mail's one body counts, and the result says whom it was written for.
 */
import { utf8 } from "../openpgp/bytes.ts";
import { SealwaxError } from "../openpgp/errors.ts";
import type { SignatureVerdict } from "../openpgp/message/verdict.ts";
import { findBlocks } from "./blocks.ts";
import { openBlock, openMail } from "./open.ts";
import type { Attachment, Keys, Part } from "./part.ts";
import { plainTextOf } from "./plain-text.ts";

/** Whom something encrypted is from and for. */
export interface Provenance {
  /** The fingerprints of those who validly signed it. */
  readonly signers: readonly string[];
  /** Those whom it names from inside the encryption. The session-key packets do not count: anyone can add one. */
  readonly recipients: { readonly fingerprints: readonly string[]; readonly addresses: readonly string[] };
}

export interface QuotableBody extends Provenance {
  readonly text: string;
  /** As the sender wrote it, if all of the body is one piece of HTML. */
  readonly html?: string;
  readonly subject?: string;
  readonly attachments: readonly Attachment[];
}

export function provenanceOf(signatures: readonly SignatureVerdict[], addresses: readonly string[] = []): Provenance {
  const valid = signatures.filter(({ status }) => status === "valid");
  const fingerprints = valid.flatMap(
    ({ signature }) => signature?.hashed.all("intendedRecipient").map(({ fingerprint }) => fingerprint) ?? [],
  );
  return { signers: valid.flatMap(({ signer }) => signer?.fingerprint ?? []), recipients: { fingerprints, addresses } };
}

/** Keys that open one layer of encryption, so that nothing nested opens. */
function once(keys: Keys): Keys {
  let isSpent = false;
  return {
    ...keys,
    decrypt(message) {
      if (isSpent) return Promise.reject(new SealwaxError("refused", "A nested message is never quoted"));
      isSpent = true;
      return keys.decrypt(message);
    },
  };
}

export function withoutBlocks(text: string): string {
  return findBlocks(text).reduceRight((rest, { start, end }) => rest.slice(0, start) + rest.slice(end), text);
}

/** Throws the error that kept the mail from being decrypted. */
function bodyOf(parts: readonly Part[]): QuotableBody | undefined {
  const [first] = parts;
  if (first?.failure && !first.encrypted) throw first.failure.error;
  // A part that follows a nested block has the same signatures as the first. A nested signed one has others.
  const own = parts.filter((part) => part.encrypted && !part.failure && part.signatures === first.signatures);
  if (!own.includes(first)) return undefined;
  const bodies = own.flatMap((part) => part.bodies);
  const texts = bodies.map(({ text, html }) => text ?? plainTextOf(html ?? ""));
  return {
    text: withoutBlocks(texts.join("\n").replaceAll("\r\n", "\n")).trimEnd(),
    html: bodies.length === 1 ? bodies[0].html : undefined,
    subject: first.subject,
    attachments: own.flatMap(({ attachments }) => attachments),
    ...provenanceOf(first.signatures, first.participants),
  };
}

/** The body of a text that is one encrypted block and nothing else. */
export async function bodyOfBlock(text: string, keys: Keys): Promise<QuotableBody | undefined> {
  const [block, ...others] = findBlocks(text);
  if (block?.kind !== "message" || !block.complete || block.quoted || others.length > 0 || withoutBlocks(text).trim())
    return undefined;
  return bodyOfPayload(utf8(text.slice(block.start, block.end)), keys);
}

/** The body in one message, such as the encrypted part of a PGP/MIME mail. */
export async function bodyOfPayload(message: Uint8Array, keys: Keys): Promise<QuotableBody | undefined> {
  return bodyOf((await openBlock(message, "message", { quoted: false }, once(keys))).parts);
}

/** The body of a mail that is PGP/MIME as a whole. */
export async function bodyOfMail(raw: Uint8Array, keys: Keys): Promise<QuotableBody | undefined> {
  const { isPgpMime, parts } = await openMail(raw, once(keys));
  const isWhole =
    isPgpMime &&
    parts[0]?.place === "main" &&
    parts.every(({ encrypted, failure, enclosed, place }) => encrypted || failure || enclosed || place === "footer");
  return isWhole ? bodyOf(parts) : undefined;
}

export const quoted = (text: string): string =>
  text.replace(/^(?=(>?))/gm, (_, more) => (more ? ">" : "> ")).replace(/^> $/gm, ">");
