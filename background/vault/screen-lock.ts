/** Locking when the screen locks. The browser tells of that only with the optional permission `idle`. */
import browser from "webextension-polyfill";
import { defineSetting } from "../platform/settings.ts";
import { lock } from "./unlocked.ts";

export const locksWithScreen = defineSetting("locksWithScreen", false);

async function onStateChanged(state: string): Promise<void> {
  if (state === "locked" && (await locksWithScreen.get())) await lock();
}

function listen(): void {
  const event = browser.idle?.onStateChanged;
  if (event && !event.hasListener(onStateChanged)) event.addListener(onStateChanged);
}

export function watchScreen(): void {
  listen();
  browser.permissions.onAdded.addListener(listen);
}
