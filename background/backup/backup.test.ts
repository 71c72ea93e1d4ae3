import "../../test/support/quick-s2k.ts";
import { readFileSync } from "node:fs";
import { afterAll, beforeEach, expect, test, vi } from "vitest";
import browser from "webextension-polyfill";
import { Certificate } from "../../src/openpgp/certificate/certificate.ts";
import { decrypt } from "../../src/openpgp/message/decrypt.ts";
import { gnupg } from "../../test/support/gnupg.ts";
import { database } from "../database.ts";
import { changeKeyring, snapshot } from "../keyring.ts";
import { changePassphrase, editKey } from "../own-keys/change.ts";
import { overview } from "../own-keys/keys.ts";
import { unlock } from "../own-keys/unlock.ts";
import { lock, lockMinutes, unlockedKeys } from "../session.ts";
import { enabledSites } from "../sites.ts";
import { keysFor } from "../trust.ts";
import { makeBackup, restoreBackup } from "./backup.ts";

vi.mock("webextension-polyfill", () => import("../../test/support/worker.ts"));

/** Saved by the first release that had backups. These files never change. */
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
  restoreBackup({ file: { name: "backup.asc", data: Buffer.from(content).toString("base64") }, passphrase: typed });
const sealed = async (input) => (await gpg.run(["--symmetric", "--s2k-count", "65536"], { input, passphrase })).stdout;

test("a backup of version 1 brings back keys, contacts, trust and settings", async () => {
  expect(await restore(BACKUP)).toEqual({ own: 1, contacts: 1, sites: ["http://127.0.0.1:8001"] });
  expect(await keysFor("hans@example.org")).toMatchObject([{ verified: true }]);
  expect(await overview()).toMatchObject({ keys: [{ name: "Greta", needsBackup: false }], mark: { letters: "K7Q" } });
  expect(await lockMinutes.get()).toBe(5);
  expect(await enabledSites.get()).toEqual([]);
  await unlock({ passphrase });
  expect(String(Buffer.from((await decrypt(MAIL, { keys: await unlockedKeys() })).data))).toBe("For Greta");
});

test("an older backup takes away no contact, no change to a key and no new passphrase", async () => {
  await restore(BACKUP);
  const [{ fingerprint }] = (await overview()).keys;
  await editKey({ fingerprint, passphrase, edit: { type: "add-address", name: "", address: "new@example.org" } });
  await changePassphrase({ fingerprint, passphrase, next: "next" });
  const contact = await gpg.exportPublic(await gpg.generate("ida@example.org"));
  await changeKeyring(async () => ({ put: await Certificate.parseAll(contact) }));
  await enabledSites.change(() => ["https://mail.example"]);
  const { keys } = await snapshot();
  await restore(BACKUP);
  expect(await snapshot()).toMatchObject({ keys, settings: { sites: ["https://mail.example"] } });
});

test("GnuPG opens a new backup and takes the keys from it, though the keyring holds them under Argon2", async () => {
  await restore(BACKUP);
  await unlock({ passphrase });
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
    ["backup-shut", BACKUP, "another"],
    ["not-a-backup", ""],
    ["not-a-backup", "%PDF-1.7"],
    ["not-a-backup", MAIL],
    ["not-a-backup", plain.slice(plain.indexOf("-----BEGIN"))],
    ["not-a-backup", await sealed("A letter")],
    ["damaged-backup", BACKUP.slice(0, 900)],
    ["backup-shut", binary.with(-40, binary.at(-40) ^ 1)],
    ["damaged-backup", await sealed(plain.slice(0, plain.lastIndexOf("-----BEGIN")))],
    ["newer-backup", await sealed(plain.replace('"version": 1', '"version": 2'))],
  ])
    await expect.soft(restore(content, typed), String(content).slice(0, 30)).rejects.toMatchObject({ code });
  expect(await snapshot()).toEqual({ keys: [], settings: {} });
});
