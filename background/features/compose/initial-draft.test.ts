import "../../../test/support/quick-s2k.ts";
import { beforeEach, expect, test, vi } from "vitest";
import browser from "webextension-polyfill";
import { encrypt, type UnlockedKey } from "../../../src/index.ts";
import { BEN, makeKey } from "../../../test/certificates/make.ts";
import { emptyKeyring, know, ownKey } from "../../../test/support/keyring.ts";
import { askContentScript } from "../../platform/tabs.ts";
import { amendDraft, deleteDraft, draftsOf } from "./draft-store.ts";
import { dropSent, isMeantFor, saveDraft } from "./drafts.ts";
import { start } from "./initial-draft.ts";

vi.mock("webextension-polyfill", () => import("../../../test/support/worker.ts"));
vi.mock("../../platform/tabs.ts", () => ({ askContentScript: vi.fn() }));

const origin = "https://mail.example";
const [A, B] = ["ben@example.org", "cem@example.org"];
const ben = await makeKey({ userIds: [BEN] });
let ada: UnlockedKey;

beforeEach(async () => {
  await emptyKeyring();
  for (const { id } of await draftsOf(origin)) await deleteDraft(id);
  ada = await ownKey();
  await know(ben.certificate.armor());
});

const desk = (secret) => ({ ref: { secret }, state: { origin, to: [A], cc: [], bcc: [], subject: "" } });
const save = (text) =>
  saveDraft({ draft: "saved", letter: { text, subject: "", files: [] }, recipients: [A] }, desk("earlier"));
const sealedBy = (key, text) => encrypt(text, { to: [ada.certificate, ben.certificate], signWith: [key], armor: true });

/** `open` lists the composers that are still there. */
function begin(beginning, { open = [], ...input } = {}) {
  askContentScript.mockImplementation(async ({ secret }, name) =>
    name === "beginning" ? { text: "", ...beginning } : open.includes(secret) && { origin },
  );
  return start({ clicked: false, ...input }, desk("now"));
}

test.each([
  ["open", [A], [A, B], true],
  ["open", [A], [], true],
  ["open", ["a@bücher.example"], ["a@xn--bcher-kva.example"], true],
  ["open", [A], [B], false],
  ["parked", [A], [A, A], true],
  ["parked", ["Ben", A], ["Ben"], true],
  ["parked", [A], [A, B], false],
  ["parked", [A, B], [A], false],
  ["parked", [], [], false],
  ["sealed", [A], [A], false],
])("a draft that is %s, to %j, comes back in a mail to %j: %s", (state, recipients, wanted, expected) =>
  expect(isMeantFor({ state, recipients }, wanted)).toBe(expected),
);

test("a saved draft comes back bound to its recipients, unless another composer has it open", async () => {
  await save("Saved");
  expect(await begin({}, { open: ["earlier"] })).toMatchObject({ letter: { text: "" }, drafts: [] });
  expect((await begin({}, { shown: "saved" })).letter.text).toBe("");
  expect(await begin({})).toMatchObject({ draft: "saved", letter: { text: "Saved", audience: [A] } });
});

test("the user's own encrypted draft in the editor goes before another draft for the same people", async () => {
  await save("Another");
  const text = await sealedBy(ada, "Mine");
  expect(await begin({ text })).toMatchObject({ letter: { text: "Mine" }, drafts: [{ id: "saved" }] });
  expect((await begin({ text }, { draft: "new", clicked: true })).letter.text).toBe("");
});

test("someone else's block in the editor is not opened, and is said to be left out", async () => {
  const text = `Forwarded:\n${await sealedBy(ben, "Theirs")}`;
  expect(await begin({ text })).toMatchObject({ lacksBlock: true, letter: { text: "Forwarded:" } });
});

test("a draft whose key was deleted does not keep a reply from quoting, and fails only when asked for", async () => {
  await save("Lost");
  await emptyKeyring();
  ada = await ownKey();
  await know(ben.certificate.armor());
  const { letter } = await begin({ original: await sealedBy(ben, "Hi") });
  expect(letter).toMatchObject({ text: "\n\n> Hi", audience: expect.arrayContaining([A]) });
  await expect(begin({}, { draft: "saved", clicked: true })).rejects.toMatchObject({ code: "no-key" });
});

test("while the key is locked, the user can write and is told what waits", async () => {
  await save("Saved");
  await browser.storage.session.clear();
  expect(await begin({ text: "Typed" })).toMatchObject({ shut: "locked", letter: { text: "Typed" } });
});

test("the page's word that a mail was sent drops only what that composer sealed", async () => {
  await save("Saved");
  await dropSent(origin, "earlier");
  await amendDraft("saved", { state: "sealed" });
  await dropSent(origin, "another");
  expect(await draftsOf(origin)).toHaveLength(1);
  await dropSent(origin, "earlier");
  expect(await draftsOf(origin)).toEqual([]);
});
