import "../../test/support/quick-s2k.ts";
import { beforeEach, expect, test, vi } from "vitest";
import { deriveElsewhere } from "../../src/openpgp/crypto/deriver.ts";
import { makeKey } from "../../test/certificates/make.ts";
import { emptyKeyring } from "../../test/support/keyring.ts";
import { request } from "../../test/support/requests.ts";
import { changeKeyring, snapshot } from "../keyring/store.ts";
import { lock, unlockedKeys } from "./unlocked.ts";
import { noteWanted } from "./wanted.ts";

vi.mock("webextension-polyfill", () => import("../../test/support/worker.ts"));

/** Hears of each run of an S2K, and leaves the work to the engine. */
const onDerive = vi.fn();
deriveElsewhere(async () => void (await onDerive()));

beforeEach(async () => {
  onDerive.mockReset();
  await emptyKeyring();
});

async function storeKeys(passphrases, s2k = "argon2") {
  const put = await Promise.all(passphrases.map(async (passphrase) => (await makeKey()).lock(passphrase, { s2k })));
  await changeKeyring(async () => ({ put }));
  return put.map(({ fingerprint }) => fingerprint);
}

const open = async () => (await unlockedKeys()).map(({ fingerprint }) => fingerprint).sort();

/** Gives how many runs of an S2K it took. */
async function unlockAnew(passphrase) {
  await lock();
  onDerive.mockClear();
  await request("unlock", { credential: { kind: "passphrase", passphrase } });
  return onDerive.mock.calls.length;
}

test("from the second time on, one run of Argon2 opens all keys, whichever comes first, and no record changes", async () => {
  const keys = await storeKeys(["one", "one", "one", "two"]);
  const before = (await snapshot()).keys;
  expect(await unlockAnew("one")).toBe(4);
  for (const wanted of keys.slice(0, 3)) {
    await noteWanted([wanted]);
    expect(await unlockAnew("one")).toBe(1);
    expect(await open()).toEqual(keys.slice(0, 3).sort());
  }
  expect((await snapshot()).keys).toEqual(before);
  await expect(unlockAnew("three")).rejects.toMatchObject({ code: "wrong-passphrase" });
  expect(await open()).toEqual([]);
});

test("so it does for imported keys, which the first unlocking has given Argon2", async () => {
  const keys = await storeKeys(["Bär", "Bär", "Bär"], "iterated");
  await unlockAnew("Bär");
  expect(await unlockAnew("Bär")).toBe(1);
  await unlockAnew("Bär".normalize("NFD"));
  expect(await open()).toEqual(keys.sort());
});

test("a key with a new passphrase no longer opens with the others, nor they with it", async () => {
  const [changed, ...others] = await storeKeys(["one", "one", "one"]);
  await unlockAnew("one");
  await request("key.changePassphrase", { fingerprint: changed, passphrase: "one", next: "two" });
  await unlockAnew("one");
  expect(await open()).toEqual(others.sort());
  await unlockAnew("two");
  expect(await open()).toEqual([changed]);
});

test("the key that mail waits for is in use before the next is tried, also if mail comes meanwhile", async () => {
  const keys = await storeKeys(["one", "one", "one", "one"]);
  await noteWanted([keys[2]]);
  const seen = [];
  onDerive.mockImplementation(async () => {
    if (seen.push(await open()) === 1) await noteWanted([keys[3]]);
  });
  await unlockAnew("one");
  expect(seen.slice(0, 3)).toEqual([[], [keys[2]], [keys[2], keys[3]].sort()]);
});

test("Lock in the middle of unlocking leaves every key locked", async () => {
  await storeKeys(["one", "one", "one"]);
  onDerive.mockImplementationOnce(() => {}).mockImplementationOnce(lock);
  expect(await unlockAnew("one")).toBe(2);
  expect(await open()).toEqual([]);
});
