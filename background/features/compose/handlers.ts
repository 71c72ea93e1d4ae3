import browser from "webextension-polyfill";
import type { ComposeApi } from "../../../src/protocol/requests/compose.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { sendsKey } from "../../keyring/key-holders.ts";
import type { ComposerContext } from "../../mail/frame-token.ts";
import type { Caller, Handlers } from "../../platform/caller.ts";
import { notifyChanged } from "../../platform/events.ts";
import { addressOfTab } from "../../platform/tabs.ts";
import { siteOf } from "../../rpc/access.ts";
import { overview } from "../../vault/own-keys.ts";
import { namingClock } from "./clock.ts";
import { answer, questionOf } from "./confirm-window.ts";
import { dropSent, hasDraft, saveDraft } from "./drafts.ts";
import { start } from "./initial-draft.ts";
import { protectDraft, reviewDraft, undoDraft, writePrivately } from "./popup-draft.ts";
import { findRecipients, importKeyFor } from "./recipients.ts";
import { signAndEncrypt } from "./sign-encrypt.ts";
import { textToSign } from "./signing.ts";

function composerOf({ desk }: Caller): ComposerContext {
  if (!desk) throw new ExtensionError("forbidden");
  return desk;
}

export const writing: Handlers<ComposeApi> = {
  "content.hasDraft": ({ id }, { sender }) => hasDraft(siteOf(sender), id),
  "content.sent": ({ secret }, { sender }) => dropSent(siteOf(sender), secret),

  "tab.address": ({ tabId }) => addressOfTab(tabId),
  "draft.review": reviewDraft,
  "draft.recipients": findRecipients,
  "draft.seal": (input) => namingClock(input.signer, input.addressees ?? [], () => protectDraft(input)),
  "draft.undo": undoDraft,
  "draft.writePrivately": writePrivately,

  async "composer.sender"() {
    const { keys, mark } = await overview();
    return { keys, mark, sendsKey: await sendsKey.get() };
  },
  "composer.start": (input, caller) => start(input, composerOf(caller)),
  "composer.save": (input, caller) => saveDraft(input, composerOf(caller)),
  async "composer.setSendsKey"(input) {
    await sendsKey.change(() => input.sendsKey);
    notifyChanged();
  },
  "composer.import": importKeyFor,
  "composer.prepare": async ({ text }, caller) => textToSign(text, composerOf(caller).state),
  "composer.seal": (input, caller) =>
    namingClock(input.signer, input.addressees, () => signAndEncrypt(input, composerOf(caller), caller.signal)),
  "composer.openManager": () => browser.runtime.openOptionsPage(),

  "confirm.question": questionOf,
  "confirm.answer": answer,
};
