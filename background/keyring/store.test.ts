import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { makeKey, QUICK } from "../../test/certificates/make.ts";
import { emptyKeyring, know, ownKey } from "../../test/support/keyring.ts";
import { restoreSnapshot } from "../features/backup/restore.ts";
import { verify } from "../features/contacts/verify.ts";
import { database } from "../platform/database.ts";
import { defineSetting } from "../platform/settings.ts";
import { changeKeyring, findKey, snapshot } from "./store.ts";
import { keysFor, listKeys } from "./trust.ts";

vi.mock("webextension-polyfill", () => import("../../test/support/worker.ts"));

beforeEach(emptyKeyring);
afterEach(() => void vi.useRealTimers().restoreAllMocks());

const list = defineSetting("list", []);
const person = (address) => makeKey({ userIds: [address] });

function failOn(storeName, fail) {
  const { put } = IDBObjectStore.prototype;
  vi.spyOn(IDBObjectStore.prototype, "put").mockImplementation(function (...args) {
    const request = put.apply(this, args);
    if (this.name === storeName) fail(request);
    return request;
  });
}

test.each([
  ["is aborted", (request) => request.addEventListener("success", () => request.transaction.abort())],
  ["throws", () => structuredClone(() => {})],
])(
  "a write that %s is reported, and leaves keys, settings and what the worker remembers as they were",
  async (_, fail) => {
    const [me, ben, eve] = [await ownKey(), await person("ben@example.org"), await person("eve@example.org")];
    await know(ben.certificate.toBytes());
    const state = async () => [
      await snapshot(),
      await listKeys(),
      (await findKey(ben.fingerprint)).certificate.toBytes(),
    ];
    const before = await state();
    const put = [(await ben.revoke()).certificate, eve.certificate];
    failOn("settings", fail);
    await expect(
      changeKeyring(async () => ({ put, remove: [me.fingerprint], settings: [list.staged(() => [1])] })),
    ).rejects.toMatchObject({ code: "storage" });
    await expect(list.change(() => [2])).rejects.toMatchObject({ code: "storage" });
    expect(await state()).toEqual(before);
  },
);

test("changes that start together all arrive: to one key, and to one setting", async () => {
  await ownKey();
  const ben = await person("ben@example.org");
  await know(ben.certificate.toBytes());
  const copies = [await ben.addUserId("ben@work.example"), await ben.addUserId("ben@club.example")];
  await Promise.all([
    verify({ fingerprint: ben.fingerprint, addresses: ["ben@example.org"] }),
    ...copies.map(({ certificate }) => know(certificate.toBytes())),
    ...[1, 2, 3].map((item) => list.change((all) => [...all, item])),
  ]);
  const [{ addresses, verified }] = await keysFor("ben@example.org");
  expect([addresses.length, verified, (await list.get()).sort()]).toEqual([3, true, [1, 2, 3]]);
});

test("a restored snapshot brings back who had an address first, and loses nothing that came since", async () => {
  const [me, first, second] = [await ownKey(), await person("ben@example.org"), await person("ben@example.org")];
  await know(first.certificate.toBytes());
  await list.change(() => [{ saved: 1 }]);
  const saved = await snapshot();

  await emptyKeyring();
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 1000 });
  await know(second.certificate.toBytes(), (await me.lock("changed since", QUICK)).exportSecret());
  await list.change(() => [{ since: 2 }, { saved: 1 }]);
  await restoreSnapshot(saved, "secret");
  expect(await keysFor("ben@example.org")).toMatchObject([
    { fingerprint: first.fingerprint, changed: false },
    { fingerprint: second.fingerprint, changed: true },
  ]);
  expect(await list.get()).toEqual([{ since: 2 }, { saved: 1 }]);
  await expect((await findKey(me.fingerprint)).secret.unlock("secret")).rejects.toMatchObject({
    code: "wrong-passphrase",
  });
});

test("a record that cannot be read is listed with the reason, and hides no other", async () => {
  await know((await person("ben@example.org")).certificate.toBytes());
  const record = { fingerprint: "AB", bytes: new Uint8Array(3), own: 0, ids: [], addresses: [], added: 0, claimed: {} };
  await (await database()).put("keys", record);
  expect(await listKeys()).toMatchObject([{ status: "invalid", reason: expect.any(String) }, { status: "valid" }]);
});
