/** What a composer opens with: a saved draft, the user's own encrypted draft, a quote, or the site's text. */

import type { Keys } from "../../../src/mail/part.ts";
import type { Decrypted } from "../../../src/openpgp/message/decrypt.ts";
import { commonAudience } from "../../../src/protocol/model/audience.ts";
import { recipientsOf } from "../../../src/protocol/model/compose.ts";
import type { InitialDraft } from "../../../src/protocol/model/draft.ts";
import type { ComposeApi } from "../../../src/protocol/requests/compose.ts";
import type { Input } from "../../../src/protocol/rpc/channel.ts";
import { toProblemData } from "../../../src/protocol/rpc/errors.ts";
import { decryptWith, keyringKeys } from "../../mail/decrypt.ts";
import type { ComposerContext } from "../../platform/caller.ts";
import { askContentScript } from "../../platform/tabs.ts";
import { availableKeys } from "../../vault/available-keys.ts";
import { fromEditorText, fromQuote, fromSiteDraft, type LoadedDraft } from "./draft-from-page.ts";
import { amendDraft, type DraftRecord } from "./draft-store.ts";
import { draftOfWindow, freeDrafts, isBlank, isMeantFor, openDraft } from "./drafts.ts";
import { acceptVersion } from "./open-drafts.ts";

type DraftLoader = () => Promise<LoadedDraft | undefined>;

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

export async function initialDraft(
  { open, shown, clicked }: Input<ComposeApi["composer.start"]>,
  composer: ComposerContext,
): Promise<InitialDraft> {
  const { ref, state } = composer;
  const [records, snapshot, keys] = await Promise.all([
    freeDrafts(composer),
    askContentScript(ref, "editorSnapshot", { secret: ref.secret }),
    keysFor(clicked),
  ]);
  const savedDrafts = records.map(({ id, saved, recipients }) => ({ id, saved, recipients }));

  const restoring =
    (record: DraftRecord | undefined): DraftLoader =>
    async () => {
      if (!record) return undefined;
      const { draft, lost } = await openDraft(record, keys, state);
      await amendDraft(record.id, { seat: ref, siteId: state.id });
      if (!isBlank(draft)) return { draft, lost, from: "saved" };
      // Only its audience is left, and that goes on to what the window would start with otherwise.
      const fresh = (await fromQuote(snapshot, state, keys).catch(() => undefined)) ?? fromEditorText(snapshot);
      const { id, recipients } = draft;
      const audience = commonAudience(draft.audience, fresh.draft.audience);
      return { ...fresh, draft: { ...fresh.draft, id, recipients, audience }, lost, from: fresh.from ?? "saved" };
    };
  const others = records.filter(({ id }) => id !== shown);
  const loaders: DraftLoader[] = open
    ? [restoring(records.find(({ id }) => id === open))]
    : [
        restoring(draftOfWindow(others, composer)),
        () => fromSiteDraft(snapshot, state, keys),
        restoring(others.find((record) => isMeantFor(record, recipientsOf(state)))),
      ];

  /** Where the user has chosen another draft for this window, its earlier ones no longer belong to it. */
  async function chosen(loaded: LoadedDraft): Promise<InitialDraft> {
    for (const { id } of records.filter((one) => open && one.id !== loaded.draft.id && draftOfWindow([one], composer)))
      await amendDraft(id, { seat: { ...ref, secret: "" }, siteId: undefined });
    return { ...loaded, draft: await acceptVersion(loaded.draft), savedDrafts };
  }

  for (const load of [...loaders, () => fromQuote(snapshot, state, keys)]) {
    try {
      const loaded = await load();
      if (loaded) return await chosen(loaded);
    } catch (error) {
      const { code, openers } = toProblemData(error);
      if (code === "locked" || code === "card-click")
        return { ...fromEditorText(snapshot), savedDrafts, blockedBy: code, lockedKeys: openers?.keys };
      // What cannot be opened must not keep the user from writing. Only what they asked for is reported.
      if (clicked && open !== "new") throw error;
    }
  }
  return chosen(fromEditorText(snapshot));
}
