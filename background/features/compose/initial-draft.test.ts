import "../../../test/support/quick-s2k.ts";
import { beforeEach, expect, test, vi } from "vitest";
import browser from "webextension-polyfill";
import { decrypt, encrypt, type UnlockedKey } from "../../../src/index.ts";
import { BEN, makeKey } from "../../../test/certificates/make.ts";
import { emptyKeyring, know, ownKey } from "../../../test/support/keyring.ts";
import { amendDraft, deleteDraft, draftsOf } from "../../mail/draft-store.ts";
import { askContentScript } from "../../platform/tabs.ts";
import { lock } from "../../vault/unlocked.ts";
import { dropSent, hasDraft, isMeantFor, saveDraft } from "./drafts.ts";
import { initialDraft } from "./initial-draft.ts";
import { strangersAmong } from "./reply-guard.ts";

vi.mock("webextension-polyfill", () => import("../../../test/support/worker.ts"));
vi.mock("../../sites/enabled.ts", () => ({ isEnabled: async (site) => !!site }));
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

const composer = (secret) => ({
  ref: { secret },
  state: { origin, kind: "new", format: "inline", to: [A], cc: [], bcc: [], subject: "" },
});
const draftOf = (text, more) => ({ id: "saved", version: 1, recipients: [A], text, subject: "", files: [], ...more });
const save = (text, more, as = "open") => saveDraft({ draft: draftOf(text, more), as }, composer("earlier"));
const encryptedBy = (key, text) =>
  encrypt(text, { to: [ada.certificate, ben.certificate], signWith: [key], armor: true });

/** `mounted` lists the composers that are still there. */
function begin(snapshot, { mounted = [], ...input } = {}) {
  askContentScript.mockImplementation(async ({ secret }, name) =>
    name === "editorSnapshot" ? { text: "", ...snapshot } : mounted.includes(secret) && { origin },
  );
  return initialDraft({ clicked: false, ...input }, composer("now"));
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
  expect(await begin({}, { mounted: ["earlier"] })).toMatchObject({ draft: { text: "" }, savedDrafts: [] });
  expect((await begin({}, { shown: "saved" })).draft.text).toBe("");
  expect(await begin({})).toMatchObject({ draft: { id: "saved", text: "Saved", audience: [A] } });
});

test("an unfinished answer comes back from the site's Drafts, and a new mail only offers it", async () => {
  await save("Half an answer", { answers: "its mail" });
  expect(await begin({})).toMatchObject({ draft: { text: "" }, suggested: "saved" });
  expect(await hasDraft(origin, { id: "new", recipients: [A] })).toBe("answer");
  expect(await hasDraft(origin, { id: "new", recipients: [B] })).toBe(false);
  expect(await hasDraft(origin, { id: "new" })).toBe(false);
  expect((await begin({ isSiteDraft: true })).draft.text).toBe("Half an answer");
});

test("a draft under another subject than the one typed is only offered", async () => {
  await save("Terms", { subject: "Contract" });
  askContentScript.mockImplementation(async (_, name) => name === "editorSnapshot" && { text: "" });
  const under = (subject) => {
    const { ref, state } = composer(subject);
    return initialDraft({ clicked: false }, { ref, state: { ...state, subject } });
  };
  expect(await under("Lunch")).toMatchObject({ draft: { text: "" }, suggested: "saved" });
  expect((await under("Contract")).draft.text).toBe("Terms");
});

test("the user's own encrypted draft in the editor goes before another draft for the same people", async () => {
  await save("Another");
  const text = await encryptedBy(ada, "Mine");
  expect(await begin({ text })).toMatchObject({ draft: { text: "Mine" }, savedDrafts: [{ id: "saved" }] });
  expect((await begin({ text }, { open: "new", clicked: true })).draft.text).toBe("");
});

test("someone else's block in the editor is not opened, and is said to be left out", async () => {
  const text = `Forwarded:\n${await encryptedBy(ben, "Theirs")}`;
  expect(await begin({ text })).toMatchObject({ lacksBlock: true, draft: { text: "Forwarded:" } });
});

test("a draft whose key was deleted does not keep a reply from quoting, and fails only when asked for", async () => {
  await save("Lost");
  await emptyKeyring();
  ada = await ownKey();
  await know(ben.certificate.armor());
  const { draft } = await begin({ original: await encryptedBy(ben, "Hi") });
  expect(draft).toMatchObject({ text: "\n\n> Hi", audience: expect.arrayContaining([A]) });
  await expect(begin({}, { open: "saved", clicked: true })).rejects.toMatchObject({ code: "no-key" });
});

test("while the key is locked, the user can write and is told what waits", async () => {
  await save("Saved");
  await browser.storage.session.clear();
  expect(await begin({ text: "Typed" })).toMatchObject({ blockedBy: "locked", draft: { text: "Typed" } });
});

test("the page's word that a mail was sent drops only what that composer protected", async () => {
  await save("Saved");
  await dropSent(origin, "earlier");
  await amendDraft("saved", { state: "sealed" });
  await dropSent(origin, "another");
  expect(await draftsOf(origin)).toHaveLength(1);
  await dropSent(origin, "earlier");
  expect(await draftsOf(origin)).toEqual([]);
});

test("a composer cannot widen a draft's audience, even after a lock: only discarding lifts it", async () => {
  const strangers = (audience) => strangersAmong([A, B], draftOf("Quoted", { audience }), ada, composer("earlier"));
  await save("Quoted", { audience: [A] });
  await save("", { audience: undefined });
  await lock();
  expect([await strangers(undefined), await strangers([A, B]), await strangers([])]).toEqual([[B], [B], [A, B]]);
  await save("", {}, "discarded");
  expect([await strangers(undefined), await draftsOf(origin)]).toEqual([undefined, []]);
});

test("what is stored of a draft is the text, subject, files and audience, and no more", async () => {
  await save("Saved", { audience: [A], files: [{ id: "f", name: "a.txt", type: "text/plain", data: "QQ==" }] });
  const [{ content }] = await draftsOf(origin);
  expect(JSON.parse(new TextDecoder().decode((await decrypt(content, { keys: [ada] })).data))).toEqual({
    text: "Saved",
    subject: "",
    files: [{ id: "f", name: "a.txt", type: "text/plain" }],
    audience: [A],
  });
});
