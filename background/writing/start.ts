/** What a composer opens with: a saved draft, the user's own encrypted draft, a quote, or the site's text. */
import type { Keys } from "../../src/mail/part.ts";
import type { Decrypted } from "../../src/openpgp/message/decrypt.ts";
import type { Start, WritingApi } from "../../src/protocol/api/writing.ts";
import { commonAudience } from "../../src/protocol/audience.ts";
import type { Input } from "../../src/protocol/channel.ts";
import { recipientsOf } from "../../src/protocol/compose.ts";
import { toProblemData } from "../../src/protocol/problem.ts";
import { keysAfterClick } from "../gnupg/keys.ts";
import { askPage } from "../pages.ts";
import { decryptWith, keyringKeys } from "../reading/keys.ts";
import type { Desk } from "./desk.ts";
import { amendDraft, type DraftRecord } from "./draft-store.ts";
import { draftOfWindow, freeDrafts, isBlank, isMeantFor, openDraft } from "./drafts.ts";
import { type Opening, quoting, reopened, typed } from "./openings.ts";

type Way = () => Promise<Opening | undefined>;

/** Keys in GnuPG are used only after a click, so that a page cannot set off PIN prompts. */
async function keysFor(clicked: boolean): Promise<Keys> {
  if (!clicked) return keyringKeys;
  const keys = await keysAfterClick();
  const withCards = (message: Uint8Array, error: unknown): Promise<Decrypted> =>
    toProblemData(error).code === "card-click" ? decryptWith(message, keys) : Promise.reject(error);
  return {
    ...keyringKeys,
    decrypt: (message) => keyringKeys.decrypt(message).catch((error) => withCards(message, error)),
  };
}

export async function start(
  { draft, shown, clicked }: Input<WritingApi["composer.start"]>,
  desk: Desk,
): Promise<Start> {
  const { seat, state } = desk;
  const [records, beginning, keys] = await Promise.all([
    freeDrafts(desk),
    askPage(seat, "beginning", seat),
    keysFor(clicked),
  ]);
  const drafts = records.map(({ id, saved, recipients }) => ({ id, saved, recipients }));
  const common = { draft: crypto.randomUUID(), drafts };

  const restoring =
    (record: DraftRecord | undefined): Way =>
    async () => {
      if (!record) return undefined;
      const { letter, lost } = await openDraft(record, keys);
      await amendDraft(record.id, { seat, siteId: state.id });
      if (!isBlank(letter)) return { draft: record.id, letter, lost, from: "saved" };
      // Only its audience is left, and that goes on to what the window would start with otherwise.
      const fresh = (await quoting(beginning, state, keys).catch(() => undefined)) ?? typed(beginning);
      const audience = commonAudience(letter.audience, fresh.letter.audience);
      return { ...fresh, draft: record.id, letter: { ...fresh.letter, audience }, lost, from: fresh.from ?? "saved" };
    };
  const others = records.filter(({ id }) => id !== shown);
  const drafted: Way[] = draft
    ? [restoring(records.find(({ id }) => id === draft))]
    : [
        restoring(draftOfWindow(others, desk)),
        () => reopened(beginning, state, keys),
        restoring(others.find((record) => isMeantFor(record, recipientsOf(state)))),
      ];

  /** The user has chosen another letter for this window, so its earlier drafts no longer belong to it. */
  async function chosen(opening: Opening): Promise<Start> {
    for (const { id } of records.filter((one) => draft && one.id !== opening.draft && draftOfWindow([one], desk)))
      await amendDraft(id, { seat: { ...seat, secret: "" }, siteId: undefined });
    return { ...common, ...opening };
  }

  for (const way of [...drafted, () => quoting(beginning, state, keys)]) {
    try {
      const opening = await way();
      if (opening) return await chosen(opening);
    } catch (error) {
      const { code, openers } = toProblemData(error);
      if (code === "locked" || code === "card-click")
        return { ...common, ...typed(beginning), shut: code, lockedKeys: openers?.keys };
      // What cannot be opened must not keep the user from writing. Only what they asked for is reported.
      if (clicked && draft !== "new") throw error;
    }
  }
  return chosen(typed(beginning));
}
