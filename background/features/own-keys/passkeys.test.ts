import "../../../test/support/quick-s2k.ts";
import { randomBytes } from "node:crypto";
import { beforeEach, expect, test, vi } from "vitest";
import browser from "webextension-polyfill";
import { makeKey, QUICK } from "../../../test/certificates/make.ts";
import { emptyKeyring } from "../../../test/support/keyring.ts";
import { request, restore } from "../../../test/support/requests.ts";
import { changeKeyring, snapshot } from "../../keyring/store.ts";
import { passkeys } from "../../vault/passkeys.ts";
import { lock, unlockedKeys } from "../../vault/unlocked.ts";

vi.mock("webextension-polyfill", () => import("../../../test/support/worker.ts"));

beforeEach(emptyKeyring);

async function storeKey(passphrase) {
  const secret = await (await makeKey()).lock(passphrase, QUICK);
  await changeKeyring(async () => ({ put: [secret] }));
  return secret.fingerprint;
}

async function addPasskey(passphrase) {
  const [id, prfOutput] = [16, 32].map((length) => randomBytes(length).toString("base64"));
  await request("passkey.add", { id, transports: [], name: "Laptop", prfOutput, passphrase });
  return { kind: "passkey", id, prfOutput };
}

async function openedBy(credential) {
  await lock();
  await request("unlock", { credential });
  return new Set((await unlockedKeys()).map(({ fingerprint }) => fingerprint));
}

const failsWith = (work, code) => expect(work).rejects.toMatchObject({ code });
const listed = async () => (await request("passkey.list")).passkeys.map(({ keys }) => new Set(keys));

test("adding takes the passphrase, and changes no key's record", async () => {
  const key = await storeKey("one");
  const before = (await snapshot()).keys;
  await failsWith(addPasskey("two"), "wrong-passphrase");
  expect(await listed()).toEqual([]);
  const passkey = await addPasskey("one");
  expect((await snapshot()).keys).toEqual(before);
  expect(await openedBy(passkey)).toEqual(new Set([key]));
});

test("another secret opens nothing, and neither does a removed passkey", async () => {
  const key = await storeKey("one");
  const [first, second] = [await addPasskey("one"), await addPasskey("one")];
  await failsWith(openedBy({ ...first, prfOutput: second.prfOutput }), "passkey-unknown");
  await request("passkey.remove", { id: first.id });
  await failsWith(openedBy(first), "passkey-unknown");
  expect(await unlockedKeys()).toEqual([]);
  expect(await openedBy(second)).toEqual(new Set([key]));
});

test("every passkey follows a new passphrase, which a cancelled change leaves as it was", async () => {
  const [key, other] = [await storeKey("one"), await storeKey("one")];
  const all = [await addPasskey("one"), await addPasskey("one")];
  const before = await passkeys.get();
  const change = { fingerprint: key, passphrase: "one", next: "zwei Wörter" };
  await expect(request("key.changePassphrase", change, AbortSignal.abort())).rejects.toThrow();
  expect(await passkeys.get()).toEqual(before);
  await request("key.changePassphrase", change);
  await request("key.rotate", { fingerprint: key, passphrase: change.next });
  for (const passkey of all) expect(await openedBy(passkey)).toEqual(new Set([key, other]));
  expect((await unlockedKeys()).flatMap(({ stillLocked }) => stillLocked)).toEqual([]);
});

test("a later key opens if it has the same passphrase, and is followed to a new one", async () => {
  const first = await storeKey("one");
  const passkey = await addPasskey("one");
  const [same, changed] = [await storeKey("one"), await storeKey("one")];
  await request("key.changePassphrase", { fingerprint: changed, passphrase: "one", next: "two" });
  expect(await openedBy(passkey)).toEqual(new Set([first, same, changed]));
  expect(await listed()).toEqual([new Set([first, same, changed])]);
});

test("a passkey gets another key's passphrase only when the user gives it that", async () => {
  const [first, second] = [await storeKey("one"), await storeKey("two")];
  const passkey = await addPasskey("one");
  await openedBy({ kind: "passphrase", passphrase: "two" });
  await request("key.changePassphrase", { fingerprint: second, passphrase: "two", next: "three" });
  expect(await openedBy(passkey)).toEqual(new Set([first]));
  await failsWith(request("unlock", { credential: passkey }), "passkey-other-key");
  await request("passkey.addKeys", { id: passkey.id, passphrase: "three" });
  expect(await openedBy(passkey)).toEqual(new Set([first, second]));
});

test("a deleted key takes its passphrase out of the passkey", async () => {
  const fingerprint = await storeKey("one");
  await addPasskey("one");
  await request("key.delete", { fingerprint });
  expect(await passkeys.get()).toMatchObject([{ name: "Laptop", passphrases: [] }]);
});

test("a backup brings no removed passkey back", async () => {
  await storeKey("one");
  const { id } = await addPasskey("one");
  const { text } = await request("backup.make", { passphrase: "one" });
  await request("passkey.remove", { id });
  await restore(text, "one");
  expect(await listed()).toEqual([]);
});

test("an administrator's switch stops adding and unlocking, and not the passphrase", async () => {
  const key = await storeKey("one");
  const passkey = await addPasskey("one");
  await browser.storage.managed.set({ passkeys: false });
  await failsWith(addPasskey("one"), "passkeys-off");
  await failsWith(openedBy(passkey), "passkeys-off");
  expect(await openedBy({ kind: "passphrase", passphrase: "one" })).toEqual(new Set([key]));
});
