/** Saving a draft, encrypted to the user's own key, and bringing it back. */

import { comparableAddress, hasAddress } from "../../../src/mail/address.ts";
import type { Keys } from "../../../src/mail/part.ts";
import { decodeText } from "../../../src/openpgp/bytes.ts";
import type { Certificate } from "../../../src/openpgp/certificate/certificate.ts";
import { encrypt } from "../../../src/openpgp/message/encrypt.ts";
import type { Audience } from "../../../src/protocol/model/audience.ts";
import { type ComposeState, privateSubject } from "../../../src/protocol/model/compose.ts";
import type { DraftContent, DraftFile, InitialDraft } from "../../../src/protocol/model/draft.ts";
import type { ComposeApi } from "../../../src/protocol/requests/compose.ts";
import { fromBase64, toBase64 } from "../../../src/protocol/rpc/base64.ts";
import type { Input } from "../../../src/protocol/rpc/channel.ts";
import { ExtensionError, toProblemData } from "../../../src/protocol/rpc/errors.ts";
import { ownKeys } from "../../keyring/store.ts";
import {
  type DraftRecord,
  deleteDraft,
  draftsOf,
  putDraft,
  type StoredDraft,
  storedFile,
} from "../../mail/draft-store.ts";
import { verifyFrameToken } from "../../mail/frame-token.ts";
import { announce } from "../../mail/mail-events.ts";
import type { ComposerContext } from "../../platform/caller.ts";
import { usableFrom } from "./clock.ts";
import { acceptVersion, closeDraft } from "./open-drafts.ts";

/**
 * Every key of the user's that can, so that the draft opens with whichever is at hand. A clock that is behind all of them
 * must not cost the text, so a key's own time then stands in.
 */
export async function draftEncryptionKeys(): Promise<{ to: Certificate[]; time?: Date }> {
  const own = (await ownKeys()).map(({ certificate }) => certificate);
  const views = await Promise.all(own.map((certificate) => certificate.at()));
  const usable = views.filter((view) => view.usableKeys().length > 0).map(({ certificate }) => certificate);
  if (usable.length > 0) return { to: usable };
  for (const certificate of own) {
    const time = await usableFrom(certificate);
    if (time) return { to: [certificate], time };
  }
  throw new ExtensionError("not-saved");
}

export const isBlank = ({ text, subject, files }: DraftContent<unknown>): boolean =>
  !text.trim() && !subject && files.length === 0;

async function dropDraft(id: string): Promise<void> {
  await deleteDraft(id);
  await closeDraft(id);
}

export async function saveDraft(
  { draft, as }: Input<ComposeApi["composer.save"]>,
  { ref, state }: ComposerContext,
): Promise<string[]> {
  if (as === "discarded") return dropDraft(draft.id).then(() => []);
  const { id, recipients, text, html, subject, audience, siteText, answers } = await acceptVersion(draft);
  // What was cut out of a draft can be pasted back, so an empty one still keeps its audience.
  if (isBlank(draft) && !audience) return deleteDraft(id).then(() => []);
  const options = await draftEncryptionKeys();
  const stored: StoredDraft = {
    text,
    html,
    subject,
    siteSubject: privateSubject("", state.subject) || undefined,
    files: draft.files.map(({ id, name, type, contentId }) => ({ id, name, type, contentId })),
    audience,
    siteText,
  };
  const files = new Map<string, Uint8Array | undefined>();
  for (const { id, data } of draft.files)
    files.set(id, data === undefined ? undefined : await encrypt(fromBase64(data), options));
  const content = await encrypt(JSON.stringify(stored), options);
  const record = {
    id,
    origin: state.origin,
    siteId: state.id,
    seat: ref,
    saved: Date.now(),
    recipients,
    state: as,
    content,
  };
  return putDraft(answers ? { ...record, answers } : record, files);
}

async function storedDraft({ content }: DraftRecord, keys: Pick<Keys, "decrypt">): Promise<StoredDraft> {
  return JSON.parse(decodeText((await keys.decrypt(content)).data));
}

/** Gives nothing for a file that is missing or damaged. */
async function openFile(draft: string, file: string, keys: Keys): Promise<Uint8Array | undefined> {
  const message = await storedFile(draft, file);
  try {
    return message && (await keys.decrypt(message)).data;
  } catch (error) {
    if (["malformed", "tampered", "wrong-data", "no-key"].includes(toProblemData(error).code)) return undefined;
    throw error;
  }
}

