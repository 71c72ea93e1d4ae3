import "../../test/support/quick-s2k.ts";
import { afterAll, beforeEach, describe, expect, test, vi } from "vitest";
import { SecretKey } from "../../src/openpgp/key/secret-key.ts";
import { gnupg } from "../../test/support/gnupg.ts";
import { emptyKeyring } from "../../test/support/keyring.ts";
import { asCredential, asNamedFile, importFile, ownKey, request, restore } from "../../test/support/requests.ts";
import { changeKeyring, findKey, KEYRING_PROTECTION } from "./store.ts";

vi.mock("webextension-polyfill", () => import("../../test/support/worker.ts"));

const gpg = gnupg();
afterAll(() => gpg.close());
beforeEach(emptyKeyring);

const old = { passphrase: "old" };
const fingerprint = await gpg.generate("ada@example.org", old);
const before = await gpg.exportSecret(fingerprint, old);
await gpg.run(["--quick-add-key", fingerprint, "cv25519", "encr"], old);
const withSubkey = await gpg.exportSecret(fingerprint, old);
const toSubkey = (await gpg.run(["--encrypt", "--recipient", fingerprint], { input: "Hello" })).stdout;

const stored = async () => (await findKey(fingerprint)).secret;
const answer = (present, other = "") => ({ answers: { [fingerprint]: { present, other } } });

async function expectOnly(passphrase, secrets = 3) {
  const key = await stored();
  expect(key.secrets).toHaveLength(secrets);
  expect((await key.unlock(passphrase)).stillLocked).toEqual([]);
  if (passphrase !== "old") await expect(key.unlock("old")).rejects.toMatchObject({ code: "wrong-passphrase" });
}

async function importAndChange() {
  await importFile(before);
  await request("key.changePassphrase", { fingerprint, passphrase: "old", next: "new" });
}

test("a subkey that arrives under an earlier passphrase goes under the present one", async () => {
  await importAndChange();
  await request("unlock", { credential: asCredential("new") });
  expect((await request("import.plan", { files: [asNamedFile(withSubkey)] })).changes).toMatchObject([
    { asks: "both" },
  ]);
  await importFile(withSubkey, answer("new", "old"));
  await expectOnly("new");
  expect(await ownKey(fingerprint)).toMatchObject({ unlocked: true, split: false, needsBackup: true });
});

test.each([
  ["no passphrase", {}, "wrong-present-passphrase"],
  ["the earlier one as the present", answer("old", "old"), "wrong-present-passphrase"],
  ["a wrong one for the file", answer("new", "guess"), "wrong-other-passphrase"],
])("with %s, such an import changes nothing", async (_, answers, code) => {
  await importAndChange();
  const bytes = (await stored()).exportSecret();
  await expect(importFile(withSubkey, answers)).rejects.toMatchObject({ code });
  expect((await stored()).exportSecret()).toEqual(bytes);
});

test("secrets that the user leaves out stay out, and the public news is taken", async () => {
  await importAndChange();
  await importFile(withSubkey, { answers: { [fingerprint]: "skip" } });
  await expectOnly("new", 2);
  expect((await stored()).certificate.keys).toHaveLength(3);
});

test("a subkey that arrives in the clear goes under the present passphrase, and not under a new one", async () => {
  await importAndChange();
  const [key] = await SecretKey.parseAll(withSubkey);
  await importFile((await key.withPassphrase("old", null)).exportSecret(), { passphrase: "third", ...answer("new") });
  await expectOnly("new");
});

test("a backup with a further subkey under an earlier passphrase asks for the present one, and keeps it", async () => {
  await importFile(withSubkey);
  const { text } = await request("backup.make", old);
  await emptyKeyring();
  await importAndChange();
  expect(await restore(text, "old")).toMatchObject({ asking: [{ fingerprint }] });
  await expectOnly("new", 2);
  expect(await restore(text, "old", answer("new"))).toMatchObject({ own: 1 });
  await expectOnly("new");
});

describe("a key that release 0.1.0 left under two passphrases", () => {
  async function split({ rotated }) {
    await importAndChange();
    let secret = (await stored()).merge((await SecretKey.parseAll(withSubkey))[0]);
    if (rotated) secret = await (await (await secret.unlock("new")).addSubkey()).lock("new", KEYRING_PROTECTION);
    await changeKeyring(async () => ({ put: [secret] }));
  }

  test("keeps the newer one when it is unlocked with the older", async () => {
    await split({ rotated: false });
    await request("unlock", { credential: asCredential(old.passphrase) });
    await request("lock");
    await request("unlock", { credential: asCredential("new") });
    expect(await ownKey(fingerprint)).toMatchObject({ split: true });
  });

  test("gets no new subkey, and no backup of it counts as current", async () => {
    await split({ rotated: false });
    for (const passphrase of ["old", "new"]) {
      await expect(request("key.rotate", { fingerprint, passphrase })).rejects.toMatchObject({
        code: "several-passphrases",
      });
      expect(await request("backup.make", { passphrase })).toMatchObject({
        secrets: [],
        notForGnupg: [{ why: "split" }],
      });
    }
  });

  test.each([false, true])("is repaired, and GnuPG then reads its backup (subkey replaced: %s)", async (rotated) => {
    await split({ rotated });
    expect(await ownKey(fingerprint)).toMatchObject({ split: true });
    await expect(request("key.unite", { fingerprint, present: "new", other: "guess" })).rejects.toMatchObject({
      code: "wrong-other-passphrase",
    });
    await request("key.unite", { fingerprint, present: "new", other: "old" });
    await expectOnly("new", rotated ? 4 : 3);
    expect(await ownKey(fingerprint)).toMatchObject({ split: false });

    const [peer, passphrase] = [gnupg(), "new"];
    await peer.import((await request("key.exportSecret", { fingerprint, passphrase })).text, { passphrase });
    expect((await peer.run(["--decrypt"], { input: toSubkey, passphrase })).text).toBe("Hello");
    await peer.close();
  });
});

test("two copies of a key under one passphrase become one when it is unlocked", async () => {
  await request("import.run", { files: [before, withSubkey].map(asNamedFile) });
  await request("unlock", { credential: asCredential(old.passphrase) });
  await expectOnly("old");
  expect(await ownKey(fingerprint)).toMatchObject({ split: false });
});
