import "../../../test/support/quick-s2k.ts";
import { readFileSync } from "node:fs";
import { afterAll, beforeEach, expect, test, vi } from "vitest";
import browser from "webextension-polyfill";
import { Certificate } from "../../../src/openpgp/certificate/certificate.ts";
import { decrypt } from "../../../src/openpgp/message/decrypt.ts";
import { gnupg } from "../../../test/support/gnupg.ts";
import { asCredential, asNamedFile, ownKey, request } from "../../../test/support/requests.ts";
import { discoverySettings, storeLookupSettings } from "../../discovery/settings.ts";
import { changeKeyring, snapshot } from "../../keyring/store.ts";
import { keysFor } from "../../keyring/trust.ts";
import { deleteDraft, wholeDrafts } from "../../mail/draft-store.ts";
import { database } from "../../platform/database.ts";
import { enabledSites, listSites } from "../../sites/enabled.ts";
import { lockMinutes } from "../../vault/lock-timer.ts";
import { overview } from "../../vault/own-keys.ts";
import { unlock } from "../../vault/unlock.ts";
import { lock, unlockedKeys } from "../../vault/unlocked.ts";
import { changePassphrase, editKey } from "../own-keys/change.ts";

vi.mock("webextension-polyfill", () => import("../../../test/support/worker.ts"));

/** Saved by the first release that had backups. These files never change, nor does that of version 2. */
const [BACKUP, MAIL] = ["backup", "to-greta"].map((name) =>
  readFileSync(new URL(`version-1/${name}.asc`, import.meta.url), "utf8"),
);
const passphrase = "grüne Tür";

const gpg = gnupg();
afterAll(() => gpg.close());
beforeEach(async () => {
  browser.permissions.contains.mockResolvedValue(false);
  for (const store of ["keys", "settings"]) await (await database()).clear(store);
  await lock();
});

const restore = (content, typed = passphrase) =>
  request("backup.restore", { file: asNamedFile(content), passphrase: typed });
const makeBackup = (input) => request("backup.make", input);
const create = (address, more = {}) => request("key.create", { name: "", address, passphrase, ...more });
const sealed = async (input) => (await gpg.run(["--symmetric", "--s2k-count", "65536"], { input, passphrase })).stdout;

test("a backup of version 1 brings back keys, contacts, trust and settings", async () => {
  expect(await restore(BACKUP)).toMatchObject({ own: 1, contacts: 1, sites: ["http://127.0.0.1:8001"] });
  expect(await keysFor("hans@example.org")).toMatchObject([{ verified: true }]);
  expect(await overview()).toMatchObject({ keys: [{ name: "Greta", needsBackup: false }], mark: { letters: "K7Q" } });
  expect(await lockMinutes.get()).toBe(5);
  await unlock({ credential: asCredential(passphrase) });
  expect(String(Buffer.from((await decrypt(MAIL, { keys: await unlockedKeys() })).data))).toBe("For Greta");
});

test("a backup of version 2 also brings back a draft with its file, and later settings", async () => {
  Object.assign(browser.storage, { local: { set: vi.fn() } });
  expect(await restore(readFileSync(new URL("version-2/backup.asc", import.meta.url)))).toMatchObject({
    own: 1,
    contacts: 1,
    drafts: 1,
    withheld: { search: true, pageApi: ["http://127.0.0.1:8001"] },
  });
  expect((await snapshot()).settings).toMatchObject({
    locksWithScreen: true,
    habits: { "http://127.0.0.1:8001": "sign" },
  });
  await unlock({ credential: asCredential(passphrase) });
  const open = async (message) => String(Buffer.from((await decrypt(message, { keys: await unlockedKeys() })).data));
  const [{ record, files }] = await wholeDrafts();
  expect(record).toMatchObject({ origin: "http://127.0.0.1:8001", recipients: ["hans@example.org"], state: "parked" });
  expect(JSON.parse(await open(record.content))).toMatchObject({
    text: "Grüße",
    files: [{ id: "1", name: "Plan.txt" }],
  });
  expect(await open(files.get("1"))).toBe("The plan");
  await deleteDraft(record.id);
});

test("an older backup takes away no contact, no change to a key and no new passphrase", async () => {
  await restore(BACKUP);
  const [{ fingerprint }] = (await overview()).keys;
  await editKey({
    fingerprint,
    credential: asCredential(passphrase),
    edit: { type: "add-address", name: "", address: "new@example.org" },
  });
  await changePassphrase({ fingerprint, passphrase, next: "next" });
  const contact = await gpg.exportPublic(await gpg.generate("ida@example.org"));
  await changeKeyring(async () => ({ put: await Certificate.parseAll(contact) }));
  await enabledSites.change(() => ["https://mail.example"]);
  const { keys } = await snapshot();
  await restore(BACKUP);
  expect(await snapshot()).toMatchObject({
    keys,
    settings: { sites: ["https://mail.example", "http://127.0.0.1:8001"] },
  });
});

test("a restored site that the browser does not allow yet stays listed", async () => {
  await restore(BACKUP);
  expect(await listSites()).toEqual([{ origin: "http://127.0.0.1:8001", by: "user", allowed: false }]);
});

