import { expect, test, vi } from "vitest";
import browser from "webextension-polyfill";
import { ownKey } from "../../test/support/keyring.ts";
import { locksWithScreen, watchScreen } from "./screen-lock.ts";
import { unlockedKeys } from "./unlocked.ts";

vi.mock("webextension-polyfill", () => import("../../test/support/worker.ts"));

test("once the permission is there, a locked screen locks the keys of a user who has chosen that", async () => {
  await ownKey();
  watchScreen();
  const addListener = vi.fn();
  browser.idle = { onStateChanged: { addListener, hasListener: () => false } };
  browser.permissions.onAdded.addListener.mock.lastCall[0]({ permissions: ["idle"] });
  const [tell] = addListener.mock.lastCall;

  await tell("locked");
  await locksWithScreen.change(() => true);
  await tell("idle");
  expect(await unlockedKeys()).toHaveLength(1);
  await tell("locked");
  expect(await unlockedKeys()).toEqual([]);
});
