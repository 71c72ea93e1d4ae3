import { openDB } from "idb";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { encrypt, type UnlockedKey } from "../../../src/index.ts";
import { openBlock, openMail } from "../../../src/mail/open.ts";
import { BEN, makeKey } from "../../../test/certificates/make.ts";
import { emptyKeyring, know, ownKey } from "../../../test/support/keyring.ts";
import { encryptedPart, entity, filePart, mail, multipart, textPart } from "../../../test/support/mime.ts";
import { asCredential, asNamedFile, request } from "../../../test/support/requests.ts";
import { keyringKeys } from "../../mail/decrypt.ts";
import { allSettings } from "../../platform/settings.ts";
import { cacheUnlocked, lock } from "../../vault/unlocked.ts";
import { close } from "./access.ts";
import { search } from "./handlers.ts";
import { SEGMENT } from "./mail-index.ts";
import { remember } from "./remember.ts";
import { startSearch } from "./start.ts";
import { inTurn } from "./store.ts";

vi.mock("webextension-polyfill", () => import("../../../test/support/worker.ts"));
startSearch();
SEGMENT.mails = 4;

const SITE = "https://mail.example";
const ben = await makeKey({ userIds: [BEN] });
let ada: UnlockedKey;

const ask = (name, input?) => search[`search.${name}`](input, { signal: new AbortController().signal });
const find = (query = "") => ask("find", { query, offset: 0, limit: 50 });
const subjects = async (query?) => (await find(query)).hits.map(({ subject }) => subject);
const seal = (text, to = ada, signWith = [ben]) => encrypt(text, { to: [to.certificate], signWith, armor: true });
const on = (day) => ({ from: BEN, subject: "...", headers: [`Date: ${day} Jan 2024 10:00:00 +0000`] });
const sealed = async (subject, text, day = 1, to = ada) =>
  mail(encryptedPart(await seal(entity(["Content-Type: text/plain", `Subject: ${subject}`], text), to)), on(day));
const mbox = (mails) => mails.map((one) => `From - Mon Jan  1 00:00:00 2024\r\n${one}\r\n`).join("");
const add = (...contents) =>
  ask("add", {
    files: contents.map((content, i) => ({ name: `file ${i}`, data: Buffer.from(content).toString("base64") })),
  });
const open = async (raw, frame = {}) =>
  remember({ type: "opened", mail: await openMail(Buffer.from(raw), keyringKeys), frame: { origin: SITE, ...frame } });
const many = (count) => Promise.all(Array.from({ length: count }, (_, i) => sealed(`Mail ${i}`, `word${i}x`, i + 1)));

async function inDatabase(use) {
  const db = await inTurn(() => openDB("sealwax-search"));
  return use(db).finally(() => db.close());
}

beforeEach(async () => {
  await ask("setOn", { on: false });
  await emptyKeyring();
  ada = await ownKey();
  await know(ben.certificate.toBytes());
  await ask("setOn", { on: true });
});
afterEach(() => vi.restoreAllMocks());

test("it is offered until answered, no setting says that it is on, and turning it off deletes the database", async () => {
  await add(await sealed("Plan", "text"));
  expect(Object.keys(await allSettings()).filter((name) => /search/i.test(name))).toEqual(["searchAllowed"]);
  await ask("setOn", { on: false });
  await open(await sealed("Plan", "text"));
  expect(await ask("state")).toMatchObject({ access: "off", isOffered: false });
  expect((await indexedDB.databases()).map(({ name }) => name)).not.toContain("sealwax-search");
  await emptyKeyring();
  expect(await ask("state")).toMatchObject({ access: "off", isOffered: true });
  await expect(ask("setOn", { on: true })).rejects.toThrow("Create or renew one first");
});

test("adding accounts for every mail and file, and lists the newest first", async () => {
  const [one, two] = await many(2);
  const plain = mail(textPart("<p>Tom &amp; <b>Jerry</b></p>", "text/html"), { ...on(9), subject: "Plain" });
  const foreign = await sealed("Not ours", "text", 3, ben);
  expect(await add(mbox([two, foreign, one, plain, two]), "just words")).toMatchObject({
    added: 3,
    known: 1,
    notAdded: [
      { file: "file 0", mail: { sender: "ben@example.org", subject: "..." }, problem: { code: "no-key" } },
      { file: "file 1", problem: { code: "wrong-data" } },
    ],
  });
  expect(await add(plain, one.replaceAll("\r\n", "\n"))).toEqual({ added: 0, known: 2, notAdded: [] });
  expect(await subjects()).toEqual(["Plain", "Mail 1", "Mail 0"]);
  expect((await find("jerry")).hits).toMatchObject([{ line: ["Tom & ", "Jerry", ""], status: { encrypted: false } }]);
  expect((await find("???")).total).toBe(0);
});

test("a block that a page showed and the same mail from a file are one entry, with the link and the headers", async () => {
  const armor = await seal("Subject: Inline\n\nthe text");
  const shown = await openBlock(Buffer.from(armor.replaceAll("\n", " \n")), "message", { quoted: false }, keyringKeys);
  await remember({ type: "opened", mail: shown, frame: { origin: SITE, link: `${SITE}/?uid=1` } });
  expect(await add(mail(textPart(armor), on(5)))).toMatchObject({ added: 0, known: 1 });
  const expected = { subject: "Inline", from: { name: "Ben" }, date: Date.UTC(2024, 0, 5, 10), link: `${SITE}/?uid=1` };
  expect((await find()).hits).toMatchObject([expected]);

  await add(mail(textPart(armor), { ...on(6), from: "mallory@example.com" }));
  expect((await find()).hits).toMatchObject([{ status: { signatures: [{ state: "other-address" }] } }, expected]);
});

