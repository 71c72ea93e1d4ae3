import type { ReadApi } from "../../../src/protocol/requests/read.ts";
import { canFetch } from "../../mail/fetch-source.ts";
import { examine } from "../../mail/open-source.ts";
import { type Caller, callerAs, type Handlers, type ReaderContext } from "../../platform/caller.ts";
import { injectPart } from "../../platform/tabs.ts";
import { askPassphrase } from "../../vault/unlock-window.ts";
import { answerPassword, askPassword } from "./password.ts";
import { importFromMail, lookUp, readerSession, readMail } from "./read-mail.ts";
import { noteDocument, tabMessages } from "./tab-status.ts";
import { withTransferChannel } from "./transfer-channel.ts";
import { openWithGnupg } from "./with-gnupg.ts";

/** The manager's viewer reads files, and has no frame. */
const frameOf = (caller: Caller): ReaderContext | undefined => (caller.context === "reader" ? caller : undefined);

export const read: Handlers<ReadApi> = {
  async "content.hello"(_, caller) {
    const { tabId, frameId } = callerAs("content", caller);
    noteDocument({ tabId, frameId }).catch(console.error);
    return { frameId };
  },
  "content.load": ({ part }, caller) => injectPart(callerAs("content", caller), part),
  "content.examine": (input, caller) => examine(input, callerAs("content", caller).origin),
  "mail.read"(input, caller) {
    const frame = frameOf(caller);
    return withTransferChannel(input.channel, (onLoaded) => readMail(input, frame && { ...frame, onLoaded }));
  },
  "mail.session": readerSession,
  "mail.canFetch": canFetch,
  "mail.askPassphrase": ({ keys }) => askPassphrase(keys),
  "mail.askPassword": (input, caller) => askPassword(input, frameOf(caller)),
  "mail.openWithGnupg": (input, caller) => openWithGnupg(input, frameOf(caller)),
  "mail.lookUp": lookUp,
  "mail.import": (input, caller) => importFromMail(input, frameOf(caller)),
  "prompt.answer": answerPassword,
  "tab.messages": tabMessages,
};
