import browser, { type Runtime } from "webextension-polyfill";
import type { FrameToken } from "../../src/protocol/model/frames.ts";
import type { RequestName, WorkerApi } from "../../src/protocol/requests/worker.ts";
import { CANCEL, serve } from "../../src/protocol/rpc/channel.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { backup } from "../features/backup/handlers.ts";
import { writing } from "../features/compose/handlers.ts";
import { contacts } from "../features/contacts/handlers.ts";
import { files } from "../features/files/handlers.ts";
import { discovery } from "../features/find-keys/handlers.ts";
import { ownKeys } from "../features/own-keys/handlers.ts";
import { reading } from "../features/read/handlers.ts";
import { settings } from "../features/settings/handlers.ts";
import { redeemComposer } from "../mail/frame-token.ts";
import { verifyFrameToken } from "../mail/open-source.ts";
import type { Caller, Handlers } from "../platform/caller.ts";
import { isEnabled } from "../sites/enabled.ts";
import { contextOf, isFrame, mayAsk, siteOf } from "./access.ts";

const HANDLERS: Handlers<WorkerApi> = {
  ...contacts,
  ...discovery,
  ...files,
  ...backup,
  ...ownKeys,
  ...reading,
  ...writing,
  ...settings,
};

/** A page's part has to be on an enabled site, in a tab on one: another site may have framed the webmail. */
async function authorize(
  name: string,
  sender: Runtime.MessageSender,
  input?: { token?: FrameToken },
): Promise<Pick<Caller, "frame" | "desk">> {
  const part = sender.id === browser.runtime.id ? contextOf(sender, browser.runtime.getURL("")) : undefined;
  if (!part || !Object.hasOwn(HANDLERS, name) || !mayAsk(part, name)) throw new ExtensionError("forbidden");
  if (part !== "content" && !isFrame(part)) return {};
  const { tab, frameId } = part === "content" ? sender : { ...sender, frameId: input?.token?.frameId };
  // A pop-out has no address. Its top frame has the origin of the site that opened it, which is checked below.
  const isPopOut = tab?.url === "about:blank" && frameId === 0;
  if (!isPopOut && !(await isEnabled(tab?.url))) throw new ExtensionError("forbidden");
  if (part === "reader") return { frame: await verifyFrameToken(tab?.id, input?.token) };
  if (part === "composer") return { desk: await redeemComposer(tab?.id, input?.token) };
  if (!(await isEnabled(siteOf(sender)))) throw new ExtensionError("forbidden");
  return {};
}

export function route(port: Runtime.Port): Promise<void> {
  const { name, sender = {} } = port;
  const asking = new AbortController();
  port.onDisconnect.addListener(() => asking.abort());
  const cancelling = new AbortController();
  port.onMessage.addListener((piece) => void (piece === CANCEL && cancelling.abort(new ExtensionError("cancelled"))));
  return serve(port, async (input) => {
    // The browser stops a worker that has been silent for 30 seconds, even in the middle of a request.
    const heartbeat = setInterval(() => browser.runtime.getPlatformInfo(), 20_000);
    try {
      const admitted = await authorize(name, sender, input);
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
