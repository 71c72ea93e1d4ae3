/** Opens the mail that a compose window answers or forwards, from whichever form the page can name it in. */
import { safeFileName } from "../../../src/mail/file-name.ts";
import { formattedText, type Outside, openBeside, outsideOf } from "../../../src/mail/forward.ts";
import type { Attachment, Keys } from "../../../src/mail/part.ts";
import { isHtmlFile } from "../../../src/mail/partitioned.ts";
import { bodyOfBlock, bodyOfMail, bodyOfPayload, type Provenance, type QuotableBody } from "../../../src/mail/reply.ts";
import { decodeOctets, utf8 } from "../../../src/openpgp/bytes.ts";
import { type Audience, commonAudience } from "../../../src/protocol/model/audience.ts";
import type { CaughtMail, EditorSnapshot } from "../../../src/protocol/model/compose.ts";
import type { RawMessageRef } from "../../../src/protocol/model/mail-source.ts";
import { toProblemData } from "../../../src/protocol/rpc/errors.ts";
import { certificatesWith } from "../../keyring/store.ts";
import { summarize, viewOf } from "../../keyring/trust.ts";
import { fetchSource } from "../../mail/fetch-source.ts";
import { keptFiles, readKept } from "../../mail/kept-downloads.ts";

export interface OriginalMail extends Pick<Outside, "subject" | "isPgpMime" | "files"> {
  /** Starts with its outer headers, as far as they are known. */
  readonly envelope: Uint8Array;
  readonly body?: QuotableBody;
  /** The names of its attachments that look encrypted and have not been downloaded. */
  readonly absent?: readonly string[];
}

export async function audienceOf({ signers, recipients }: Provenance): Promise<string[]> {
  const views = await Promise.all(
    (await certificatesWith([...signers, ...recipients.fingerprints])).map((one) => viewOf(one)),
  );
  // A certificate that merely lists one of these as a subkey is somebody else's.
  const named = views.filter(({ fingerprint }) => [...signers, ...recipients.fingerprints].includes(fingerprint));
  return [...recipients.addresses, ...named.flatMap((view) => summarize(view).addresses)];
}

export const sourceBehind = async (raw: RawMessageRef | undefined, origin: string): Promise<Uint8Array | undefined> =>
  raw && fetchSource(raw, origin).catch(() => undefined);

const envelopeFrom = (sender: string | undefined): Uint8Array => utf8(`${sender ? `From: ${sender}\r\n` : ""}\r\n`);

/** `block` is the one that the page shows. Without a page, the armor counts that is all of the mail's text. */
export async function openSource(raw: Uint8Array, keys: Keys, block?: string): Promise<OriginalMail> {
  const outside = await outsideOf(raw, keys);
  const body =
    (outside.isPgpMime ? await bodyOfMail(raw, keys) : undefined) ??
    (await bodyOfBlock(block ?? (outside.block ? decodeOctets(outside.block) : ""), keys));
  return { ...outside, envelope: raw, body };
}

/** A saved mail is the mail itself only if it names the same sender, and is none of the attachments. */
async function openCaught(
  snapshot: EditorSnapshot,
  caught: CaughtMail,
  origin: string,
  keys: Keys,
): Promise<OriginalMail> {
  const [{ original = "", sender }, { mailId, cards, isPgpMime }] = [snapshot, caught];
  const kept = await keptFiles({ origin, mailId });
  const read = (id: string): Promise<Uint8Array> => readKept({ origin, mailId }, id);
  const isCard = (name: string): boolean => cards.some((card) => card.startsWith(name.replace(/\.eml$/i, "")));
  for (const { id } of kept.filter(({ isMail, name }) => isMail && !(name && isCard(name)))) {
    const raw = await read(id);
    const outside = await outsideOf(raw, keys);
    if (sender && outside.sender === sender && outside.isPgpMime === isPgpMime) return openSource(raw, keys, original);
  }
  const files: Attachment[] = [];
  for (const { id, name, isMail } of kept) if (!isMail) files.push({ name, type: "", data: await read(id) });
  const mail = { envelope: envelopeFrom(sender), isPgpMime };
  const encrypted = cards.flatMap((card) => /^.*\.(asc|pgp|gpg)\b/i.exec(card)?.[0] ?? []);
  if (isPgpMime) {
    const body = files.length === 1 ? await bodyOfPayload(files[0].data, keys) : undefined;
    return { ...mail, files: [], body, absent: files.length === 0 ? encrypted : [] };
  }
  const absent = encrypted.filter((card) => !files.some(({ name }) => name === safeFileName(card)));
  return { ...mail, files, absent, body: await bodyOfBlock(original, keys) };
}

export async function openOriginal(snapshot: EditorSnapshot, origin: string, keys: Keys): Promise<OriginalMail> {
  const { caught, original = "", sender } = snapshot;
  // The site quotes nothing of PGP/MIME, so a quote with text in it is that of another mail.
  if (caught && !snapshot.raw?.data && !(caught.isPgpMime && original.trim()))
    return openCaught(snapshot, caught, origin, keys);
  const raw = await sourceBehind(snapshot.raw, origin);
  if (raw) return openSource(raw, keys, original);
  return { envelope: envelopeFrom(sender), isPgpMime: false, files: [], body: await bodyOfBlock(original, keys) };
}

export interface Carried {
  /** The body with its formatting, wherever the mail had that. */
  readonly html?: string;
  /** A picture that `html` shows has its `contentId`, and no other file has one. */
  readonly files: readonly Attachment[];
  /** Those for whom the body and every encrypted file were meant. */
  readonly audience: Audience;
  /** The outer names of the attachments that are among `files`, and of those that are not. */
  readonly taken: readonly string[];
  readonly leftOut: readonly string[];
}

/** The key that a sender's program adds by itself. */
const isSendersKey = ({ name }: Attachment): boolean => /^OpenPGP_0x[0-9A-F]+\.asc$/.test(name);

export const filesIn = (body: QuotableBody | undefined): Attachment[] =>
  body?.attachments.filter((file) => !isSendersKey(file)) ?? [];

export const needsKey = (error: unknown): boolean => ["locked", "card-click"].includes(toProblemData(error).code);

export async function carriedOf({ body, files: outer, absent = [] }: OriginalMail, keys: Keys): Promise<Carried> {
  const files = filesIn(body);
  const [taken, leftOut]: string[][] = [[], [...absent]];
  const provenances: (Provenance | undefined)[] = [body];
  let html = body?.html;
  for (const file of outer) {
    const opened = await openBeside(file, body, keys).catch((error) =>
      needsKey(error) ? Promise.reject(error) : undefined,
    );
    (opened ? taken : leftOut).push(safeFileName(file.name));
    provenances.push(opened?.provenance);
    const formatted = body && opened && !html && isHtmlFile(file.name) ? formattedText(body, opened) : undefined;
    if (formatted) {
      html = formatted.html;
      files.push(...formatted.pictures);
    } else if (opened && !isSendersKey(opened)) files.push({ ...opened, contentId: undefined });
  }
  const audiences = await Promise.all(provenances.map((one) => one && audienceOf(one)));
  return {
    files: files.map(({ name, type, data, contentId }) => ({
      name: safeFileName(name),
      type,
      data,
      contentId: contentId && html?.includes(`cid:${contentId}`) ? contentId : undefined,
    })),
    html,
    audience: commonAudience(...audiences),
    taken,
    leftOut,
  };
}
