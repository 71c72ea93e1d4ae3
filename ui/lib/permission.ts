/** The browser's own questions. Call these in a click, before any `await`, or Firefox refuses to ask. */
import browser from "webextension-polyfill";
import { hostPattern } from "../../src/protocol/model/sites.ts";

export function allowOrigin(origin: string): Promise<boolean> {
  return browser.permissions.request({ origins: [hostPattern(origin)] });
}

export function allowEveryDirectory(): Promise<boolean> {
  return browser.permissions.request({ origins: ["https://*/*"] });
}

/** Firefox has a question of its own before an extension sends an address anywhere. */
function sendingAddresses(): object | undefined {
  const { gecko } = browser.runtime.getManifest().browser_specific_settings ?? {};
  const kinds = (gecko as { data_collection_permissions?: { optional?: string[] } })?.data_collection_permissions
    ?.optional;
  return kinds && { data_collection: kinds };
}

export async function allowSendingAddresses(): Promise<boolean> {
  const permissions = sendingAddresses();
  return !permissions || browser.permissions.request(permissions);
}

/** Key servers send no CORS headers for an upload. One click can ask only once, so this asks for both. */
export function allowPublishing(origin: string): Promise<boolean> {
  return browser.permissions.request({ origins: [hostPattern(origin)], ...sendingAddresses() });
}
