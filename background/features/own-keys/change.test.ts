import "../../../test/support/quick-s2k.ts";
import * as openpgp from "openpgp";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { SecretKey } from "../../../src/openpgp/key/secret-key.ts";
import { decrypt } from "../../../src/openpgp/message/decrypt.ts";
import { fakedTime, readColons } from "../../../test/certificates/colons.ts";
import { gnupg } from "../../../test/support/gnupg.ts";
import { succeed } from "../../../test/support/process.ts";
import { asCredential } from "../../../test/support/requests.ts";
import { noteBackup } from "../../keyring/onboarding.ts";
import { changeKeyring, findKey, merged, ownKeys } from "../../keyring/store.ts";
import { describeOwnKeys } from "../../vault/own-keys.ts";
import { unlock } from "../../vault/unlock.ts";
import { lock, unlockedKeys } from "../../vault/unlocked.ts";
import { changePassphrase, editKey, makeDefault, rotateSubkey } from "./change.ts";
import { createKey } from "./create.ts";
import { exportPublic, exportSecret } from "./export.ts";

vi.mock("webextension-polyfill", () => import("../../../test/support/worker.ts"));

const DAY = 86_400_000;
const passphrase = "grüne Tür";
const gpg = gnupg();
afterAll(() => gpg.close());
afterEach(async () => {
  await changeKeyring(async () => ({ remove: (await ownKeys()).map(({ secret }) => secret.fingerprint) }));
  await lock();
});

async function store(armor) {
  const [key] = await SecretKey.parseAll(armor);
  await changeKeyring(async () => ({ put: [merged(await findKey(key.fingerprint), key)] }));
}
async function fromGnupg(name, options) {
  const fingerprint = await gpg.generate(`${name}@example.org`, { passphrase, ...options });
  await store(await gpg.exportSecret(fingerprint, { passphrase }));
  return fingerprint;
}
async function asGnupgSeesIt(fingerprint) {
  const input = await exportPublic({ fingerprint });
  return readColons((await gpg.run(["--with-colons", "--show-keys"], { input })).text)[0];
}
const mailTo = async (fingerprint) =>
  (await gpg.run(["--encrypt", "-f", gpg.home.write(await exportPublic({ fingerprint }))], { input: "Hello" })).stdout;
const read = async (mail) => String(Buffer.from((await decrypt(mail, { keys: await unlockedKeys() })).data));
const first = async () => (await describeOwnKeys())[0];
const create = (kind) => createKey({ name: "Ada", address: "ada@example.org", passphrase, kind });
const address = (name) => ({ type: "add-address", name: "", address: `${name}@example.org` });

test("each key type is what it says", async () => {
  const publicKey = async (kind) => exportPublic(await create(kind));
  const rsa = await gpg.run(["--with-colons", "--show-keys"], { input: await publicKey("rsa3072") });
  expect(rsa.text).toMatch(/^pub:.:3072:1:.*^sub:.:3072:1:/ms);
  const modern = await openpgp.readKey({ armoredKey: await publicKey("rfc9580") });
  expect([modern.keyPacket.version, (await modern.getEncryptionKey()).getAlgorithmInfo().algorithm]).toEqual([
    6,
    "x25519",
  ]);
  const { certificate } = await findKey((await create("post-quantum")).fingerprint);
  // RFC 9980's numbers for ML-DSA-65+Ed25519 and ML-KEM-768+X25519.
  expect(certificate.keys.map(({ algorithm }) => algorithm)).toEqual([30, 35]);
});

test("after a rotation, old and new mail opens here, and from the backup in GnuPG and RNP", async () => {
  const { fingerprint } = await create();
  await noteBackup(await exportSecret({ fingerprint, passphrase }));
  expect((await first()).needsBackup).toBe(false);
  const oldMail = await mailTo(fingerprint);
  await rotateSubkey({ fingerprint, passphrase });
  expect((await asGnupgSeesIt(fingerprint)).subkeys.map(({ status }) => status)).toEqual(["revoked", "valid"]);
  expect(await first()).toMatchObject({ unlocked: true, needsBackup: true });

  const { text } = await exportSecret({ fingerprint, passphrase });
  await gpg.import(text, { passphrase });
  const rnp = ["--keyfile", gpg.home.write(text), "--password", passphrase, "--notty", "--output", "-", "--decrypt"];
  for (const input of [oldMail, await mailTo(fingerprint)]) {
    expect(await read(input)).toBe("Hello");
    expect((await gpg.run(["--decrypt"], { input, passphrase })).text).toBe("Hello");
    expect((await succeed("rnp", rnp, { input })).text).toBe("Hello");
  }
});