test("a backup under an earlier passphrase does not count as current once it is restored", async () => {
  await restore(BACKUP);
  const [{ fingerprint }] = (await overview()).keys;
  await changePassphrase({ fingerprint, passphrase, next: "next" });
  await restore(BACKUP);
  expect(await ownKey(fingerprint)).toMatchObject({ needsBackup: true });
});

test("a profile in use keeps its settings, is told where the backup differs, and takes what it is asked to", async () => {
  await restore(BACKUP);
  await storeLookupSettings({ lookUp: true, keyServer: "hkps://old.example" });
  const [greta] = (await overview()).keys;
  const { text } = await makeBackup({ passphrase });
  for (const store of ["keys", "settings"]) await (await database()).clear(store);

  const { fingerprint } = await create("ida@example.org");
  const settings = async () => {
    const [{ mark, keys }, { lookUp, keyServer }] = [await overview(), await discoverySettings()];
    return { mark, defaultKey: keys[0].fingerprint, lockMinutes: await lockMinutes.get(), lookUp, keyServer };
  };
  const present = await settings();
  const { kept, offered } = await restore(text);
  expect(await settings()).toEqual({ ...present, defaultKey: fingerprint, lockMinutes: 60, lookUp: false });
  expect(kept).toEqual(present);
  expect(offered).toEqual({
    mark: expect.objectContaining({ letters: "K7Q" }),
    defaultKey: greta.fingerprint,
    lockMinutes: 5,
    lookUp: true,
    keyServer: "https://old.example",
  });
  await request("backup.adoptPreferences", { lockMinutes: 5, lookUp: true });
  expect(await settings()).toEqual({ ...present, lockMinutes: 5, lookUp: true });
});

test("a backup names the keys that GnuPG cannot take from it, and with their passphrases there are none", async () => {
  await create("new@example.org", { kind: "rfc9580" });
  const keys = [await create("one@example.org"), await create("two@example.org", { passphrase: "second" })];
  expect((await makeBackup({ passphrase })).notForGnupg).toEqual(
    expect.arrayContaining([
      { why: "passphrase", key: expect.objectContaining({ addresses: ["two@example.org"] }) },
      { why: "version", key: expect.objectContaining({ addresses: ["new@example.org"] }) },
    ]),
  );
  await expect(makeBackup({ passphrase, others: ["a slip"] })).rejects.toMatchObject({ code: "wrong-passphrase" });
  const { text, notForGnupg } = await makeBackup({ passphrase, others: ["second"] });
  expect(notForGnupg).toMatchObject([{ why: "version" }]);
  const input = (await gpg.run(["--decrypt"], { input: text, passphrase })).stdout;
  const { stderr } = await gpg.run(["--import"], { input, passphrase });
  for (const { fingerprint } of keys) expect(stderr).toContain(`IMPORT_OK 17 ${fingerprint}`);
});

test("GnuPG opens a new backup and takes the keys from it, though the keyring holds them under Argon2", async () => {
  await restore(BACKUP);
  await unlock({ credential: asCredential(passphrase) });
  await expect(makeBackup({ passphrase: "a slip" })).rejects.toMatchObject({ code: "wrong-passphrase" });
  const { text } = await makeBackup({ passphrase });
  await gpg.import((await gpg.run(["--decrypt"], { input: text, passphrase })).stdout, { passphrase });
  expect((await gpg.run(["--decrypt"], { input: MAIL, passphrase })).text).toBe("For Greta");
  expect(await gpg.exportPublic("hans@example.org")).toContain("PUBLIC KEY BLOCK");
});

test.each([
  ["as UTF-16 with CRLF", Buffer.from(`\ufeff${BACKUP.replaceAll("\n", "\r\n")}`, "utf16le"), passphrase],
  ["with its passphrase in another Unicode form", BACKUP, passphrase.normalize("NFD")],
])("a backup restores %s", async (_, content, typed) => {
  expect(await restore(content, typed)).toMatchObject({ own: 1, contacts: 1 });
});

test("what cannot be restored is named for what it is, and nothing is stored", async () => {
  const plain = (await gpg.run(["--decrypt"], { input: BACKUP, passphrase })).text;
  const binary = Buffer.from((await gpg.run(["--dearmor"], { input: BACKUP })).stdout);
  for (const [code, content, typed] of [
    ["backup-wrong-passphrase", BACKUP, "another"],
    ["not-a-backup", ""],
    ["not-a-backup", "%PDF-1.7"],
    ["not-a-backup", MAIL],
    ["not-a-backup", plain.slice(plain.indexOf("-----BEGIN"))],
    ["not-a-backup", await sealed("A letter")],
    ["damaged-backup", BACKUP.slice(0, 900)],
    ["backup-wrong-passphrase", binary.with(-40, binary.at(-40) ^ 1)],
    ["damaged-backup", await sealed(plain.slice(0, plain.lastIndexOf("-----BEGIN")))],
    ["newer-backup", await sealed(plain.replace('"version": 1', '"version": 3'))],
  ])
    await expect.soft(restore(content, typed), String(content).slice(0, 30)).rejects.toMatchObject({ code });
  expect(await snapshot()).toEqual({ keys: [], settings: {} });
});