/** Restored text may go only where it was going before. */
export async function openDraft(
  record: DraftRecord,
  keys: Keys,
  state: ComposeState,
): Promise<Pick<InitialDraft, "draft" | "lost">> {
  const stored = await storedDraft(record, keys);
  const [files, lost]: [DraftFile[], string[]] = [[], []];
  for (const file of stored.files) {
    const data = await openFile(record.id, file.id, keys);
    if (data) files.push({ ...file, data: toBase64(data) });
    else lost.push(file.name);
  }
  const { id, recipients, answers } = record;
  const { text, html, siteSubject = "", audience = recipients, siteText } = stored;
  const subject = stored.subject || (privateSubject("", state.subject) ? "" : siteSubject);
  return { draft: { id, version: 0, recipients, text, html, subject, files, audience, siteText, answers }, lost };
}

/**
 * The audiences of the window's other drafts. A composer that opens while the key is locked cannot read its window's
 * draft, and what is written there goes on from that draft all the same. One that cannot be read allows nobody.
 */
export async function audiencesOfWindow(
  draft: string,
  composer: ComposerContext,
  keys: Pick<Keys, "decrypt">,
): Promise<Audience[]> {
  const others = (await draftsOf(composer.state.origin)).filter(
    (one) => one.id !== draft && draftOfWindow([one], composer),
  );
  return Promise.all(
    others.map((record) =>
      storedDraft(record, keys).then(
        ({ audience }) => audience,
        () => [],
      ),
    ),
  );
}

/** The site's drafts that no other composer has open. */
export async function freeDrafts({ ref, state }: ComposerContext): Promise<DraftRecord[]> {
  const all = await draftsOf(state.origin);
  const isTaken = await Promise.all(
    all.map(
      async (record) =>
        record.seat.secret !== ref.secret &&
        (await verifyFrameToken("composer", record.seat).then(Boolean, () => false)),
    ),
  );
  return all.filter((_, i) => !isTaken[i]);
}

export function draftOfWindow(
  drafts: readonly DraftRecord[],
  { ref, state }: ComposerContext,
): DraftRecord | undefined {
  return (
    drafts.find((record) => record.seat.secret === ref.secret) ??
    drafts.find(({ siteId }) => siteId && siteId === state.id)
  );
}

const countOf = (addresses: readonly string[]): number => new Set(addresses.map(comparableAddress)).size;

export function mayBeFor({ recipients }: Pick<DraftRecord, "recipients">, wanted: readonly string[]): boolean {
  return recipients.length === 0 || wanted.length === 0 || recipients.some((one) => hasAddress(wanted, one));
}

/** A draft that was cut off comes back unless the mail is for others. One that was put aside waits for its very people. */
export function isMeantFor({ recipients, state }: DraftRecord, wanted: readonly string[]): boolean {
  const shared = countOf(recipients.filter((recipient) => hasAddress(wanted, recipient)));
  if (state === "open") return mayBeFor({ recipients }, wanted);
  // Where the page shows a name, the record has the address as well.
  const addresses = recipients.filter((recipient) => recipient.includes("@"));
  return state === "parked" && shared > 0 && shared >= Math.max(countOf(wanted), countOf(addresses));
}

/**
 * Whether a draft is not the new mail in this window: it is an answer, or has another subject than the one typed there.
 * One whose text was cut out stays with whatever that may be pasted into.
 */
export async function isAnotherMail(record: DraftRecord, keys: Keys, state: ComposeState): Promise<boolean> {
  const typed = privateSubject("", state.subject);
  if (!record.answers && (!typed || record.invited)) return false;
  const { subject, siteSubject, text, files } = await storedDraft(record, keys);
  if (isBlank({ text, files, subject: "" })) return false;
  return !!record.answers || (!!(subject || siteSubject) && ![subject, siteSubject].includes(typed));
}

export async function hasDraft(
  origin: string,
  { id, recipients }: Input<ComposeApi["content.hasDraft"]>,
): Promise<false | "draft" | "answer"> {
  const all = await draftsOf(origin);
  const found =
    all.find(({ siteId }) => id && siteId === id) ?? all.find((one) => recipients && isMeantFor(one, recipients));
  return !!found && (found.answers && found.state !== "sealed" ? "answer" : "draft");
}

/** Only a draft that was put into the page can be dropped on the page's word. */
export async function dropSent(origin: string, secret?: string, mark?: string): Promise<void> {
  if (mark) announce({ type: "sent", draft: mark });
  for (const { id, seat, state, inserted } of await draftsOf(origin)) {
    if (!(seat.secret === secret || (mark && inserted === mark)) || state !== "sealed") continue;
    announce({ type: "sent", draft: id });
    await dropDraft(id);
  }
}
