import browser from "webextension-polyfill";
import type { Finding } from "../../src/protocol/model/site-check.ts";
import { OURS } from "../dom/dom-text.ts";
import { createFrame, setStyle } from "../dom/embed.ts";

const LOAD_MS = 8000;

export function countSiteFrames(): number {
  const isOurs = (frame: HTMLIFrameElement): boolean =>
    frame.hasAttribute(OURS) || frame.src.startsWith(browser.runtime.getURL(""));
  return [...document.querySelectorAll<HTMLIFrameElement>("iframe,frame")].filter(
    (frame) => !isOurs(frame) && frame.clientWidth > 1 && frame.clientHeight > 1,
  ).length;
}

/** An error page has a load event too, so only the frame's own answer counts. */
function starts(page: string): Promise<boolean> {
  const { promise, resolve } = Promise.withResolvers<boolean>();
  const frame = createFrame({ frameId: -1, secret: "" }, (port) => {
    port.onmessage = () => resolve(true);
  });
  setStyle(frame, "display:none");
  frame.src = browser.runtime.getURL(page);
  // Outside the body, where it is part of no mail and no draft.
  document.documentElement.append(frame);
  setTimeout(resolve, LOAD_MS, false);
  return promise.finally(() => frame.remove());
}

export async function checkOwnFrames(): Promise<Finding> {
  const started = await Promise.all(["reader.html", "composer.html"].map(starts));
  return { item: "reader and composer", works: started.every(Boolean) };
}
