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
