import browser, { type Runtime } from "webextension-polyfill";
import { fromBase64 } from "../src/protocol/base64.ts";
import { type Input, type Output, serve } from "../src/protocol/channel.ts";
import type { NamedFile } from "../src/protocol/keys.ts";
import { Problem } from "../src/protocol/problem.ts";
import type { MailSource, RequestName, WorkerApi } from "../src/protocol/requests.ts";
import { findRecipients, reviewDraft, sealDraft, undoDraft } from "./drafts.ts";
import { type KeyFile, planImport, runImport } from "./import.ts";
import { allKeys, requireKey } from "./keyring.ts";
import { notifyChanged } from "./notify.ts";
import { createKey, deleteKey, exportSecret, overview, unlock, verifyKey } from "./own-keys.ts";
import { answerPassword, askPassword, openPrompt } from "./reading/prompts.ts";
import { importFromMail, lookUp, readMail } from "./reading/reader.ts";
import { examine, type Mount, rawSource, redeem } from "./reading/source.ts";
import { tabMessages } from "./reading/statuses.ts";
import { partOf, SENDERS } from "./senders.ts";
import { dropStash, fromStash, lock, restartTimer } from "./session.ts";
import { changeSetting, setting } from "./settings.ts";
import { disableSite, enableSite, isEnabled, originOf } from "./sites.ts";
import { describeKey } from "./trust.ts";

interface Caller {
  readonly sender: Runtime.MessageSender;
  /** Set for a reader. */
  readonly mount?: Mount;
}

type Handlers = {
  readonly [Name in RequestName]: (input: Input<WorkerApi[Name]>, caller: Caller) => Promise<Output<WorkerApi[Name]>>;
};

const keyFiles = (files: readonly NamedFile[]): KeyFile[] =>
  files.map(({ name, data }) => ({ name, bytes: fromBase64(data) }));

const HANDLERS: Handlers = {
  "page.hello": async (_, { sender }) => ({ frameId: sender.frameId ?? 0 }),
  "page.examine": async (input, { sender }) => examine(await rawSource(input, originOf(sender.url))),
  "mail.read": (input, { mount }) => readMail(input, mount),
  "mail.askPassphrase": () => openPrompt(),
  "mail.askPassword": (input, { mount }) => askPassword(input, mount),
  "mail.lookUp": lookUp,
  "mail.import": (input, { mount }) => importFromMail(input, mount),
  overview,
  unlock,
  lock,
  "prompt.answer": answerPassword,
  "key.create": createKey,
  "key.list": async () => Promise.all((await allKeys()).map((key) => describeKey(key))),
  "key.exportPublic": async ({ fingerprint }) => (await requireKey(fingerprint)).certificate.armor(),
  "key.exportSecret": exportSecret,
  "key.delete": deleteKey,
  "key.verify": verifyKey,
  "import.plan": ({ files }) => planImport(keyFiles(files)),
  "import.run": ({ files, passphrase }) => runImport(keyFiles(files), passphrase),
  async "import.pending"({ id }) {
    const file = await fromStash<NamedFile>(id);
    await dropStash(id);
    return file ?? Promise.reject(new Problem("interrupted"));
  },
  "settings.get": async () => ({ lockMinutes: await setting("lockMinutes"), sites: await setting("sites") }),
  async "settings.setLockMinutes"({ minutes }) {
    if (!(minutes >= 1 && minutes <= 24 * 60)) throw new Problem("bad-argument", "The lock time is out of range");
    await changeSetting("lockMinutes", () => minutes);
    await restartTimer();
    notifyChanged();
  },
  "site.isEnabled": ({ url }) => isEnabled(url),
  "site.enable": enableSite,
  "site.disable": disableSite,
  "tab.messages": tabMessages,
  "draft.review": reviewDraft,
  "draft.recipients": findRecipients,
  "draft.seal": sealDraft,
  "draft.undo": undoDraft,
};

/** A page's part has to be on an enabled site, in a tab on one: another site may have framed the webmail. */
async function admit(name: string, sender: Runtime.MessageSender, input: MailSource | undefined): Promise<Caller> {
  const part = sender.id === browser.runtime.id ? partOf(sender, browser.runtime.getURL("")) : undefined;
  if (!part || !Object.hasOwn(SENDERS, name) || !SENDERS[name as RequestName].includes(part))
    throw new Problem("forbidden");
  if (part !== "content" && part !== "reader") return { sender };
  if (!(await isEnabled(sender.tab?.url)) || (part === "content" && !(await isEnabled(sender.url))))
    throw new Problem("forbidden");
  return { sender, mount: part === "reader" ? await redeem(sender.tab?.id, input?.ticket) : undefined };
}

export function route(port: Runtime.Port): Promise<void> {
  return serve(port, async (input) => {
    // The browser stops a worker that has been silent for 30 seconds, even in the middle of a request.
    const heartbeat = setInterval(() => browser.runtime.getPlatformInfo(), 20_000);
    try {
      const caller = await admit(port.name, port.sender ?? {}, input);
      return await HANDLERS[port.name as RequestName](input, caller);
    } finally {
      clearInterval(heartbeat);
    }
  });
}
