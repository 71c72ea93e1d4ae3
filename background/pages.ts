/** The worker's line to content scripts. */
import browser from "webextension-polyfill";
import { call, type Input, type Output } from "../src/protocol/channel.ts";
import type { PageApi } from "../src/protocol/page.ts";
import { Problem } from "../src/protocol/problem.ts";

export interface Place {
  readonly tabId: number;
  readonly frameId: number;
}

export function askPage<Name extends keyof PageApi>(
  { tabId, frameId }: Place,
  name: Name,
  input: Input<PageApi[Name]>,
): Promise<Output<PageApi[Name]>> {
  return call<Output<PageApi[Name]>>(browser.tabs.connect(tabId, { name, frameId }), input).catch((error) => {
    throw error instanceof Problem && error.code === "interrupted" ? new Problem("no-page") : error;
  });
}

/** A tab's address. For a pop-out at about:blank, the origin that it has from its opener, if a content script runs there. */
export async function addressOfTab(tabId: number): Promise<string> {
  const { url = "" } = await browser.tabs.get(tabId);
  return url === "about:blank" ? askPage({ tabId, frameId: 0 }, "origin", undefined).catch(() => url) : url;
}
