import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { Reading } from "./reading.ts";

const MINUTE = 60_000;
const MARK = { hue: 1, letters: "ABC" };
const opened = () => ({
  sections: [{ encrypted: true, bodies: [{ text: "Secret" }] }],
  offers: [{ name: "Secret" }],
  mark: MARK,
  locksAt: Date.now() + MINUTE,
});
const signed = () => ({ sections: [{ encrypted: false, bodies: [{ text: "Public" }] }], mark: MARK });

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A reader that has shown `view`. Later readings wait for `answer`, and turns for `turns` to be run. */
async function reader(view, { isInView = true, isFile = false } = {}) {
  const state = { isInView, shown: {}, readings: [], turns: [], session: async () => ({ mark: MARK }) };
  const reading = new Reading({
    read: () => new Promise((resolve) => state.readings.push(resolve)),
    session: () => state.session(),
    show: (shown) => Object.assign(state, { shown }),
    isInView: () => state.isInView,
    inTurn: (task) => state.turns.push(task),
    isFile,
  });
  const answer = async (next) => {
    state.readings.shift()(next);
    await vi.advanceTimersByTimeAsync(0);
  };
  const lock = () => {
    reading.onLocking();
    reading.onVault();
  };
  reading.read();
  await answer(view);
  return Object.assign(state, { reading, answer, lock });
}

test.each([true, false])("the plaintext goes at the first word of a lock (in view: %s)", async (isInView) => {
  const one = await reader(opened(), { isInView });
  one.reading.onLocking();
  expect(JSON.stringify(one.shown)).not.toContain("Secret");
});

test("an answer that was on its way at a lock is never shown", async () => {
  const one = await reader(signed());
  one.reading.onKeyring();
  one.lock();
  await one.answer(opened());
  expect(JSON.stringify(one.shown)).not.toContain("Secret");
  expect(one.readings).toHaveLength(1);
});

test.each([opened, signed])(
  "after a lock, a mail out of view is read when it is seen, whatever it holds",
  async (view) => {
    const one = await reader(view(), { isInView: false });
    one.lock();
    expect([...one.readings, ...one.turns]).toEqual([]);
    one.reading.onInView();
    expect(one.readings).toHaveLength(1);
  },
);

test("after a lock, a file out of view is still read, for the popup's sake", async () => {
  const one = await reader(opened(), { isInView: false, isFile: true });
  one.lock();
  expect(one.turns).toHaveLength(1);
});

test("after unlocking, a mail out of view waits for its turn, unless it is seen first", async () => {
  const one = await reader(opened(), { isInView: false });
  one.lock();
  expect(one.shown.view.sections[0].problem.code).toBe("locked");
  one.reading.onVault();
  expect(one.readings).toHaveLength(0);
  one.reading.onInView();
  await one.turns[0]();
  expect(one.readings).toHaveLength(1);
});

test("a deadline that moves is obeyed with no reading, and with no word from the worker at its end", async () => {
  const one = await reader(opened());
  const locksAt = Date.now() + 5 * MINUTE;
  one.session = async () => ({ mark: MARK, locksAt });
  one.reading.onSession();
  await vi.advanceTimersByTimeAsync(4 * MINUTE);
  expect(JSON.stringify(one.shown)).toContain("Secret");
  expect(one.readings).toHaveLength(0);
  await vi.advanceTimersByTimeAsync(MINUTE + 1000);
  expect(one.shown).toEqual({});
});

test("a deadline that use has moved is asked for at the old one, and a silent worker keeps no text", async () => {
  const one = await reader(opened());
  const locksAt = Date.now() + 5 * MINUTE;
  one.session = async () => ({ mark: MARK, locksAt });
  await vi.advanceTimersByTimeAsync(5 * MINUTE);
  expect(JSON.stringify(one.shown)).toContain("Secret");
  expect(one.readings).toHaveLength(0);
  one.session = () => new Promise(() => {});
  await vi.advanceTimersByTimeAsync(2100);
  expect(one.shown).toEqual({});
});

test("a deadline that moves during a reading outlasts that reading's answer", async () => {
  const one = await reader(opened());
  const [early, locksAt] = [opened(), Date.now() + 5 * MINUTE];
  one.session = async () => ({ mark: MARK, locksAt });
  one.reading.onKeyring();
  await one.reading.onSession();
  await one.answer(early);
  expect(one.shown.view.locksAt).toBe(locksAt);
});

test("the plaintext goes when the site is disabled, and is read again when it is enabled", async () => {
  const one = await reader(opened());
  one.session = () => Promise.reject(new ExtensionError("forbidden"));
  await one.reading.onSession();
  expect(one.shown).toEqual({ problem: { code: "forbidden" } });
  one.session = async () => ({ mark: MARK });
  await one.reading.onSession();
  expect(one.readings).toHaveLength(1);
});

test("an answer that was on its way when the site was disabled is never shown", async () => {
  const one = await reader(signed());
  one.reading.onKeyring();
  one.session = () => Promise.reject(new ExtensionError("forbidden"));
  await one.reading.onSession();
  await one.answer(opened());
  expect(one.shown).toEqual({ problem: { code: "forbidden" } });
});
