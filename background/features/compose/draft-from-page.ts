/** The drafts that can be made of what a site has in its compose window. */

import { findBlocks } from "../../../src/mail/blocks.ts";
import { safeFileName } from "../../../src/mail/file-name.ts";
import type { Keys } from "../../../src/mail/part.ts";
import { bodyOfBlock, bodyOfMail, type QuotableBody, quoted } from "../../../src/mail/reply.ts";
import { replySubject, startingText } from "../../../src/mail/reply-text.ts";
import { type ComposeState, type EditorSnapshot, mimePlaceholder } from "../../../src/protocol/model/compose.ts";
import type { Draft, InitialDraft } from "../../../src/protocol/model/draft.ts";
import { toBase64 } from "../../../src/protocol/rpc/base64.ts";
import { certificatesWith, ownKeys } from "../../keyring/store.ts";
import { summarize, viewOf } from "../../keyring/trust.ts";
import { fetchSource } from "../../mail/fetch-source.ts";

export type LoadedDraft = Omit<InitialDraft, "savedDrafts">;

function newDraft(fields: Partial<Draft>): Draft {
  return { id: crypto.randomUUID(), version: 0, recipients: [], text: "", subject: "", files: [], ...fields };
}

const filesOf = ({ attachments }: QuotableBody): QuotableBody["attachments"] =>
  attachments.filter(({ type }) => type !== "application/pgp-keys");

async function audienceOf({ signers, recipients }: QuotableBody): Promise<string[]> {
  const views = await Promise.all(
    (await certificatesWith([...signers, ...recipients.fingerprints])).map((one) => viewOf(one)),
  );
  // A certificate that merely lists one of these as a subkey is somebody else's.
  const named = views.filter(({ fingerprint }) => [...signers, ...recipients.fingerprints].includes(fingerprint));
  return [...recipients.addresses, ...named.flatMap((view) => summarize(view).addresses)];
}

async function mailBehind(
  { raw }: EditorSnapshot,
  { origin }: ComposeState,
  keys: Keys,
): Promise<QuotableBody | undefined> {
  const source = raw && (await fetchSource(raw, origin).catch(() => undefined));
  return source && bodyOfMail(source, keys);
}

/** A draft that the site has kept encrypted opens again only if it is the user's own. */
export async function fromSiteDraft(
  snapshot: EditorSnapshot,
  state: ComposeState,
  keys: Keys,
): Promise<LoadedDraft | undefined> {
  const body =
    (snapshot.isSiteDraft && (await mailBehind(snapshot, state, keys))) || (await bodyOfBlock(snapshot.text, keys));
  const own = await ownKeys();
  if (!body || !own.some(({ certificate }) => body.signers.includes(certificate.fingerprint))) return undefined;
  const files = filesOf(body).map(({ name, type, data }) => ({
    id: crypto.randomUUID(),
    name: safeFileName(name),
    type,
    data: toBase64(data),
  }));
  return {
    from: "saved",
    draft: newDraft({ text: body.text, subject: body.subject ?? "", files, audience: await audienceOf(body) }),
  };
}

export async function fromQuote(
  snapshot: EditorSnapshot,
  state: ComposeState,
  keys: Keys,
): Promise<LoadedDraft | undefined> {
  if (snapshot.isSiteDraft) return undefined;
  const body = (await mailBehind(snapshot, state, keys)) ?? (await bodyOfBlock(snapshot.original ?? "", keys));
  if (!body) return undefined;
  const quote = quoted(body.text);
  const [text, subject] = [startingText(snapshot.text, quote), replySubject(state.subject, body.subject)];
  const quotedFiles = filesOf(body).map(({ name }) => safeFileName(name));
  return { from: "quote", quote, quotedFiles, draft: newDraft({ text, subject, audience: await audienceOf(body) }) };
}

export function fromEditorText(snapshot: EditorSnapshot): LoadedDraft {
  const text = startingText(snapshot.text.replace(mimePlaceholder(), ""));
  const lacksBlock = findBlocks(snapshot.text).some(({ kind }) => kind === "message");
  const isTyped = text && !lacksBlock && !text.startsWith("\n\n");
  return { from: isTyped ? "typed" : undefined, lacksBlock, draft: newDraft({ text }) };
}
