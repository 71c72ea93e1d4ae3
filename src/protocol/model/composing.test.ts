import { expect, test } from "vitest";
import { isDue, reduce } from "./composing.ts";

const protect = (attempt) => ({ type: "protect", attempt });
const fail = (attempt) => ({ type: "fail", attempt });
const insert = (attempt) => ({ type: "insert", attempt, inserted: { protection: "encrypted" } });
const approve = (attempt, sends = false) => ({ type: "approve", attempt, sends });
const check = (blockedBy) => ({ type: "check", blockedBy });
const [edit, send, taken] = ["edit", "send", "taken"].map((type) => ({ type }));
const sealed = (attempt, sends) => [insert(attempt), approve(attempt, sends)];
const after = (...events) => events.flat(2).reduce(reduce, { phase: "editing" });

test("a mail goes from editing to sent", () => {
  const events = [protect(1), insert(1), approve(1), send, taken];
  const phases = events.map((_, i) => after(...events.slice(0, i + 1)).phase);
  expect(phases).toEqual(["protecting", "protecting", "ready", "sending", "sent"]);
});

test("the answer to an attempt that was given up or overtaken is dropped", () => {
  expect(after(protect(1), fail(1), sealed(1)).phase).toBe("editing");
  expect(after(protect(1), protect(2), sealed(1), fail(1))).toEqual({ phase: "protecting", attempt: 2 });
  expect(after(protect(1), sealed(1), fail(1)).phase).toBe("ready");
});

test("an attempt to send is held, and said to be, until the mail is in the page", () => {
  expect(after(send, protect(1), fail(1))).toEqual({ phase: "editing", held: true });
  expect(after(send, protect(1), sealed(1), edit)).toEqual({ phase: "editing" });
});

test("a change in the page blocks sending until it is undone", () => {
  const changed = [protect(1), sealed(1), check("recipients"), send];
  expect(after(...changed)).toMatchObject({ phase: "ready", blockedBy: "recipients" });
  expect(after(...changed, check(undefined), send).phase).toBe("sending");
});

test("the site's word counts only after an attempt to send that was let through", () => {
  expect(after(protect(1), sealed(1), taken).phase).toBe("ready");
  expect(after(protect(1), sealed(1), send, check("text"), taken).phase).toBe("sent");
  expect(after(protect(1), sealed(1), send, edit, taken).phase).toBe("editing");
});

test("a mail that the composer has not approved is held", () => {
  expect(after(protect(1), insert(1), send)).toMatchObject({ phase: "protecting", held: true });
  expect(after(protect(1), approve(1), send).phase).toBe("protecting");
});

test("Send is pressed once, and only if the user asked for it", () => {
  expect(isDue(after(protect(1), sealed(1)))).toBe(false);
  expect(isDue(after(protect(1), sealed(1, true)))).toBe(true);
  expect(isDue(after(protect(1), sealed(1, true), { type: "press" }, check()))).toBe(false);
});

test.each([
  ["uploading", true],
  ["missing-files", true],
  ["recipients", false],
  ["quote", false],
])("once the obstacle %s is gone, that Send is pressed is %s", (reason, expected) => {
  const blocked = [protect(1), sealed(1, true), check(reason)];
  expect([isDue(after(blocked)), isDue(after(blocked, check()))]).toEqual([false, expected]);
});

test("a site that sends after it was said to stall still counts", () => {
  const stalled = [protect(1), sealed(1, true), { type: "press" }, send, { type: "stall" }];
  expect(after(stalled)).toMatchObject({ press: "stalled" });
  expect(after(stalled, taken).phase).toBe("sent");
});
