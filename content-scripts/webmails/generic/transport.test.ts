// @vitest-environment jsdom
import { beforeEach, expect, test, vi } from "vitest";
import { gmail } from "../gmail/index.ts";
import { transport } from "../gmail/transport.ts";
import { windowAround } from "./guess.ts";
import { inlineTransport } from "./transport.ts";

const ARMOR = "-----BEGIN PGP MESSAGE-----\n\nwV4D\n-----END PGP MESSAGE-----\n";
const FILE = { name: "terms.txt.pgp", data: btoa("abc") };
const find = (selector: string): HTMLInputElement => document.querySelector(selector);

// jsdom has no way to fill a file input.
vi.stubGlobal(
  "DataTransfer",
  class {
    files = [];
    items = { add: (file) => this.files.push(file) };
  },
);

let uploaded: [string, number][];
beforeEach(() => {
  document.body.innerHTML = `<form class="M9">
    <div name="to"><input value="bob@example.org"></div><input name="subjectbox" value="Plan"><input name="uet">
    <div class="Am Al"><b>Typed</b></div><input type="file" name="Filedata"></form>`;
  uploaded = [];
  const input = Object.defineProperty(find("[type=file]"), "files", { writable: true });
  input.onchange = () => uploaded.push(...input.files.map(({ name, size }) => [name, size]));
});

/** Each call finds the window anew, as each composer does. */
function put(changes = {}) {
  const [compose] = gmail.compose.find();
  const payload = { protection: "encrypted", headers: compose.headers(), text: ARMOR, files: [], ...changes };
  return transport(compose).putMail(payload);
}

test("text, subject and files reach the site, and nothing then blocks sending", async () => {
  const heard = vi.fn();
  find(".Am").oninput = heard;
  const insertion = await put({ subject: "Invitation", files: [FILE] });
  expect(find(".Am").innerHTML).toBe(`<div>${ARMOR.replaceAll("\n", "<br>")}</div>`);
  expect(heard).toHaveBeenCalled();
  expect(find("[name=subjectbox]").value).toBe("Invitation");
  expect(uploaded).toEqual([["terms.txt.pgp", 3]]);
  expect(insertion.blockReason()).toBeUndefined();
});

test("withdrawing brings back the markup and the subject", async () => {
  (await put({ subject: "Invitation" })).withdraw();
  expect([find(".Am").innerHTML, find("[name=subjectbox]").value]).toEqual(["<b>Typed</b>", "Plan"]);
});

test("withdrawing leaves a subject that the user has since changed", async () => {
  const insertion = await put({ subject: "Invitation" });
  find("[name=subjectbox]").value = "Mine";
  insertion.withdraw();
  expect(find("[name=subjectbox]").value).toBe("Mine");
});

test("a mail made for other recipients is refused, and the editor is untouched", async () => {
  const headers = { to: ["carol@example.org"], cc: [], bcc: [] };
  await expect(put({ headers })).rejects.toMatchObject({ code: "recipients-changed" });
  expect(find(".Am").innerHTML).toBe("<b>Typed</b>");
});

test("an editor that alters the text gets its old content back", async () => {
  find(".Am").addEventListener("input", ({ target }) => target.append("Sent from my phone"), { once: true });
  await expect(put()).rejects.toMatchObject({ code: "not-inserted" });
  expect(find(".Am").innerHTML).toBe("<b>Typed</b>");
});

test("without a file input, the site takes text and refuses files", async () => {
  const compose = windowAround(document.body.appendChild(document.createElement("textarea")));
  const transport = inlineTransport(compose);
  const payload = { protection: "signed", headers: compose.headers(), text: ARMOR, files: [] };
  expect(transport.capacity().maxBytes).toBeUndefined();
  await expect(transport.putMail({ ...payload, files: [FILE] })).rejects.toMatchObject({ code: "no-files" });
  await transport.putMail(payload);
  expect(find("textarea").value).toBe(ARMOR);
});

test.each([
  ["text", "PS"],
  ["a picture", document.createElement("img")],
])("%s added to the editor blocks sending", async (_, added) => {
  const insertion = await put();
  find(".Am").append(added);
  expect(insertion.blockReason()).toBe("text");
});

test.each([
  ["encrypted", "recipients"],
  ["signed", undefined],
])("a recipient added to a mail that is %s gives the reason %s", async (protection, reason) => {
  const insertion = await put({ protection });
  find("[name=to] input").value += ", carol@example.org";
  expect(insertion.blockReason()).toBe(reason);
});

test("overruling lifts one reason, and not a later change of the same kind", async () => {
  const insertion = await put();
  find(".Am").append("PS");
  find("[name=to] input").value = "carol@example.org";
  insertion.overrule("text");
  expect(insertion.blockReason()).toBe("recipients");
  insertion.overrule("recipients");
  expect(insertion.blockReason()).toBeUndefined();
  find(".Am").append("PPS");
  expect(insertion.blockReason()).toBe("text");
});

test("a hidden quote that cannot be unfolded is emptied", async () => {
  find("[name=uet]").value = "Bob's words";
  const insertion = await put();
  expect([find("[name=uet]").value, insertion.emptiedQuote, insertion.blockReason()]).toEqual(["", true, undefined]);
});
