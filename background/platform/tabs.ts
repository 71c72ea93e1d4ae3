/** The worker's requests to content scripts. */

import browser from "webextension-polyfill";
import type { ContentScriptApi } from "../../src/protocol/requests/content-script.ts";
import type { OnDemandPart } from "../../src/protocol/requests/read.ts";
import { call, type Input, type Output } from "../../src/protocol/rpc/channel.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { ANSWERS, validate } from "./schemas.ts";

export interface FrameAddress {
  readonly tabId: number;
  readonly frameId: number;
}

export async function askContentScript<Name extends keyof ContentScriptApi>(
  { tabId, frameId }: FrameAddress,
  name: Name,
  input: Input<ContentScriptApi[Name]>,
): Promise<Output<ContentScriptApi[Name]>> {
  const answer = await call(browser.tabs.connect(tabId, { name, frameId }), input).catch((error) => {
    throw error instanceof ExtensionError && error.code === "interrupted" ? new ExtensionError("no-page") : error;
  });
  return validate(ANSWERS[name], answer);
}

export async function injectPart({ tabId, frameId }: FrameAddress, part: OnDemandPart): Promise<void> {
  await browser.scripting.executeScript({
    target: { tabId, frameIds: [frameId] },
    files: [`on-demand-${part}.js`],
    injectImmediately: true,
  });
}

/** Gives the frames that it has reached, which are those that Sealwax has a permission for. */
export async function injectEverywhere(tabId: number, part: "check"): Promise<number[]> {
  const results = await browser.scripting.executeScript({
    target: { tabId, allFrames: true },
    files: [`on-demand-${part}.js`],
    injectImmediately: true,
  });
  return results.map(({ frameId }) => frameId);
}

/** A tab's address. For a pop-out at about:blank, the origin that it has from its opener, if a content script runs there. */
export async function addressOfTab(tabId: number): Promise<string> {
  const { url = "" } = await browser.tabs.get(tabId);
  return url === "about:blank" ? askContentScript({ tabId, frameId: 0 }, "origin", undefined).catch(() => url) : url;
}
