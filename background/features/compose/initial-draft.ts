/** What a composer opens with: a saved draft, the user's own encrypted draft, a quote, or the site's text. */
import type { Keys } from "../../../src/mail/part.ts";
import type { Decrypted } from "../../../src/openpgp/message/decrypt.ts";
import { recipientsOf } from "../../../src/protocol/model/compose.ts";
import type { InitialDraft } from "../../../src/protocol/model/draft.ts";
import { commonAudience } from "../../../src/protocol/model/reply-guard.ts";
import type { ComposeApi } from "../../../src/protocol/requests/compose.ts";
import type { Input } from "../../../src/protocol/rpc/channel.ts";
import { toProblemData } from "../../../src/protocol/rpc/errors.ts";
import { decryptWith, keyringKeys } from "../../mail/decrypt.ts";
import type { ComposerContext } from "../../platform/caller.ts";
import { askContentScript } from "../../platform/tabs.ts";
import { availableKeys } from "../../vault/available-keys.ts";
import { fromEditorText, fromQuote, fromSiteDraft, type Opening } from "./draft-from-page.ts";
import { amendDraft, type DraftRecord } from "./draft-store.ts";
import { draftOfWindow, freeDrafts, isBlank, isMeantFor, openDraft } from "./drafts.ts";

type DraftLoader = () => Promise<Opening | undefined>;

/** Keys in GnuPG are used only after a click, so that a page cannot set off PIN prompts. */
async function keysFor(clicked: boolean): Promise<Keys> {
  if (!clicked) return keyringKeys;
  const keys = await availableKeys({ interactive: true });
  const withCards = (message: Uint8Array, error: unknown): Promise<Decrypted> =>
    toProblemData(error).code === "card-click" ? decryptWith(message, keys) : Promise.reject(error);
  return {
    ...keyringKeys,
    decrypt: (message) => keyringKeys.decrypt(message).catch((error) => withCards(message, error)),
  };
}

export async function start(
  { draft, shown, clicked }: Input<ComposeApi["composer.start"]>,
  desk: ComposerContext,
): Promise<InitialDraft> {
  const { ref: seat, state } = desk;
  const [records, beginning, keys] = await Promise.all([
    freeDrafts(desk),
    askContentScript(seat, "beginning", seat),
    keysFor(clicked),
  ]);
  const drafts = records.map(({ id, saved, recipients }) => ({ id, saved, recipients }));
  const common = { draft: crypto.randomUUID(), drafts };

  const restoring =
    (record: DraftRecord | undefined): DraftLoader =>
    async () => {
      if (!record) return undefined;
      const { letter, lost } = await openDraft(record, keys);
      await amendDraft(record.id, { seat, siteId: state.id });
      if (!isBlank(letter)) return { draft: record.id, letter, lost, from: "saved" };
      // Only its audience is left, and that goes on to what the window would start with otherwise.
      const fresh = (await fromQuote(beginning, state, keys).catch(() => undefined)) ?? fromEditorText(beginning);
      const audience = commonAudience(letter.audience, fresh.letter.audience);
      return { ...fresh, draft: record.id, letter: { ...fresh.letter, audience }, lost, from: fresh.from ?? "saved" };
    };
  const others = records.filter(({ id }) => id !== shown);
  const drafted: DraftLoader[] = draft
    ? [restoring(records.find(({ id }) => id === draft))]
    : [
        restoring(draftOfWindow(others, desk)),
        () => fromSiteDraft(beginning, state, keys),
        restoring(others.find((record) => isMeantFor(record, recipientsOf(state)))),
      ];

  /** The user has chosen another letter for this window, so its earlier drafts no longer belong to it. */
  async function chosen(opening: Opening): Promise<InitialDraft> {
    for (const { id } of records.filter((one) => draft && one.id !== opening.draft && draftOfWindow([one], desk)))
      await amendDraft(id, { seat: { ...seat, secret: "" }, siteId: undefined });
    return { ...common, ...opening };
  }

  for (const way of [...drafted, () => fromQuote(beginning, state, keys)]) {
    try {
      const opening = await way();
      if (opening) return await chosen(opening);
    } catch (error) {
      const { code, openers } = toProblemData(error);
      if (code === "locked" || code === "card-click")
        return { ...common, ...fromEditorText(beginning), shut: code, lockedKeys: openers?.keys };
      // What cannot be opened must not keep the user from writing. Only what they asked for is reported.
      if (clicked && draft !== "new") throw error;
    }
  }
  return chosen(fromEditorText(beginning));
}
