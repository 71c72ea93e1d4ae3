import type { ComposeApi } from "../../../src/protocol/requests/compose.ts";
import { sendsKey } from "../../keyring/key-holders.ts";
import { hidesNames } from "../../mail/file-names.ts";
import { callerAs, type Handlers } from "../../platform/caller.ts";
import { broadcast } from "../../platform/events.ts";
import { addressOfTab, askContentScript } from "../../platform/tabs.ts";
import { openManager } from "../../platform/windows.ts";
import { overview } from "../../vault/own-keys.ts";
import { signAndEncrypt } from "./build-outgoing-mail.ts";
import { namingClock } from "./clock.ts";
import { complete } from "./completion.ts";
import { answer, questionOf } from "./confirm-window.ts";
import { draftForSite } from "./draft-for-site.ts";
import { markOfArmor } from "./draft-identity.ts";
import { dropSent, hasDraft, saveDraft } from "./drafts.ts";
import { initialDraft } from "./initial-draft.ts";
import { protectDraft, reviewDraft, undoDraft, writePrivately } from "./popup-draft.ts";
import { findRecipients, importKeyFor } from "./recipients.ts";
import { textToSign } from "./signing.ts";

export const compose: Handlers<ComposeApi> = {
  "content.hasDraft": (input, caller) => hasDraft(callerAs("content", caller).origin, input),
  "content.sent": async ({ secret, armor = "" }, caller) =>
    dropSent(callerAs("content", caller).origin, secret, await markOfArmor(armor)),

  "tab.address": ({ tabId }) => addressOfTab(tabId),
  "draft.review": reviewDraft,
  "draft.recipients": findRecipients,
  "draft.complete": ({ typed }, caller) =>
    complete(typed, caller.context === "composer" ? caller.state.origin : undefined),
  "draft.chooseKeys": ({ target }) => openManager(String(new URLSearchParams({ choose: target }))),
  "draft.protect": (input) => namingClock(input.signer, input.recipients ?? [], () => protectDraft(input)),
  "draft.undo": undoDraft,
  "draft.writePrivately": writePrivately,

  async "composer.sender"() {
    const { keys, mark } = await overview();
    return { keys, mark, sendsKey: await sendsKey.get(), hidesNames: await hidesNames.get() };
  },
  "composer.start": (input, caller) => initialDraft(input, callerAs("composer", caller)),
  "composer.save": (input, caller) => saveDraft(input, callerAs("composer", caller)),
  "composer.draftForSite": (input, caller) => draftForSite(input, callerAs("composer", caller)),
  "composer.removeCopies"({ copies }, caller) {
    const { ref } = callerAs("composer", caller);
    return askContentScript(ref, "removeCopies", { secret: ref.secret, copies });
  },
  async "composer.setSendsKey"(input) {
    await sendsKey.change(() => input.sendsKey);
    broadcast("settings");
  },
  async "composer.setHidesNames"(input) {
    await hidesNames.change(() => input.hidesNames);
    broadcast("settings");
  },
  "composer.import": importKeyFor,
  "composer.prepare": async ({ text }, caller) => textToSign(text, callerAs("composer", caller).state),
  "composer.protect": (input, caller) =>
    namingClock(input.signer, input.recipients, () =>
      signAndEncrypt(input, callerAs("composer", caller), AbortSignal.any([caller.signal, caller.cancel])),
    ),
  "composer.openManager": () => openManager(),

  "confirm.question": questionOf,
  "confirm.answer": answer,
};
