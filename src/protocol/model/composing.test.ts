import fc from "fast-check";
import { expect, test } from "vitest";
import { reduce } from "./composing.ts";

const protect = (attempt) => ({ type: "protect", attempt });
const fail = (attempt) => ({ type: "fail", attempt });
const insert = (attempt) => ({ type: "insert", attempt, inserted: { protection: "encrypted" } });
const check = (blockedBy) => ({ type: "check", blockedBy });
const [edit, send, taken] = ["edit", "send", "taken"].map((type) => ({ type }));
const after = (...events) => events.reduce(reduce, { phase: "editing" });

test("a mail goes from editing to sent", () => {
  const events = [protect(1), insert(1), send, taken];
  const phases = events.map((_, i) => after(...events.slice(0, i + 1)).phase);
  expect(phases).toEqual(["protecting", "ready", "sending", "sent"]);
});

test("the answer to an attempt that was given up or overtaken is dropped", () => {
  expect(after(protect(1), fail(1), insert(1)).phase).toBe("editing");
  expect(after(protect(1), protect(2), insert(1), fail(1))).toEqual({ phase: "protecting", attempt: 2 });
  expect(after(protect(1), insert(1), fail(1)).phase).toBe("ready");
});

test("an attempt to send is held, and said to be, until the mail is in the page", () => {
  expect(after(send, protect(1), fail(1))).toEqual({ phase: "editing", held: true });
  expect(after(send, protect(1), insert(1), edit)).toEqual({ phase: "editing" });
});

test("a change in the page blocks sending until it is undone", () => {
  const changed = [protect(1), insert(1), check("recipients"), send];
  expect(after(...changed)).toMatchObject({ phase: "ready", blockedBy: "recipients" });
  expect(after(...changed, check(undefined), send).phase).toBe("sending");
});

test("the site's word counts only after an attempt to send that was let through", () => {
  expect(after(protect(1), insert(1), taken).phase).toBe("ready");
  expect(after(protect(1), insert(1), send, check("text"), taken).phase).toBe("sent");
  expect(after(protect(1), insert(1), send, edit, taken).phase).toBe("editing");
});

test("whatever happens, nothing is sent unless it was inserted since the last edit", () => {
  const all = [1, 2].flatMap((n) => [protect(n), fail(n), insert(n)]).concat(edit, send, taken, check("text"), check());
  const property = fc.property(fc.array(fc.constantFrom(...all), { maxLength: 30, size: "max" }), (events) => {
    const sinceInsert = events.slice(events.findLastIndex(({ type }) => type === "insert") + 1);
    if (sinceInsert.length === events.length || sinceInsert.includes(edit))
      expect(["editing", "protecting"]).toContain(after(...events, send).phase);
  });
  fc.assert(property, { seed: 14 });
});
