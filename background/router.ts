import browser, { type Runtime } from "webextension-polyfill";
import { serve } from "../src/protocol/channel.ts";
import { Problem } from "../src/protocol/problem.ts";
import type { Ticket } from "../src/protocol/reading.ts";
import type { RequestName, WorkerApi } from "../src/protocol/requests.ts";
import { contacts } from "./contacts/requests.ts";
import { discovery } from "./discovery/requests.ts";
import { files } from "./files/requests.ts";
import { gnupg } from "./gnupg/requests.ts";
import type { Caller, Handlers } from "./handlers.ts";
import { ownKeys } from "./own-keys/requests.ts";
import { reading } from "./reading/requests.ts";
import { redeem } from "./reading/source.ts";
import { isFrame, mayAsk, partOf } from "./senders.ts";
import { settings } from "./settings/requests.ts";
import { isEnabled } from "./sites.ts";
import { writing } from "./writing/requests.ts";

const HANDLERS: Handlers<WorkerApi> = {
  ...contacts,
  ...discovery,
  ...files,
  ...gnupg,
  ...ownKeys,
  ...reading,
  ...writing,
  ...settings,
};

/** A page's part has to be on an enabled site, in a tab on one: another site may have framed the webmail. */
async function admit(
  name: string,
  sender: Runtime.MessageSender,
  input?: { ticket?: Ticket },
): Promise<Caller["mount"]> {
  const part = sender.id === browser.runtime.id ? partOf(sender, browser.runtime.getURL("")) : undefined;
  if (!part || !Object.hasOwn(HANDLERS, name) || !mayAsk(part, name)) throw new Problem("forbidden");
  if (part !== "content" && !isFrame(part)) return undefined;
  if (!(await isEnabled(sender.tab?.url)) || (part === "content" && !(await isEnabled(sender.url))))
    throw new Problem("forbidden");
  return isFrame(part) ? redeem(sender.tab?.id, input?.ticket) : undefined;
}

export function route(port: Runtime.Port): Promise<void> {
  const { name, sender = {} } = port;
  const asking = new AbortController();
  port.onDisconnect.addListener(() => asking.abort());
  return serve(port, async (input) => {
    // The browser stops a worker that has been silent for 30 seconds, even in the middle of a request.
    const heartbeat = setInterval(() => browser.runtime.getPlatformInfo(), 20_000);
    try {
      const mount = await admit(name, sender, input);
      return await HANDLERS[name as RequestName](input, { sender, mount, signal: asking.signal });
    } finally {
      clearInterval(heartbeat);
    }
  });
}
