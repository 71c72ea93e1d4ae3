import browser from "webextension-polyfill";
import { CHANGED } from "../src/protocol/requests.ts";

const listeners: (() => void)[] = [];

/** For the worker itself, which does not hear its own broadcasts. */
export function onChanged(listener: () => void): void {
  listeners.push(listener);
}

/** Tells the open Sealwax pages and frames to ask again. Content scripts do not hear it. */
export function notifyChanged(what = CHANGED): void {
  // With no page open, nobody is there to receive it.
  browser.runtime.sendMessage(what).catch(() => {});
  if (what === CHANGED) for (const listener of listeners) listener();
}
