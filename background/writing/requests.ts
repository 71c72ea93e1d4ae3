import browser from "webextension-polyfill";
import type { WritingApi } from "../../src/protocol/api/writing.ts";
import { Problem } from "../../src/protocol/problem.ts";
import type { Caller, Handlers } from "../handlers.ts";
import { notifyChanged } from "../notify.ts";
import { overview } from "../own-keys/keys.ts";
import { addressOfTab } from "../pages.ts";
import { siteOf } from "../senders.ts";
import { namingClock } from "./clock.ts";
import { answer, questionOf } from "./confirm.ts";
import type { Desk } from "./desk.ts";
import { dropSent, hasDraft, saveDraft } from "./drafts.ts";
import { sendsKey } from "./key-holders.ts";
import { findRecipients, importKeyFor } from "./recipients.ts";
import { seal } from "./seal.ts";
import { textToSign } from "./signing.ts";
import { reviewDraft, sealDraft, undoDraft, writePrivately } from "./site-draft.ts";
import { start } from "./start.ts";

function deskOf({ desk }: Caller): Desk {
  if (!desk) throw new Problem("forbidden");
  return desk;
}

export const writing: Handlers<WritingApi> = {
  "page.hasDraft": ({ id }, { sender }) => hasDraft(siteOf(sender), id),
  "page.sent": ({ secret }, { sender }) => dropSent(siteOf(sender), secret),

  "tab.address": ({ tabId }) => addressOfTab(tabId),
  "draft.review": reviewDraft,
  "draft.recipients": findRecipients,
  "draft.seal": (input) => namingClock(input.signer, input.addressees ?? [], () => sealDraft(input)),
  "draft.undo": undoDraft,
  "draft.writePrivately": writePrivately,

  async "composer.sender"() {
    const { keys, mark } = await overview();
    return { keys, mark, sendsKey: await sendsKey.get() };
  },
  "composer.start": (input, caller) => start(input, deskOf(caller)),
  "composer.save": (input, caller) => saveDraft(input, deskOf(caller)),
  async "composer.setSendsKey"(input) {
    await sendsKey.change(() => input.sendsKey);
    notifyChanged();
  },
  "composer.import": importKeyFor,
  "composer.prepare": async ({ text }, caller) => textToSign(text, deskOf(caller).state),
  "composer.seal": (input, caller) =>
    namingClock(input.signer, input.addressees, () => seal(input, deskOf(caller), caller.signal)),
  "composer.openManager": () => browser.runtime.openOptionsPage(),

  "confirm.question": questionOf,
  "confirm.answer": answer,
};
