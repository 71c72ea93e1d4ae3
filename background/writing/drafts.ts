/** Saving a composer's letter, encrypted to the user's own key, and bringing it back. */
import type { Keys } from "../../src/mail/part.ts";
import { decodeText } from "../../src/openpgp/bytes.ts";
import type { Certificate } from "../../src/openpgp/certificate/certificate.ts";
import { encrypt } from "../../src/openpgp/message/encrypt.ts";
import type { Letter, LetterFile, WritingApi } from "../../src/protocol/api/writing.ts";
import { fromBase64, toBase64 } from "../../src/protocol/base64.ts";
import type { Input } from "../../src/protocol/channel.ts";
import { Problem } from "../../src/protocol/problem.ts";
import { ownKeys } from "../keyring.ts";
import { type Desk, stateAt } from "./desk.ts";
import { type DraftRecord, deleteDraft, draftsOf, putDraft, storedFile } from "./draft-store.ts";

type StoredLetter = Omit<Letter, "files"> & { readonly files: readonly Omit<LetterFile, "data">[] };

/** Every key of the user's that can, so that the draft opens with whichever is at hand. */
async function keepers(): Promise<Certificate[]> {
  const views = await Promise.all((await ownKeys()).map(({ certificate }) => certificate.at()));
  const usable = views.filter((view) => view.usableKeys().length > 0).map(({ certificate }) => certificate);
  if (usable.length === 0) throw new Problem("not-saved");
  return usable;
}

export async function saveDraft(
  { draft, letter, recipients, parked }: Input<WritingApi["composer.save"]>,
  { seat, state }: Desk,
): Promise<void> {
  if (!letter.text.trim() && !letter.subject && letter.files.length === 0) return deleteDraft(draft);
  const to = await keepers();
  const stored: StoredLetter = { ...letter, files: letter.files.map(({ data, ...file }) => file) };
  const files = new Map<string, Uint8Array | undefined>();
  for (const { id, data } of letter.files) files.set(id, data ? await encrypt(fromBase64(data), { to }) : undefined);
  const content = await encrypt(JSON.stringify(stored), { to });
  await putDraft(
    {
      id: draft,
      origin: state.origin,
      siteId: state.id,
      seat,
      saved: Date.now(),
      recipients,
      state: parked ? "parked" : "open",
      content,
    },
    files,
  );
}

/** Restored text may go only where it was going before. */
export async function openDraft({ id, content, recipients }: DraftRecord, keys: Keys): Promise<Letter> {
  const stored: StoredLetter = JSON.parse(decodeText((await keys.decrypt(content)).data));
  const files = [];
  for (const file of stored.files) {
    const message = await storedFile(id, file.id);
    files.push({ ...file, data: message ? toBase64((await keys.decrypt(message)).data) : "" });
  }
  return { ...stored, files, audience: stored.audience ?? recipients };
}

/** The site's drafts that no other composer has open. */
export async function freeDrafts({ seat, state }: Desk): Promise<DraftRecord[]> {
  const all = await draftsOf(state.origin);
  const isTaken = await Promise.all(
    all.map(async (record) => record.seat.secret !== seat.secret && !!(await stateAt(record.seat))),
  );
  return all.filter((_, i) => !isTaken[i]);
}

export function draftOfWindow(drafts: readonly DraftRecord[], { seat, state }: Desk): DraftRecord | undefined {
  return (
    drafts.find((record) => record.seat.secret === seat.secret) ??
    drafts.find(({ siteId }) => siteId && siteId === state.id)
  );
}

/** A draft that was cut off comes back unless the mail is for others. One that was put aside waits for its very people. */
export function isMeantFor({ recipients, state }: DraftRecord, wanted: readonly string[]): boolean {
  const shared = recipients.filter((recipient) => wanted.includes(recipient)).length;
  if (state === "open") return shared > 0 || recipients.length === 0 || wanted.length === 0;
  // Where the page shows a name, the record has the address as well.
  const addresses = recipients.filter((recipient) => recipient.includes("@")).length;
  return state === "parked" && shared > 0 && shared >= Math.max(new Set(wanted).size, addresses);
}

export async function hasDraft(origin: string, id: string | undefined): Promise<boolean> {
  return !!id && (await draftsOf(origin)).some(({ siteId }) => siteId === id);
}

/** Only a draft that was sealed into the page can be dropped on the page's word. */
export async function dropSent(origin: string, secret: string): Promise<void> {
  for (const { id, seat, state } of await draftsOf(origin))
    if (seat.secret === secret && state === "sealed") await deleteDraft(id);
}