test("a link counts only if it leads to the site itself", async () => {
  const links = [
    "javascript:alert(1)",
    `blob:${SITE}/1`,
    `${SITE}.evil.example/`,
    `${SITE}@evil.example/`,
    "/relative",
  ];
  await Promise.all((await many(links.length)).map((raw, i) => open(raw, { link: links[i] })));
  expect((await find()).hits.map(({ link }) => link)).toEqual(links.map(() => undefined));
});

test("text beside, quoted or attached is found under its own status, which stays as it was", async () => {
  const quoted = (await seal("Subject: Older\n\nquince", ada, [])).replace(/^/gm, "> ");
  const file = filePart("list.txt.pgp", await seal("x", ada, []));
  await add(mail(multipart("mixed", [textPart(`apple\n${await seal("banana")}\n${quoted}`), file]), on(1)));
  await request("contact.delete", { fingerprint: ben.fingerprint, fingerprints: [ben.fingerprint] });
  const statusOf = async (word) => (await find(word)).hits[0].status;
  expect(await statusOf("apple")).toMatchObject({ encrypted: false, signatures: [] });
  expect(await statusOf("banana")).toMatchObject({
    scope: "partial",
    signatures: [{ state: "unverified", name: "Ben" }],
  });
  expect(await statusOf("quince")).toMatchObject({ scope: "quoted", encrypted: true, signatures: [] });
  expect(await subjects("list.txt")).toEqual(["..."]);
});

test("a mail counts as sent only once it went, and is the same entry when it is opened later", async () => {
  const raws = await many(3);
  for (const [i, raw] of raws.entries())
    await remember({
      type: "protected",
      draft: `d${i}`,
      origin: SITE,
      mail: await openMail(Buffer.from(raw), keyringKeys),
    });
  await remember({ type: "dropped", draft: "d0" });
  await remember({ type: "sent", draft: "d0" });
  await remember({ type: "sent", draft: "d1" });
  expect(await subjects()).toEqual(["Mail 1"]);
  await open(raws[1], { link: `${SITE}/sent` });
  expect((await find()).hits).toMatchObject([{ link: `${SITE}/sent` }]);
});

test("while locked nothing is answered, and a mail that opened just before is there after unlocking", async () => {
  const opened = await openMail(Buffer.from(await sealed("Late", "text")), keyringKeys);
  await lock();
  await remember({ type: "opened", mail: opened });
  for (const asked of [() => find(), () => ask("sites"), () => ask("mail", { id: "" }), () => add("")])
    await expect(asked()).rejects.toMatchObject({ code: "locked" });
  await cacheUnlocked([ada]);
  expect(await subjects()).toEqual(["Late"]);
});

test("a lock in the middle of adding stores none of the batch, and blames no mail", async () => {
  const file = mbox(await many(3));
  // The signal is looked at once the mails are open, and before they are stored.
  const adding = search["search.add"]({ files: [asNamedFile(file)] }, { signal: { throwIfAborted: lock } });
  await expect(adding).rejects.toMatchObject({ code: "locked" });
  await cacheUnlocked([ada]);
  expect(await add(file)).toEqual({ added: 3, known: 0, notAdded: [] });
});

test("a mail that cannot be stored is reported", async () => {
  const raw = await sealed("Plan", "text");
  await find();
  vi.spyOn(IDBObjectStore.prototype, "put").mockImplementation(() => {
    throw new DOMException("The disk is full", "QuotaExceededError");
  });
  await open(raw);
  expect((await ask("state")).missed).toMatchObject({ count: 1, problem: { code: "storage" } });
});

test("one more mail rewrites no segment, and forgetting one mail or site leaves the others", async () => {
  const [last, ...raws] = await many(10);
  await add(mbox(raws));
  const segments = () => inDatabase((db) => db.getAll("segments"));
  const before = await segments();
  await open(last);
  expect([before.length, await segments()]).toEqual([2, before]);

  await ask("forget", { id: (await find("word2x")).hits[0].id });
  for (const _ of ["from memory", "from the disk"]) {
    expect([await subjects("word2x"), await subjects("word3x")]).toEqual([[], ["Mail 3"]]);
    close();
  }
  expect(await ask("sites")).toEqual([
    { site: "", count: 8 },
    { site: SITE, count: 1 },
  ]);
  await ask("forget", { site: "" });
  expect([await subjects(), await segments()]).toEqual([["Mail 0"], []]);
  await lock();
  await ask("forgetAll");
  await cacheUnlocked([ada]);
  expect(await subjects()).toEqual([]);
});

test("a damaged segment is made good from its mails, and a damaged mail is counted until it is added again", async () => {
  const file = mbox(await many(4));
  await add(file);
  await inDatabase(async (db) => {
    for (const store of ["segments", "mails"]) await db.put(store, new Uint8Array(40), (await db.getAllKeys(store))[0]);
  });
  close();
  expect(await find()).toMatchObject({ total: 3, damaged: 1 });
  await add(file);
  expect(await find()).toMatchObject({ total: 4, damaged: 0 });
});

test("the index outlasts a new subkey, a new passphrase, and the key itself once there is another", async () => {
  await add(await sealed("Plan", "text"));
  const { fingerprint } = ada;
  await request("key.rotate", { fingerprint, passphrase: "secret" });
  await request("key.changePassphrase", { fingerprint, passphrase: "secret", next: "another" });
  await lock();
  await request("unlock", { credential: asCredential("another") });
  expect(await subjects()).toEqual(["Plan"]);

  const second = await ownKey();
  await find();
  await request("key.delete", { fingerprint });
  expect(await subjects()).toEqual(["Plan"]);
  await request("key.delete", { fingerprint: second.fingerprint });
  expect(await ask("state")).toMatchObject({ access: "lost" });
}, 60_000);
