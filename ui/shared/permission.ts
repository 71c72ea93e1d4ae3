/** The browser's own questions. Call these in a click, before any `await`, or Firefox refuses to ask. */
import browser from "webextension-polyfill";
import { hostPattern } from "../../src/protocol/requests.ts";

export function allowOrigin(origin: string): Promise<boolean> {
  return browser.permissions.request({ origins: [hostPattern(origin)] });
}

export function allowEveryDirectory(): Promise<boolean> {
  return browser.permissions.request({ origins: ["https://*/*"] });
}

/** Firefox has a question of its own before an extension sends an address anywhere. */
export async function allowSendingAddresses(): Promise<boolean> {
  const { gecko } = browser.runtime.getManifest().browser_specific_settings ?? {};
  const kinds = (gecko as { data_collection_permissions?: { optional?: string[] } })?.data_collection_permissions
    ?.optional;
  return !kinds || browser.permissions.request({ data_collection: kinds } as object);
}
