/** Whether this browser is a place to keep a key. */
import browser from "webextension-polyfill";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";

/** A Firefox that never keeps history runs the worker as a private page, whose database ends with the browser. */
export async function isStoragePersistent(): Promise<boolean> {
  if (browser.extension.inIncognitoContext) return false;
  // Chromium's worker cannot ask, and need not: there `unlimitedStorage` alone rules out eviction.
  return navigator.storage.persist?.().catch(() => false) ?? true;
}

/** Such a Firefox may refuse the database altogether, and no amount of free disk space helps. */
export function explainStorage(error: unknown): never {
  const isDenied = error instanceof ExtensionError && error.code === "storage" && browser.extension.inIncognitoContext;
  throw isDenied ? new ExtensionError("no-history", error.detail) : error;
}
