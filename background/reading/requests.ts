import type { ReadingApi } from "../../src/protocol/api/reading.ts";
import type { Handlers } from "../handlers.ts";
import { originOf } from "../sites.ts";
import { answerPassword, askPassphrase, askPassword } from "./prompts.ts";
import { canFetch } from "./raw.ts";
import { importFromMail, lookUp, readMail } from "./reader.ts";
import { withSideLine } from "./side-line.ts";
import { examine } from "./source.ts";
import { tabMessages } from "./statuses.ts";
import { openWithGnupg } from "./with-gnupg.ts";

export const reading: Handlers<ReadingApi> = {
  "page.hello": async (_, { sender }) => ({ frameId: sender.frameId ?? 0 }),
  "page.examine": (input, { sender }) => examine(input, originOf(sender.url)),
  "mail.read": (input, { mount }) =>
    withSideLine(input.line, (onLoaded) => readMail(input, mount && { ...mount, onLoaded })),
  "mail.canFetch": canFetch,
  "mail.askPassphrase": askPassphrase,
  "mail.askPassword": (input, { mount }) => askPassword(input, mount),
  "mail.openWithGnupg": (input, { mount }) => openWithGnupg(input, mount),
  "mail.lookUp": lookUp,
  "mail.import": (input, { mount }) => importFromMail(input, mount),
  "prompt.answer": answerPassword,
  "tab.messages": tabMessages,
};
