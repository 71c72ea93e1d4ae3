import browser from "webextension-polyfill";
import { CHANGED } from "../../src/protocol/rpc/events.ts";

const listeners: (() => void)[] = [];

/** For the worker itself, which does not hear its own broadcasts. */
export function onChanged(listener: () => void): void {
  listeners.push(listener);
}

/** Firefox treats a frame in a web page like a content script, which only a message to its tab reaches. */
async function notifyFrames(what: string): Promise<void> {
  // A pop-out is at about:blank, which no pattern of hosts matches.
  const tabs = (await browser.tabs.query({ discarded: false })).filter(({ url = "" }) =>
    /^(https?:|about:blank)/.test(url),
  );
  await Promise.allSettled(tabs.map(({ id }) => id !== undefined && browser.tabs.sendMessage(id, what)));
}

/** Tells the open Sealwax pages and frames to ask again. Content scripts do not listen. */
export function notifyChanged(what = CHANGED): void {
  // With no page open, nobody is there to receive it.
  browser.runtime.sendMessage(what).catch(() => {});
  if ("getBrowserInfo" in browser.runtime) notifyFrames(what);
  if (what === CHANGED) for (const listener of listeners) listener();
}
