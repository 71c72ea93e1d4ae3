// @vitest-environment jsdom
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { GivenFiles } from "./given-files.ts";
import { insertMail } from "./insert-mail.ts";

const find = (selector) => document.querySelector(selector);
const cards = () => [...document.querySelectorAll("li")];
const show = (markup) => find("ul").insertAdjacentHTML("beforeend", markup);

let given: GivenFiles;
let site: { isFolded: boolean; card(name: string): string };
const compose = {
  editor: () => find("textarea"),
  attachments: cards,
  hasHiddenQuote: () => site.isFolded,
  root: document.body,
};
const transport = {
  capacity: () => ({}),
  putText: async (text) => Object.assign(find("textarea"), { value: text }),
  async putMail({ text, files }) {
    find("textarea").value = text;
    for (const { name } of files) show(site.card(name));
    return { blockReason: () => (find("textarea").value === text ? undefined : "text"), overrule() {}, withdraw() {} };
  },
};

beforeEach(() => {
  vi.useFakeTimers();
  document.body.innerHTML = "<textarea></textarea><ul></ul>";
  site = { isFolded: false, card: (name) => `<li><b>${name}</b>(2K)</li>` };
  given = new GivenFiles(compose);
});
afterEach(() => vi.useRealTimers());

async function put(names = [], changes = {}, isWanted = () => true) {
  const payload = { protection: "encrypted", text: "ARMOR", files: names.map((name) => ({ name })), ...changes };
  const insertion = insertMail({ compose, transport }, given, payload, isWanted);
  await vi.runAllTimersAsync();
  return insertion;
}

test("files from an earlier try block sending, unless they are kept or the user has removed them", async () => {
  await put(["a.pgp"]);
  expect((await put([], { keptFiles: ["a.pgp"] })).blockReason()).toBeUndefined();
  const insertion = await put();
  expect(insertion.blockReason()).toBe("leftovers");
  cards()[0].remove();
  expect(insertion.blockReason()).toBeUndefined();
});

test("of two files with one name, removing the newer leaves the mail without its file", async () => {
  await put(["a.pgp"]);
  const insertion = await put(["a.pgp"]);
  cards()[1].remove();
  expect(insertion.blockReason()).toBe("missing-files");
});

test.each(["<li>a.pgp</li>", "<p>a.pgp</p>", "<li>data.pgp</li>"])(
  "%s does not stand for a file that never arrives",
  async (markup) => {
    show(markup);
    site.card = (name) => `<li>${name}.sig</li>`;
    const insertion = await put(["a.pgp"]);
    insertion.overrule("missing-files");
    expect(insertion.blockReason()).toBe("missing-files");
  },
);

test.each([
  '<li aria-label="a_b.pgp Öffnen 2 KB"></li>',
  '<p><span title="a:b.pgp">a:…</span></p>',
  "<p><span>a:b.pgp (2 KB)</span></p>",
])("a file is seen in %s, also when that is drawn anew", async (markup) => {
  site.card = () => markup;
  const insertion = await put(["a:b.pgp"]);
  expect(insertion.blockReason()).toBeUndefined();
  find("ul").innerHTML = markup;
  expect(insertion.blockReason()).toBeUndefined();
});

test("the file of an attempt that was given up is not taken for that of the one before", async () => {
  await put(["a.pgp"]);
  expect(await put(["a.pgp"], {}, () => false)).toBeUndefined();
  const insertion = await put([], { keptFiles: ["a.pgp"] });
  cards()[1].remove();
  expect(insertion.blockReason()).toBeUndefined();
});

test.each([
  ["encrypted", "other-files"],
  ["invitation", "other-files"],
  ["signed", undefined],
])("the site's own file gives a mail that is %s the reason %s", async (protection, reason) => {
  show("<li>pay.xls</li>");
  expect((await put([], { protection })).blockReason()).toBe(reason);
});

test("letting the site's files go does not cover a later one", async () => {
  show("<li>pay.xls</li>");
  const insertion = await put();
  insertion.overrule("other-files");
  expect(insertion.blockReason()).toBeUndefined();
  show("<li>map.png</li>");
  expect(insertion.blockReason()).toBe("other-files");
});

test("a hidden quote blocks sending if it comes back", async () => {
  const insertion = await put();
  site.isFolded = true;
  expect(insertion.blockReason()).toBe("quote");
});

test.each([
  ["", "ARMOR"],
  [" PS", "ARMOR PS Quote"],
])("a quote that is unfolded after %j was typed leaves %j", async (typed, left) => {
  site.isFolded = true;
  const insertion = await put();
  find("textarea").value += typed;
  insertion.blockReason();
  find("textarea").value += " Quote";
  site.isFolded = false;
  insertion.blockReason();
  expect(find("textarea").value).toBe(left);
});
