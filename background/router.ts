import browser, { type Runtime } from "webextension-polyfill";
import { CANCEL, serve } from "../src/protocol/channel.ts";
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
import { isFrame, mayAsk, partOf, siteOf } from "./senders.ts";
import { settings } from "./settings/requests.ts";
import { isEnabled } from "./sites.ts";
import { redeemComposer } from "./writing/desk.ts";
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
): Promise<Pick<Caller, "mount" | "desk">> {
  const part = sender.id === browser.runtime.id ? partOf(sender, browser.runtime.getURL("")) : undefined;
  if (!part || !Object.hasOwn(HANDLERS, name) || !mayAsk(part, name)) throw new Problem("forbidden");
  if (part !== "content" && !isFrame(part)) return {};
  const { tab, frameId } = part === "content" ? sender : { ...sender, frameId: input?.ticket?.frameId };
  // A pop-out has no address. Its top frame has the origin of the site that opened it, which is checked below.
  const isPopOut = tab?.url === "about:blank" && frameId === 0;
  if (!isPopOut && !(await isEnabled(tab?.url))) throw new Problem("forbidden");
  if (part === "reader") return { mount: await redeem(tab?.id, input?.ticket) };
  if (part === "composer") return { desk: await redeemComposer(tab?.id, input?.ticket) };
  if (!(await isEnabled(siteOf(sender)))) throw new Problem("forbidden");
  return {};
}

export function route(port: Runtime.Port): Promise<void> {
  const { name, sender = {} } = port;
  const asking = new AbortController();
  port.onDisconnect.addListener(() => asking.abort());
  const cancelling = new AbortController();
  port.onMessage.addListener((piece) => void (piece === CANCEL && cancelling.abort(new Problem("cancelled"))));
  return serve(port, async (input) => {
    // The browser stops a worker that has been silent for 30 seconds, even in the middle of a request.
    const heartbeat = setInterval(() => browser.runtime.getPlatformInfo(), 20_000);
    try {
      const admitted = await admit(name, sender, input);
      return await HANDLERS[name as RequestName](input, {
        sender,
        ...admitted,
        signal: asking.signal,
        cancel: cancelling.signal,
      });
    } finally {
      clearInterval(heartbeat);
    }
  });
}
