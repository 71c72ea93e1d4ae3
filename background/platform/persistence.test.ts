import { expect, test, vi } from "vitest";
import browser from "webextension-polyfill";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { explainStorage, isStoragePersistent } from "./persistence.ts";

vi.mock("webextension-polyfill", () => import("../../test/support/worker.ts"));

test.each([
  ["persistence is granted", true, false, { persist: async () => true }],
  ["persistence is refused", false, false, { persist: async () => false }],
  ["storage is denied", false, false, { persist: () => Promise.reject(new TypeError()) }],
  ["the browser keeps no history", false, true, { persist: async () => true }],
  ["the worker has no way to ask", true, false, {}],
])("where %s, a key lasts: %s", async (_, lasts, inIncognitoContext, storage) => {
  Object.assign(browser, { extension: { inIncognitoContext } });
  Object.assign(navigator, { storage });
  expect(await isStoragePersistent()).toBe(lasts);
});

test.each([
  [true, "no-history"],
  [false, "storage"],
])("a database that fails where private browsing is %s gives the problem %s", (inIncognitoContext, code) => {
  Object.assign(browser, { extension: { inIncognitoContext } });
  expect(() => explainStorage(new ExtensionError("storage"))).toThrow(expect.objectContaining({ code }));
});
