/** Which part of Sealwax a request comes from. The browser vouches for a sender's URL, and nothing that the sender says counts. */
import browser, { type Runtime } from "webextension-polyfill";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { verifyFrameToken } from "../mail/frame-token.ts";
import type { Context, Identity } from "../platform/caller.ts";
import { isEnabled } from "../sites/enabled.ts";
import { originOf } from "../sites/hosts.ts";
import { tokenIn } from "./inputs.ts";

type Sender = Runtime.MessageSender & { readonly origin?: string };

const PAGES = ["popup", "manager", "prompt", "consent", "confirm", "preview"] as const;
const FRAMES = ["reader", "composer"] as const;

/** The origin of a content script's page, if that is a web page. A pop-out has the origin of its opener. */
function siteOf({ url, origin, frameId }: Sender): string | undefined {
  return originOf(url === "about:blank" && frameId === 0 ? origin : url);
}

/** Only the reader and the composer work inside a frame, and only there. */
export function contextOf(sender: Sender): Context | undefined {
  const { id, url = "", frameId } = sender;
  const base = browser.runtime.getURL("");
  if (id !== browser.runtime.id) return undefined;
  if (!url.startsWith(base)) return siteOf(sender) ? "content" : undefined;
  const page = /^(\w+)\.html($|[?#])/.exec(url.slice(base.length))?.[1];
  return (frameId ? FRAMES : PAGES).find((name) => name === page);
}

/** What stands in a page has to be on an enabled site, in a tab on one: another site may have framed the webmail. */
export async function identify(context: Context, sender: Sender, input: unknown): Promise<Identity> {
  if (context !== "content" && context !== "reader" && context !== "composer") return { context };
  const { id: tabId, url } = sender.tab ?? {};
  const token = context === "content" ? { frameId: sender.frameId ?? 0, secret: "" } : tokenIn(input);
  // A pop-out has no address. Its top frame has the origin of the site that opened it, which is checked below.
  const isPopOut = url === "about:blank" && token?.frameId === 0;
  if (tabId === undefined || !token || !(isPopOut || (await isEnabled(url)))) throw new ExtensionError("forbidden");
  if (context !== "content") return verifyFrameToken(context, { tabId, ...token });
  const origin = siteOf(sender);
  if (!origin || !(await isEnabled(origin))) throw new ExtensionError("forbidden");
  return { context, origin, tabId, frameId: token.frameId };
}