test("changes made at once all last, and leave a locked key locked", async () => {
  const fingerprint = await fromGnupg("busy");
  await expect(editKey({ fingerprint, edit: address("x") })).rejects.toMatchObject({ code: "locked" });
  await Promise.all([
    editKey({ fingerprint, credential: asCredential(passphrase), edit: address("one") }),
    editKey({ fingerprint, credential: asCredential(passphrase), edit: address("two") }),
    changePassphrase({ fingerprint, passphrase, next: "next" }),
  ]);
  expect((await asGnupgSeesIt(fingerprint)).userIds).toHaveLength(3);
  expect((await first()).unlocked).toBe(false);
  await expect(unlock({ credential: asCredential(passphrase) })).rejects.toMatchObject({ code: "wrong-passphrase" });
  await unlock({ credential: asCredential("next") });
  expect(await read(await mailTo(fingerprint))).toBe("Hello");
});

test("an edit that makes no sense is refused by name, and changes nothing", async () => {
  const fingerprint = await fromGnupg("plain");
  const before = await exportPublic({ fingerprint });
  for (const [code, edit] of [
    ["address-present", address("plain")],
    ["address-present", address("PLAIN")],
    ["bad-address", address("two words")],
    ["bad-name", { ...address("x"), name: "Ada <ada@elsewhere.example>" }],
    ["last-address", { type: "revoke-address", userId: "plain@example.org" }],
    ["past-date", { type: "expiry", expires: Date.now() - DAY }],
  ])
    await expect(editKey({ fingerprint, credential: asCredential(passphrase), edit })).rejects.toMatchObject({ code });
  expect(await exportPublic({ fingerprint })).toBe(before);
});

test("a key with an offline primary cannot be edited, and gets a new passphrase with its stub intact", async () => {
  const fingerprint = await gpg.generate("offline@example.org", { passphrase });
  await store((await gpg.run(["--export-secret-subkeys", fingerprint], { passphrase })).stdout);
  expect((await first()).primary).toBe("elsewhere");
  await expect(rotateSubkey({ fingerprint, passphrase })).rejects.toMatchObject({ code: "main-key-elsewhere" });
  await changePassphrase({ fingerprint, passphrase, next: "next" });
  const { text: input } = await exportSecret({ fingerprint, passphrase: "next" });
  expect((await gpg.run(["--list-packets"], { input })).text).toMatch(/gnu-dummy.*iter\+salt/s);
  await unlock({ credential: asCredential("next") });
  expect(await read(await mailTo(fingerprint))).toBe("Hello");
});

test("replacing the subkey of an expired key ends the old one, which a renewal then does not bring back", async () => {
  const args = fakedTime(Math.floor((Date.now() - 400 * DAY) / 1000) * 1000);
  const fingerprint = await fromGnupg("lapsed", { args, expires: "1y" });
  await rotateSubkey({ fingerprint, passphrase });
  await editKey({ fingerprint, credential: asCredential(passphrase), edit: { type: "renew" } });
  expect((await asGnupgSeesIt(fingerprint)).subkeys.map(({ status }) => status)).toEqual(["revoked", "valid"]);
});

test("renewal revives an expired key, and an expired subkey of a key that has no end", async () => {
  const args = fakedTime(Math.floor((Date.now() - 400 * DAY) / 1000) * 1000);
  const expired = await fromGnupg("expired", { args, expires: "1y" });
  expect(await first()).toMatchObject({ status: "expired", needsRenewal: true });
  await editKey({ fingerprint: expired, credential: asCredential(passphrase), edit: { type: "renew" } });
  expect(Math.round(((await asGnupgSeesIt(expired)).expires - Date.now()) / DAY)).toBe(730);

  const fingerprint = await gpg.generate("half@example.org", { passphrase, args, algorithm: "ed25519" });
  await gpg.run([...args, "--quick-add-key", fingerprint, "cv25519", "encr", "1y"], { passphrase });
  await store(await gpg.exportSecret(fingerprint, { passphrase }));
  await editKey({ fingerprint, credential: asCredential(passphrase), edit: { type: "renew" } });
  expect(await asGnupgSeesIt(fingerprint)).toMatchObject({ expires: undefined, subkeys: [{ status: "valid" }] });
  expect((await describeOwnKeys()).map(({ needsRenewal }) => needsRenewal)).toEqual([false, false]);
});

test("the chosen key is the default until it is revoked", async () => {
  const [older, fingerprint] = [await fromGnupg("older"), await fromGnupg("newer")];
  expect((await first()).fingerprint).toBe(older);
  await makeDefault({ fingerprint });
  expect((await first()).fingerprint).toBe(fingerprint);
  await editKey({ fingerprint, credential: asCredential(passphrase), edit: { type: "revoke", reason: "retired" } });
  expect((await first()).fingerprint).toBe(older);
});

test.each([
  ["NFC", "NFD"],
  ["NFD", "NFC"],
])("a key that GnuPG locked in %s unlocks in %s", async (locked, typed) => {
  const options = { passphrase: passphrase.normalize(locked) };
  const fingerprint = await gpg.generate(`${locked}@example.org`, options);
  await store(await gpg.exportSecret(fingerprint, options));
  await unlock({ credential: asCredential(passphrase.normalize(typed)) });
  expect(await read(await mailTo(fingerprint))).toBe("Hello");
});
