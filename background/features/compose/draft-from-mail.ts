/** The draft that answers or forwards an encrypted mail. */
import { findBlocks } from "../../../src/mail/blocks.ts";
import { safeFileName } from "../../../src/mail/file-name.ts";
import { openedMail, outsideOf } from "../../../src/mail/forward.ts";
import type { Attachment, Keys } from "../../../src/mail/part.ts";
import { plainTextOf } from "../../../src/mail/plain-text.ts";
import { type QuotableBody, quoted } from "../../../src/mail/reply.ts";
import { replySubject, withRealSubject } from "../../../src/mail/reply-text.ts";
import { type Audience, commonAudience } from "../../../src/protocol/model/audience.ts";
import type { ComposeState, EditorSnapshot } from "../../../src/protocol/model/compose.ts";
import { linesAsHtml } from "../../../src/protocol/model/draft-text.ts";
import { asDraftFile, type LoadedDraft, newDraft, textOfPage } from "./draft-from-page.ts";
import {
  audienceOf,
  type Carried,
  carriedOf,
  filesIn,
  needsKey,
  type OriginalMail,
  openOriginal,
  openSource,
  sourceBehind,
} from "./original-mail.ts";

/** Stands for the quote while the text around it is laid out. */
const GAP = "\0";

const subjectOf = (state: ComposeState, { body, subject }: OriginalMail): string =>
  replySubject(state.subject, body?.subject, subject);

async function reply(
  mail: OriginalMail,
  body: QuotableBody,
  snapshot: EditorSnapshot,
  state: ComposeState,
): Promise<LoadedDraft> {
  const { indents = true, keepsFiles = false } = snapshot.quoting ?? {};
  const quote = indents ? quoted(body.text) : body.text;
  // The quote is plain text, so its pictures go as files.
  const files = keepsFiles ? filesIn(body).map(({ contentId, ...file }) => asDraftFile(file)) : [];
  const text = textOfPage(snapshot, state, quote);
  return {
    from: "quote",
    quote,
    quotedFiles: keepsFiles ? [] : filesIn(body).map(({ name }) => safeFileName(name)),
    draft: newDraft({ text, subject: subjectOf(state, mail), files, audience: await audienceOf(body) }),
  };
}

function forward(mail: OriginalMail, carried: Carried, snapshot: EditorSnapshot, state: ComposeState): LoadedDraft {
  const [plain, subject, { html }] = [mail.body?.text ?? "", mail.body?.subject, carried];
  // A sender's two alternatives can differ, and a confirmation shows the text of the one that goes.
  const words = html ? plainTextOf(html).trimEnd() : plain;
  const isMarked = findBlocks(snapshot.text).some((block) => block.kind === "message" && block.quoted);
  const quote = isMarked ? quoted(words) : words;
  const around = textOfPage(snapshot, state, mail.body && GAP);
  const [head, tail = ""] = around.split(GAP);
  const above = withRealSubject(head, mail.subject, subject);
  const draft = newDraft({
    text: above + quote + tail,
    html: html && `${linesAsHtml(above.replace(/\n$/, ""))}<div>${html}</div>${tail && linesAsHtml(tail.slice(1))}`,
    subject: subjectOf(state, mail),
    files: carried.files.map(asDraftFile),
    audience: carried.audience,
  });
  return { from: "quote", quote, draft, canAttach: !!mail.body };
}

async function asFile(mail: OriginalMail, body: QuotableBody, { files, html }: Carried): Promise<Attachment> {
  const subject = body.subject ?? mail.subject;
  const name = `${safeFileName(subject?.replace(/[/\\]/g, "_").slice(0, 100).replace(/^\W*$/, "") || "mail")}.eml`;
  return { name, type: "message/rfc822", data: await openedMail(mail.envelope, { ...body, html, subject }, files) };
}

/** The site's own "Forward as attachment". A mail that is not encrypted goes as it is, and one that stays shut is left. */
async function fromAttached(
  snapshot: EditorSnapshot,
  state: ComposeState,
  keys: Keys,
): Promise<LoadedDraft | undefined> {
  const files: Attachment[] = [];
  const audiences: Audience[] = [];
  const [names, leftOut, subjects]: string[][] = [[], [], []];
  for (const { name, raw: source } of snapshot.attached ?? []) {
    const raw = await sourceBehind(source, state.origin);
    const isPlain = raw && !(await outsideOf(raw, keys)).isEncrypted;
    const opening = raw && !isPlain ? openSource(raw, keys) : undefined;
    const mail = await opening?.catch((error) => (needsKey(error) ? Promise.reject(error) : undefined));
    if (isPlain) files.push({ name: safeFileName(name), type: "message/rfc822", data: raw });
    else if (mail?.body) {
      const carried = await carriedOf(mail, keys);
      files.push(await asFile(mail, mail.body, carried));
      audiences.push(carried.audience);
      leftOut.push(...carried.leftOut);
      subjects.push(subjectOf(state, mail));
    }
    (isPlain || mail?.body ? names : leftOut).push(name);
  }
  const [text, audience] = [textOfPage(snapshot, state), commonAudience(...audiences)];
  const draft = newDraft({ text, subject: subjects[0] ?? "", files: files.map(asDraftFile), audience });
  return { from: "quote", draft, leftOut, copies: { names, isPgpMime: false } };
}

/** With `asAttachment`, a forward carries the mail as one file. */
export async function fromMail(
  snapshot: EditorSnapshot,
  state: ComposeState,
  keys: Keys,
  asAttachment = false,
): Promise<LoadedDraft | undefined> {
  if (snapshot.isSiteDraft) return undefined;
  if (snapshot.attached) return fromAttached(snapshot, state, keys);
  const mail = await openOriginal(snapshot, state.origin, keys);
  const { body, isPgpMime } = mail;
  if (state.kind !== "forward") return body && reply(mail, body, snapshot, state);
  const carried = await carriedOf(mail, keys);
  const { audience, leftOut, taken } = carried;
  if (!audience && leftOut.length === 0 && taken.length === 0) return undefined;
  const notes = { leftOut, copies: { names: taken, isPgpMime: isPgpMime && !!body } };
  if (!asAttachment || !body) {
    const lacksBlock = !body && findBlocks(snapshot.text).some(({ kind }) => kind === "message");
    return { ...forward(mail, carried, snapshot, state), ...notes, lacksBlock };
  }
  const text = withRealSubject(textOfPage(snapshot, state), mail.subject, body.subject);
  const files = [asDraftFile(await asFile(mail, body, carried))];
  return { from: "quote", draft: newDraft({ text, subject: subjectOf(state, mail), files, audience }), ...notes };
}
