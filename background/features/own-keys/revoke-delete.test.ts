import "../../../test/support/quick-s2k.ts";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { encrypt } from "../../../src/index.ts";
import { openBlock } from "../../../src/mail/open.ts";
import { makeKey } from "../../../test/certificates/make.ts";
import { emptyKeyring } from "../../../test/support/keyring.ts";
import { asNamedFile, importFile, ownKey, request } from "../../../test/support/requests.ts";
import { noteKeyHolders } from "../../keyring/key-holders.ts";
import { findKey, snapshot } from "../../keyring/store.ts";
import { keyringKeys } from "../../mail/decrypt.ts";
import { defineSetting } from "../../platform/settings.ts";

vi.mock("webextension-polyfill", () => import("../../../test/support/worker.ts"));

beforeEach(emptyKeyring);
afterEach(() => void vi.restoreAllMocks());

const passphrase = "secret";
const create = async () =>
  (await request("key.create", { name: "", address: "ada@example.org", passphrase })).fingerprint;
const isVerified = async ({ fingerprint }) =>
  (await request("key.list")).find((key) => key.fingerprint === fingerprint).verified;

async function verifiedContact(address) {
  const key = await makeKey({ userIds: [address] });
  await importFile(key.certificate.toBytes());
  await request("contact.verify", { fingerprint: key.fingerprint, addresses: [address] });
  return key;
}

async function receiveFrom(contact, fingerprint) {
  const message = await encrypt("Hello", { to: [(await findKey(fingerprint)).certificate], signWith: [contact] });
  await noteKeyHolders(await openBlock(message, "message", { quoted: false }, keyringKeys));
  expect(JSON.stringify((await snapshot()).settings.keyHolders)).toContain(contact.fingerprint);
}

test("a verification can be taken back after the key that made it was revoked", async () => {
  const fingerprint = await create();
  const ben = await verifiedContact("ben@example.org");
  await new Promise((resume) => setTimeout(resume, 1100));
  await request("key.edit", { fingerprint, edit: { type: "revoke", reason: "retired" } });
  expect(await isVerified(ben)).toBe(true);
  await request("contact.unverify", { fingerprint: ben.fingerprint });
  expect(await isVerified(ben)).toBe(false);
});

test("before a key is deleted, the contacts that only it vouches for are known", async () => {
  const first = await create();
  const [ben, eve] = [await verifiedContact("ben@example.org"), await verifiedContact("eve@example.org")];
  await request("key.makeDefault", { fingerprint: await create() });
  await request("contact.verify", { fingerprint: eve.fingerprint, addresses: ["eve@example.org"] });
  expect(await request("contact.verifiedBy", { fingerprint: first })).toMatchObject([{ fingerprint: ben.fingerprint }]);
  await request("key.delete", { fingerprint: first });
  expect([await isVerified(ben), await isVerified(eve)]).toEqual([false, true]);
});

test("deleting a key is one transaction, and leaves no setting that names it", async () => {
  const fingerprint = await create();
  await receiveFrom(await verifiedContact("ben@example.org"), fingerprint);
  await request("key.makeDefault", { fingerprint });
  await request("key.noteBackup", await request("key.exportSecret", { fingerprint, passphrase }));
  await defineSetting("gnupgLinks", {}).change(() => ({ [fingerprint]: [] }));
  const transaction = vi.spyOn(IDBDatabase.prototype, "transaction");
  await request("key.delete", { fingerprint });
  expect(transaction.mock.calls.filter(([, mode]) => mode === "readwrite")).toHaveLength(1);
  expect(JSON.stringify((await snapshot()).settings)).not.toContain(fingerprint);
});

test("a deleted contact is no longer noted as having the user's key", async () => {
  const fingerprint = await create();
  const ben = await verifiedContact("ben@example.org");
  await receiveFrom(ben, fingerprint);
  await request("contact.delete", { fingerprint: ben.fingerprint });
  expect(JSON.stringify((await snapshot()).settings)).not.toContain(ben.fingerprint);
});

test("the plan for importing one's own revocation certificate says whose key it ends", async () => {
  const fingerprint = await create();
  const files = [asNamedFile(await request("key.exportRevocation", { fingerprint }))];
  expect((await request("import.plan", { files })).changes).toMatchObject([
    { own: true, updates: expect.arrayContaining(["revoked"]) },
  ]);
});

test("a revocation certificate that release 0.1.0 noted counts for the key of that time, and for no later one", async () => {
  const first = await create();
  await defineSetting("firstSteps", []).change(() => ["mark", "revocation"]);
  expect(await ownKey(first)).toMatchObject({ hasRevocationCertificate: true });
  await request("key.delete", { fingerprint: first });
  expect(await ownKey(await create())).toMatchObject({ hasRevocationCertificate: false });
  expect((await request("overview")).stepsDone).toEqual(["mark"]);
});

test.each([
  ["key.changePassphrase", { next: "next" }],
  ["key.rotate", {}],
  ["key.edit", { edit: { type: "revoke", reason: "retired" } }],
  ["key.delete", {}],
  ["key.create", { name: "", address: "new@example.org" }],
])("%s changes nothing if it is cancelled while it works", async (name, input) => {
  const fingerprint = await create();
  const [before, cancelling] = [await snapshot(), new AbortController()];
  const work = request(name, { fingerprint, passphrase, ...input }, cancelling.signal);
  cancelling.abort(new Error("cancelled"));
  await expect(work).rejects.toThrow("cancelled");
  expect(await snapshot()).toEqual(before);
});
