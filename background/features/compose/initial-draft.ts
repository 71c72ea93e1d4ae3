/** What a composer opens with: a saved draft, the user's own encrypted draft, a quote, or the site's text. */

import type { Keys } from "../../../src/mail/part.ts";
import { splitAtSignature } from "../../../src/mail/signature-block.ts";
import type { Decrypted } from "../../../src/openpgp/message/decrypt.ts";
import { commonAudience } from "../../../src/protocol/model/audience.ts";
import { mimePlaceholder, recipientsOf } from "../../../src/protocol/model/compose.ts";
import type { Draft, InitialDraft } from "../../../src/protocol/model/draft.ts";
import { withQuote } from "../../../src/protocol/model/draft-text.ts";
import type { ComposeApi } from "../../../src/protocol/requests/compose.ts";
import type { Input } from "../../../src/protocol/rpc/channel.ts";
import { toProblemData } from "../../../src/protocol/rpc/errors.ts";
import { decryptWith, keyringKeys } from "../../mail/decrypt.ts";
import { amendDraft, type DraftRecord } from "../../mail/draft-store.ts";
import type { ComposerContext } from "../../platform/caller.ts";
import { askContentScript } from "../../platform/tabs.ts";
import { availableKeys } from "../../vault/available-keys.ts";
import { fromMail } from "./draft-from-mail.ts";
import {
  fromEditorText,
  fromSiteDraft,
  type LoadedDraft,
  signatureOf,
  withStructure,
  withTypedSince,
  wordsOfPage,
} from "./draft-from-page.ts";
import { markOfOriginal, markOfSiteDraft } from "./draft-identity.ts";
import { draftOfWindow, freeDrafts, isAnotherMail, isBlank, isMeantFor, mayBeFor, openDraft } from "./drafts.ts";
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
    askContentScript(ref, "editorSnapshot", { secret: ref.secret }).then(withStructure),
    keysFor(clicked),
  ]);
  const savedDrafts = records.map(({ id, saved, recipients }) => ({ id, saved, recipients }));

  const [answers, inserted] = await Promise.all([
    markOfOriginal(snapshot, state),
    markOfSiteDraft(snapshot, state.origin),
  ]);
  const [wanted, signature] = [recipientsOf(state), signatureOf(snapshot)];
  const quoting = (): Promise<LoadedDraft | undefined> => fromMail(snapshot, state, keys, open === "attached");

  /** The draft that has waited for the answer to an invitation goes on as the reply to that. */
  async function asReply(draft: Draft): Promise<Pick<LoadedDraft, "draft">> {
    const { draft: fresh } = (await quoting()) ?? fromEditorText(snapshot, state);
    const below = splitAtSignature(fresh.text, signature);
    const words = withQuote(draft, `${below.before.trim()}\n\n${below.after.trim()}`.trim(), signature);
    const subject = draft.subject || fresh.subject;
    return {
      draft: { ...draft, ...words, subject, answers, audience: commonAudience(draft.audience, fresh.audience) },
    };
  }

  const restoring =
    (record: DraftRecord | undefined, finish?: typeof asReply): DraftLoader =>
    async () => {
      if (!record) return undefined;
      const { draft, lost } = await openDraft(record, keys, state);
      // What another mail's window has in its editor is that mail's quote, and nothing that the user typed.
      const isAtHome = !answers || answers === record.answers || draftOfWindow([record], composer);
      await amendDraft(record.id, { seat: ref, siteId: state.id });
      if (!isBlank(draft)) {
        const restored = finish ? await finish(draft) : isAtHome ? withTypedSince(draft, snapshot) : { draft };
        return { ...restored, lost, from: "saved" };
      }
      // Only its audience is left, and that goes on to what the window would start with otherwise.
      const fresh = (await quoting().catch(() => undefined)) ?? fromEditorText(snapshot, state);
      const { id, recipients } = draft;
      const audience = commonAudience(draft.audience, fresh.draft.audience);
      return { ...fresh, draft: { ...fresh.draft, id, recipients, audience }, lost, from: fresh.from ?? "saved" };
    };
  const others = records.filter(({ id }) => id !== shown);
  // A new login brings back the placeholder of a PGP/MIME mail, in a window with another id.
  const wasInPage = (record: DraftRecord): boolean =>
    inserted
      ? record.inserted === inserted
      : record.state === "sealed" && snapshot.text.includes(mimePlaceholder()) && mayBeFor(record, wanted);
  // An editor that learns its recipients only at the end would take any draft.
  const fits = (record: DraftRecord): boolean =>
    answers
      ? record.answers === answers && record.state !== "sealed"
      : !state.calls?.isBare && isMeantFor(record, wanted);
  const fitting: DraftLoader = async () => {
    const isNew = !answers && !snapshot.isSiteDraft;
    for (const record of others.filter(fits))
      if (!(isNew && (await isAnotherMail(record, keys, state)))) return restoring(record)();
    return undefined;
  };
  const hasWaited = (record: DraftRecord): boolean =>
    state.kind === "reply" && !!record.invited && !record.answers && isMeantFor(record, wanted);
  const loaders: DraftLoader[] = open
    ? [restoring(records.find(({ id }) => id === open))]
    : [
        restoring(draftOfWindow(others, composer)),
        restoring(others.find(wasInPage)),
        () => fromSiteDraft(snapshot, state, keys),
        fitting,
        restoring(others.find(hasWaited), asReply),
      ];

  function inWindow(loaded: LoadedDraft): InitialDraft {
    const draft = {
      ...loaded.draft,
      siteText: wordsOfPage(snapshot) || undefined,
      answers: loaded.draft.answers ?? answers,
    };
    const isSettled = open || loaded.from === "saved" || loaded.blockedBy;
    const suggested = isSettled ? undefined : others.find((record) => mayBeFor(record, wanted))?.id;
    return { ...loaded, draft, signature, suggested, savedDrafts };
  }

  /** Where the user has chosen another draft for this window, its earlier ones no longer belong to it. */
  async function chosen(loaded: LoadedDraft): Promise<InitialDraft> {
    for (const { id } of records.filter((one) => open && one.id !== loaded.draft.id && draftOfWindow([one], composer)))
      await amendDraft(id, { seat: { ...ref, secret: "" }, siteId: undefined });
    return inWindow({ ...loaded, draft: await acceptVersion(loaded.draft) });
  }

  for (const load of [...loaders, quoting]) {
    try {
      const loaded = await load();
      if (loaded) return await chosen(loaded);
    } catch (error) {
      const { code, openers } = toProblemData(error);
      if (code === "locked" || code === "card-click")
        return inWindow({ ...fromEditorText(snapshot, state), blockedBy: code, lockedKeys: openers?.keys });
      // What cannot be opened must not keep the user from writing. Only what they asked for is reported.
      if (clicked && open !== "new") throw error;
    }
  }
  return chosen(fromEditorText(snapshot, state));
}
