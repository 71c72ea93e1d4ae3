import browser from "webextension-polyfill";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";

/**
 * Asks for the user's consent to look-ups or, with `origin`, for the browser's permission. That takes a window: a page
 * could cover a frame, and Firefox lets no frame ask. There is one at most, which shows the latest question.
 */
export async function openConsent({ address = "", origin = "" }): Promise<void> {
  const page = browser.runtime.getURL("consent.html");
  const url = `${page}?${new URLSearchParams({ address, origin })}`;
  await navigator.locks.request("consent window", async () => {
    const open = (await browser.tabs.query({})).find((tab) => (tab.url || tab.pendingUrl)?.startsWith(page));
    if (open?.windowId === undefined) return browser.windows.create({ url, type: "popup", width: 480, height: 520 });
    if (open.url !== url) await browser.tabs.update(open.id, { url });
    return browser.windows.update(open.windowId, { focused: true });
  });
}

/** Fails with `error`, after asking for the permission if that is what was missing. */
export async function failAsking(error: unknown): Promise<never> {
  if (error instanceof ExtensionError && error.code === "needs-permission") await openConsent({ origin: error.detail });
  throw error;
}
