import { afterEach, beforeEach, expect, test, vi } from "vitest";
import browser from "webextension-polyfill";
import { emptyKeyring, ownKey } from "../../test/support/keyring.ts";
import { isPaused, pause } from "../discovery/rate-limit.ts";
import { isJustFound, markFound } from "../keyring/just-found.ts";
import { sessionValue } from "../platform/session-storage.ts";
import { lock, noteActivity, openUntil, unlockedKeys } from "./unlocked.ts";

vi.mock("webextension-polyfill", () => import("../../test/support/worker.ts"));

const [MINUTE, DAY] = [60_000, 86_400_000];
const setClock = (now) => vi.useFakeTimers({ toFake: ["Date"] }).setSystemTime(now);

beforeEach(emptyKeyring);
afterEach(() => void vi.useRealTimers());

test.each([
  ["back", -DAY],
  ["forward", DAY],
])("a clock that is set %s by a day locks the keys, and setting it again does not open them", async (_, step) => {
  const start = Date.now() + DAY;
  setClock(start);
  await ownKey();
  setClock(start + step);
  expect(await unlockedKeys()).toEqual([]);
  await vi.waitFor(async () => expect(await browser.storage.session.get()).toEqual({}));
  setClock(start + MINUTE);
  expect(await unlockedKeys()).toEqual([]);
});

test("a clock that is set back by some seconds leaves the keys open", async () => {
  await ownKey();
  setClock(Date.now() - 10_000);
  expect(await unlockedKeys()).toHaveLength(1);
});

test("locking drops keys and what waits for a window, and keeps “Found just now” and a server's pause", async () => {
  await ownKey();
  const pending = sessionValue("import", "clear");
  await pending.set("a secret key to import");
  await Promise.all([markFound("AB"), pause("https://keys.example", "600")]);
  await lock();
  expect([await unlockedKeys(), await pending.get()]).toEqual([[], undefined]);
  expect([await isJustFound("AB"), await isPaused("https://keys.example", true)]).toEqual([true, true]);
});

test("use moves the deadline, up to twelve hours after unlocking", async () => {
  const start = Date.now() + DAY;
  setClock(start);
  await ownKey();
  for (let minutes = 50; minutes < 720; minutes += 50) {
    setClock(start + minutes * MINUTE);
    await noteActivity();
    expect(await openUntil()).toBe(start + Math.min(minutes + 60, 720) * MINUTE);
  }
  expect(browser.alarms.create).toHaveBeenLastCalledWith("lock", { when: start + 720 * MINUTE });
  setClock(start + 720 * MINUTE);
  expect(await unlockedKeys()).toEqual([]);
});

test("use after the deadline opens nothing, even if the alarm is late", async () => {
  await ownKey();
  setClock(Date.now() + 61 * MINUTE);
  await noteActivity();
  expect(await unlockedKeys()).toEqual([]);
});

test("a minute of typing is broadcast once, as a topic that makes no reader decrypt", async () => {
  const start = Date.now() + DAY;
  setClock(start);
  await ownKey();
  browser.runtime.sendMessage.mockClear();
  for (let seconds = 2; seconds <= 60; seconds += 2) {
    setClock(start + seconds * 1000);
    await noteActivity();
  }
  expect(browser.runtime.sendMessage.mock.calls).toEqual([[["activity"]]]);
});
