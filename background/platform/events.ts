import browser from "webextension-polyfill";
import type { Topic } from "../../src/protocol/rpc/events.ts";

const listeners: ((topics: readonly Topic[]) => void)[] = [];

/** For the worker itself, which does not hear its own broadcasts. */
export function subscribe(wanted: readonly Topic[], listener: () => void): void {
  listeners.push((topics) => topics.some((topic) => wanted.includes(topic)) && listener());
}

/** Firefox treats a frame in a web page like a content script, which only a message to its tab reaches. */
async function notifyFrames(topics: readonly Topic[]): Promise<void> {
  // A pop-out is at about:blank, which no pattern of hosts matches.
  const tabs = (await browser.tabs.query({ discarded: false })).filter(({ url = "" }) =>
    /^(https?:|about:blank)/.test(url),
  );
  await Promise.allSettled(tabs.map(({ id }) => id !== undefined && browser.tabs.sendMessage(id, topics)));
}

/** Tells the open Sealwax pages and frames to ask again. Content scripts do not listen. */
export function broadcast(...topics: Topic[]): void {
  // With no page open, nobody is there to receive it.
  browser.runtime.sendMessage(topics).catch(() => {});
  if ("getBrowserInfo" in browser.runtime) notifyFrames(topics);
  for (const listener of listeners) listener(topics);
}
