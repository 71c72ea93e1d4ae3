/** The drafts that can be made of what a site has in its editor. */

import { findBlocks } from "../../../src/mail/blocks.ts";
import { safeFileName } from "../../../src/mail/file-name.ts";
import { withItsBlocks } from "../../../src/mail/own-draft.ts";
import type { Attachment, Keys } from "../../../src/mail/part.ts";
import { plainTextOf } from "../../../src/mail/plain-text.ts";
import { bodyOfBlock, bodyOfMail, withoutBlocks } from "../../../src/mail/reply.ts";
import { startingText } from "../../../src/mail/reply-text.ts";
import { splitAtSignature } from "../../../src/mail/signature-block.ts";
import { type ComposeState, type EditorSnapshot, mimePlaceholder } from "../../../src/protocol/model/compose.ts";
import type { Draft, DraftFile, InitialDraft } from "../../../src/protocol/model/draft.ts";
import { withAnswer } from "../../../src/protocol/model/draft-text.ts";
import { toBase64 } from "../../../src/protocol/rpc/base64.ts";
import { ownKeys } from "../../keyring/store.ts";
import { signedAudience } from "./draft-signature.ts";
import { audienceOf, sourceBehind } from "./original-mail.ts";

export type LoadedDraft = Omit<InitialDraft, "savedDrafts">;

export function newDraft(fields: Partial<Draft>): Draft {
  return { id: crypto.randomUUID(), version: 0, recipients: [], text: "", subject: "", files: [], ...fields };
}

export function asDraftFile({ name, type, data, contentId }: Attachment): DraftFile {
  return { id: crypto.randomUUID(), name: safeFileName(name), type, data: toBase64(data), contentId };
}

/** Spells out bullets, link targets and the gaps between cells, but not beside armor, which must stay as it is. */
export function withStructure(snapshot: EditorSnapshot): EditorSnapshot {
  const { text, signature, markup } = snapshot;
  if (!markup || findBlocks(text).length > 0) return snapshot;
  return {
    ...snapshot,
    text: plainTextOf(markup.text),
    signature: markup.signature ? plainTextOf(markup.signature) : signature,
  };
}

export function textOfPage({ text, signature }: EditorSnapshot, { kind }: ComposeState, quote?: string): string {
  return startingText(text.replace(mimePlaceholder(), ""), quote, { signature, isAnswer: kind !== "new" });
}

export const signatureOf = ({ text, signature }: EditorSnapshot): string => splitAtSignature(text, signature).signature;

/** What the user may have typed in the site's editor. */
export function wordsOfPage({ text, signature }: EditorSnapshot): string {
  const { before, after } = splitAtSignature(withoutBlocks(text.replace(mimePlaceholder(), "")), signature);
  return `${before}\n${after}`.replace(/^>.*\n?/gm, "").trim();
}

/** Takes in the lines that were typed in the site's editor since the draft last saw it. */
export function withTypedSince(draft: Draft, snapshot: EditorSnapshot): Pick<LoadedDraft, "draft" | "tookText"> {
  const known = new Set(`${draft.siteText ?? ""}\n${draft.text}`.split("\n").map((line) => line.trim()));
  const lines = wordsOfPage(snapshot).split("\n");
  const typed = lines
    .filter((line) => !line.trim() || !known.has(line.trim()))
    .join("\n")
    .trim();
  return typed
    ? { draft: { ...draft, ...withAnswer(draft, typed, signatureOf(snapshot)) }, tookText: true }
    : { draft };
}

/** A draft that the site has kept encrypted opens again only if it is the user's own. */
export async function fromSiteDraft(
  snapshot: EditorSnapshot,
  state: ComposeState,
  keys: Keys,
): Promise<LoadedDraft | undefined> {
  const raw = snapshot.isSiteDraft ? await sourceBehind(snapshot.raw, state.origin) : undefined;
  const open = async (given: Keys) => (raw && (await bodyOfMail(raw, given))) || bodyOfBlock(snapshot.text, given);
  const body = await withItsBlocks(open, keys);
  if (!body) return undefined;
  const { text: whole, html, subject = "", attachments, content } = body;
  const own = (await ownKeys()).map(({ certificate }) => certificate);
  const audience = await signedAudience(content, own);
  if (audience)
    return {
      from: "saved",
      draft: newDraft({ text: whole, html, subject, files: attachments.map(asDraftFile), audience }),
    };
  const certificate = own.find(({ fingerprint }) => body.signers.includes(fingerprint));
  if (!certificate) return undefined;
  // The key that went along is added again when the draft is next encrypted.
  const files = attachments.filter(({ name }) => name !== `OpenPGP_0x${certificate.keyId}.asc`).map(asDraftFile);
  const key = certificate.armor().trimEnd();
  const text = whole.endsWith(`\n${key}`) ? whole.slice(0, -key.length).trimEnd() : whole;
  return { from: "saved", draft: newDraft({ text, html, subject, files, audience: await audienceOf(body) }) };
}

export function fromEditorText(snapshot: EditorSnapshot, state: ComposeState): LoadedDraft {
  const text = textOfPage(snapshot, state);
  const lacksBlock = findBlocks(snapshot.quoting ? (snapshot.original ?? "") : snapshot.text).some(
    ({ kind }) => kind === "message",
  );
  const isTyped = text && !lacksBlock && !text.startsWith("\n\n");
  return { from: isTyped ? "typed" : undefined, lacksBlock, draft: newDraft({ text }) };
}
