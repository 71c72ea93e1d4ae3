// @vitest-environment jsdom
import { beforeEach, expect, test } from "vitest";
import { roundcube } from "./index.ts";
import { transport as transportOf } from "./transport.ts";

const find = (selector: string): HTMLInputElement => document.querySelector(selector);
const posted = () => Object.fromEntries(new FormData(document.forms[0]));

beforeEach(() => {
  document.body.className = "task-mail action-compose";
  document.body.innerHTML = `<form><textarea id="composebody" name="_message">Typed</textarea></form>
    <input type="checkbox" name="_keepformatting"><ul id="attachment-list"></ul><div id="messagestack"></div>`;
});

function open() {
  const [compose] = roundcube.compose.find();
  const transport = transportOf(compose);
  const payload = {
    protection: "encrypted",
    headers: compose.headers(),
    text: "Placeholder",
    mime: "ARMOR",
    files: [],
  };
  return { transport, put: () => transport.putMail(payload) };
}

test("PGP/MIME is posted in a field of its own until it is withdrawn", async () => {
  const insertion = await open().put();
  expect(posted()).toEqual({ _message: "Placeholder", _pgpmime: "ARMOR" });
  insertion.withdraw();
  expect(posted()).toEqual({ _message: "Typed" });
});

test("a released mail is not posted in the place of later text", async () => {
  (await open().put()).release();
  expect(posted()).not.toHaveProperty("_pgpmime");
});

test.each([
  ["site-files", () => find("#attachment-list").append(document.createElement("li"))],
  ["text", () => find("[name=_pgpmime]").remove()],
])("a mail that would lose a part is blocked as %s, which cannot be overruled", async (reason, change) => {
  const insertion = await open().put();
  change();
  insertion.overrule(reason);
  expect(insertion.blockReason()).toBe(reason);
});

test("the site is told not to rewrap text", async () => {
  await open().transport.putText("Signed");
  expect(find("[name=_keepformatting]").checked).toBe(true);
});

test("only a notice of success that follows the attempt shows that the mail was sent", () => {
  const notify = (kind) => find("#messagestack").insertAdjacentHTML("beforeend", `<div class="${kind}"></div>`);
  notify("confirmation");
  const wasSent = open().transport.watchAttempt();
  expect(wasSent(true)).toBe(false);
  notify("error");
  expect(wasSent(true)).toBe(false);
  notify("confirmation");
  expect(wasSent(false)).toBe(true);
});
