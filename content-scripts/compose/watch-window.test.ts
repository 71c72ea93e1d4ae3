// @vitest-environment jsdom
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { windowAround } from "../webmails/generic/guess.ts";
import { watchWindow } from "./watch-window.ts";

const find = (selector: string) => document.querySelector(selector);
const listener = vi.fn();
let life: AbortController;

beforeEach(() => {
  vi.useFakeTimers();
  listener.mockClear();
  life = new AbortController();
  document.body.innerHTML = "<main></main><form><input><textarea></textarea></form>";
  watchWindow(windowAround(find("textarea")), life.signal, listener);
});
afterEach(() => {
  life.abort();
  vi.useRealTimers();
});

test.each([
  ["typing", 1, () => find("input").dispatchEvent(new Event("input"))],
  ["a new chip", 1, () => find("form").append("bob@example.org")],
  ["the window's removal", 1, () => find("form").remove()],
  ["a change elsewhere in the page", 0, () => find("main").append("new mail")],
])("%s is reported %i times without waiting for the poll", async (_, times, change) => {
  change();
  await vi.advanceTimersByTimeAsync(10);
  expect(listener).toHaveBeenCalledTimes(times);
});

test("the poll goes on until the signal aborts", async () => {
  await vi.advanceTimersByTimeAsync(4000);
  life.abort();
  await vi.advanceTimersByTimeAsync(60_000);
  expect(listener).toHaveBeenCalledTimes(2);
});
