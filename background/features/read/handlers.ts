import type { ReadApi } from "../../../src/protocol/requests/read.ts";
import { canFetch } from "../../mail/fetch-source.ts";
import { examine } from "../../mail/open-source.ts";
import type { Handlers } from "../../platform/caller.ts";
import { originOf } from "../../sites/enabled.ts";
import { answerPassword, askPassphrase, askPassword } from "./password.ts";
import { importFromMail, lookUp, readMail } from "./read-mail.ts";
import { tabMessages } from "./tab-status.ts";
import { withTransferChannel } from "./transfer-channel.ts";
import { openWithGnupg } from "./with-gnupg.ts";

export const reading: Handlers<ReadApi> = {
  "content.hello": async (_, { sender }) => ({ frameId: sender.frameId ?? 0 }),
  "content.examine": (input, { sender }) => examine(input, originOf(sender.url)),
  "mail.read": (input, { frame }) =>
    withTransferChannel(input.line, (onLoaded) => readMail(input, frame && { ...frame, onLoaded })),
  "mail.canFetch": canFetch,
  "mail.askPassphrase": askPassphrase,
  "mail.askPassword": (input, { frame }) => askPassword(input, frame),
  "mail.openWithGnupg": (input, { frame }) => openWithGnupg(input, frame),
  "mail.lookUp": lookUp,
  "mail.import": (input, { frame }) => importFromMail(input, frame),
  "prompt.answer": answerPassword,
  "tab.messages": tabMessages,
};
