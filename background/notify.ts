import browser from "webextension-polyfill";
import { CHANGED } from "../src/protocol/requests.ts";

/** Tells the open Sealwax pages and frames to ask again. Content scripts do not hear it. */
export function notifyChanged(what = CHANGED): void {
  // With no page open, nobody is there to receive it.
  browser.runtime.sendMessage(what).catch(() => {});
}
