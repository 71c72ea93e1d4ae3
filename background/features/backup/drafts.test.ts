import "../../../test/support/quick-s2k.ts";
import { randomBytes } from "node:crypto";
import { afterAll, afterEach, beforeEach, expect, test, vi } from "vitest";
import { encrypt } from "../../../src/openpgp/message/encrypt.ts";
import { gnupg } from "../../../test/support/gnupg.ts";
import { emptyKeyring, ownKey } from "../../../test/support/keyring.ts";
import { asNamedFile, request, restore } from "../../../test/support/requests.ts";
import { snapshot } from "../../keyring/store.ts";
import { deleteDraft, draftRecords, putDraft, wholeDrafts } from "../../mail/draft-store.ts";

vi.mock("webextension-polyfill", () => import("../../../test/support/worker.ts"));

const passphrase = "secret";
const gpg = gnupg();
let key: Awaited<ReturnType<typeof ownKey>>;

async function emptyProfile() {
  await emptyKeyring();
  for (const { id } of await draftRecords()) await deleteDraft(id);
}

beforeEach(async () => {
  await emptyProfile();
  key = await ownKey();
});
afterEach(() => void vi.restoreAllMocks());
afterAll(() => gpg.close());

async function write(id, saved, files = {}) {
  const sealed = (data) => encrypt(data, { to: [key.certificate] });
  const seat = { tabId: 7, frameId: 0, secret: "of a frame" };
  const facts = { origin: "https://mail.example", recipients: ["bö@example.org"], state: "parked", invited: true };
  const contents = await Promise.all(Object.entries(files).map(async ([name, data]) => [name, await sealed(data)]));
  await putDraft({ id, saved, seat, ...facts, content: await sealed(`At ${saved}`) }, new Map(contents));
}

const backUp = async () => (await request("backup.make", { passphrase })).text;
const times = async () => (await draftRecords()).map(({ saved }) => saved).sort();

test("drafts come back with their files, once, and GnuPG still takes the keys from the backup", async () => {
  await write("a", 1, { small: "x", large: randomBytes(3000) });
  await write("b", 2);
  const [before, text] = [await wholeDrafts(), await backUp()];
  await emptyProfile();
  for (const _ of [1, 2]) {
    expect(await restore(text, passphrase)).toMatchObject({ drafts: 2, outdatedDrafts: 0 });
    expect(await wholeDrafts()).toEqual(before);
  }
  const plain = (await gpg.run(["--decrypt"], { input: text, passphrase })).text;
  expect(plain).not.toContain("of a frame");
  expect((await gpg.import(plain, { passphrase })).stderr).toContain(`IMPORT_OK 17 ${key.fingerprint}`);
});

test("no draft is replaced: a later version comes in beside it, and an earlier one is counted and left out", async () => {
  await write("a", 20, { file: "later" });
  await write("b", 1);
  const text = await backUp();
  await write("a", 10);
  await write("b", 2);
  for (const _ of [1, 2]) {
    expect(await restore(text, passphrase)).toMatchObject({ drafts: 2, outdatedDrafts: 1 });
    expect(await times()).toEqual([10, 2, 20]);
  }
  expect((await wholeDrafts()).find(({ record }) => record.saved === 20).files.size).toBe(1);
});

test.each(["keys", "files"])("a restore that cannot write to %s leaves neither keys nor drafts", async (name) => {
  await write("a", 1, { file: "x" });
  const text = await backUp();
  await emptyProfile();
  const { put } = IDBObjectStore.prototype;
  vi.spyOn(IDBObjectStore.prototype, "put").mockImplementation(function (...args) {
    const writing = put.apply(this, args);
    if (this.name === name) writing.addEventListener("success", () => this.transaction.abort());
    return writing;
  });
  await expect(restore(text, passphrase)).rejects.toMatchObject({ code: "storage" });
  expect([await snapshot(), await draftRecords()]).toEqual([{ keys: [], settings: {} }, []]);
});

test("a restore of megabytes tells its progress, which only rises, and stops where it is cancelled", async () => {
  await write("a", 1, { file: randomBytes(1_500_000) });
  const input = { file: asNamedFile(await backUp()), passphrase };
  await emptyProfile();
  const cancelling = new AbortController();
  const cancelled = request("backup.restore", input, cancelling.signal, () => cancelling.abort("enough"));
  await expect(cancelled).rejects.toBe("enough");
  expect([(await snapshot()).keys, await draftRecords()]).toEqual([[], []]);
  const told = [];
  await request("backup.restore", input, undefined, ({ done }) => told.push(done));
  expect(told.length).toBeGreaterThan(5);
  expect(told).toEqual(told.toSorted((a, b) => a - b));
});
