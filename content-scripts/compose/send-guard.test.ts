// @vitest-environment jsdom
import { afterEach, beforeEach, expect, test } from "vitest";
import { windowAround } from "../webmails/generic/guess.ts";
import { guardSending } from "./send-guard.ts";

let life: AbortController;
beforeEach(() => {
  life = new AbortController();
  document.body.innerHTML = `
    <form id="ours"><textarea></textarea><div type="submit"><b>Send</b></div><i>Attach</i></form>
    <form id="other"><textarea></textarea><div type="submit"></div></form>`;
});
afterEach(() => life.abort());

const guard = (maySend: () => boolean) =>
  guardSending(windowAround(document.querySelector("textarea")), life.signal, maySend);

/** Whether the site's earliest listener hears the event, and whether the browser would act on it. */
function fire(selector: string, type: string, keys = {}) {
  let heard = false;
  const listener = () => {
    heard = true;
  };
  document.addEventListener(type, listener, true);
  const event = new KeyboardEvent(type, { bubbles: true, cancelable: true, ...keys });
  const acted = document.querySelector(selector).dispatchEvent(event);
  document.removeEventListener(type, listener, true);
  return { heard, acted };
}

const [HELD, PASSED] = [false, true].map((value) => ({ heard: value, acted: value }));

test.each([
  ["b", "mousedown", {}],
  ["b", "mouseup", {}],
  ["b", "click", {}],
  ["[type=submit]", "keydown", { key: "Enter" }],
  ["[type=submit]", "keydown", { key: " " }],
  ["textarea", "keydown", { key: "Enter", ctrlKey: true }],
  ["textarea", "keydown", { key: "Enter", metaKey: true }],
  ["#ours", "submit", {}],
])("on %s, %s %o is held until the mail may be sent", (selector, type, keys) => {
  let maySend = false;
  guard(() => maySend);
  expect(fire(selector, type, keys)).toEqual(HELD);
  maySend = true;
  expect(fire(selector, type, keys)).toEqual(PASSED);
});

test.each([
  ["textarea", "keydown", { key: "Enter" }],
  ["[type=submit]", "keydown", { key: "Tab" }],
  ["i", "click", {}],
  ["#other [type=submit]", "click", {}],
  ["#other textarea", "keydown", { key: "Enter", ctrlKey: true }],
  ["#other", "submit", {}],
])("on %s, %s %o does not send this mail, and passes", (selector, type, keys) => {
  guard(() => false);
  expect(fire(selector, type, keys)).toEqual(PASSED);
});

test("the guard ends with its signal", () => {
  guard(() => false);
  life.abort();
  expect(fire("b", "click")).toEqual(PASSED);
});
