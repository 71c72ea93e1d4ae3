import { readFileSync } from "node:fs";
import { afterAll, expect, test, vi } from "vitest";
import browser from "webextension-polyfill";
import { generateKey } from "../../src/index.ts";
import { openBlock, openMail } from "../../src/mail/open.ts";
import { Certificate } from "../../src/openpgp/certificate/certificate.ts";
import { decrypt } from "../../src/openpgp/message/decrypt.ts";
import { gnupg } from "../../test/support/gnupg.ts";
import { filePart, mail, multipart, textPart } from "../../test/support/mime.ts";
import { isJustFound } from "../keyring/just-found.ts";
import { changeKeyring, findKey } from "../keyring/store.ts";
import { keysFor } from "../keyring/trust.ts";
import { noKeys } from "./decrypt.ts";
import { importSeenKey, noteSeenKeys } from "./seen-keys.ts";
import { SEEN_LIMITS, seenKeys } from "./seen-store.ts";

vi.mock("webextension-polyfill", () => import("../../test/support/worker.ts"));

const gpg = gnupg();
afterAll(() => gpg.close());

async function person(address, options) {
  const fingerprint = await gpg.generate(`Someone <${address}>`, options);
  return { fingerprint, armor: await gpg.exportPublic(fingerprint) };
}
const read = async (from, part, headers) =>
  noteSeenKeys(await openMail(Buffer.from(mail(part, { from, headers })), noKeys), undefined);
const know = async (armor) => changeKeyring(async () => ({ put: await Certificate.parseAll(armor) }));
const revocationOf = (fingerprint) =>
  readFileSync(gpg.home.path(`openpgp-revocs.d/${fingerprint}.rev`), "utf8").replace(":-----", "-----");

test.each([
  ["block", (armor, from) => read(from, textPart(`Hello\n\n${armor}`))],
  [
    "attachment",
    (armor, from) => read(from, multipart("mixed", [textPart("Hi"), filePart("key", armor, "application/pgp-keys")])),
  ],
  [
    "autocrypt",
    (armor, from) =>
      read(from, textPart("Hi"), [`Autocrypt: addr=${from}; keydata=${armor.match(/^[\w+/][\w+/=]+$/gm).join("\n ")}`]),
  ],
  [
    "page",
    async (armor, from) => noteSeenKeys(await openBlock(Buffer.from(armor), "key", {}, noKeys), from.toUpperCase()),
  ],
])("a sender's key (%s) stays out of the keyring until it is needed", async (name, send) => {
  const address = `${name}@example.org`;
  const { fingerprint, armor } = await person(address);
  await send(armor, address);
  expect(await findKey(fingerprint)).toBeUndefined();
  expect(await importSeenKey(address)).toBe(fingerprint);
  expect(await keysFor(address)).toMatchObject([{ fingerprint, canEncrypt: true, verified: false }]);
  expect(await isJustFound(fingerprint)).toBe(true);
});

test("only the sender's address is taken from a key, and nothing from another's key or a secret one", async () => {
  const { fingerprint, armor } = await person("two@example.org");
  await read("stranger@example.org", textPart(armor));
  await read("two@example.org", filePart("key.asc", await gpg.exportSecret(fingerprint)));
  expect([await seenKeys("two@example.org"), await seenKeys("stranger@example.org")]).toEqual([[], []]);

  await gpg.run(["--quick-add-uid", fingerprint, "Boss <boss@example.org>"]);
  await read("two@example.org", textPart(await gpg.exportPublic(fingerprint)));
  await importSeenKey("two@example.org");
  expect((await findKey(fingerprint)).certificate.userIds.map(({ address }) => address)).toEqual(["two@example.org"]);
});

test("a known key is never displaced, until a mail brings its revocation", async () => {
  const address = "known@example.org";
  const [known, rival] = [await person(address), await person(address)];
  await know(known.armor);
  await read(address, textPart(rival.armor));
  expect(await importSeenKey(address)).toBeUndefined();

  await gpg.import(revocationOf(known.fingerprint));
  await read(address, textPart(await gpg.exportPublic(known.fingerprint)));
  expect(await keysFor(address)).toMatchObject([{ status: "revoked" }]);
  // A copy from before the revocation does not bring the key back.
  await read(address, textPart(known.armor));
  expect(await importSeenKey(address)).toBe(rival.fingerprint);
});

test("a renewal merges without new addresses or strangers' signatures, and only once", async () => {
  const address = "late@example.org";
  const { fingerprint, armor } = await person(address, {
    expires: "1d",
    args: ["--faked-system-time", "20200101T000000"],
  });
  await know(armor);
  await gpg.run(["--quick-set-expire", fingerprint, "never"]);
  await gpg.run(["--quick-add-key", fingerprint, "cv25519", "encr", "never"]);
  await gpg.run(["--quick-add-uid", fingerprint, "Boss <boss@example.org>"]);
  const stranger = await person("flood@example.org");
  await gpg.run(["--local-user", stranger.fingerprint, "--quick-sign-key", fingerprint]);
  const update = textPart(await gpg.exportPublic(fingerprint));

  await read(address, update);
  expect(await keysFor(address)).toMatchObject([{ canEncrypt: true, addresses: [address] }]);
  const { text } = await gpg.run(["--list-packets"], { input: (await findKey(fingerprint)).certificate.toBytes() });
  expect(text).not.toContain(stranger.fingerprint.slice(-16));
  // A reader reads its mail again at each broadcast.
  browser.runtime.sendMessage.mockClear();
  await read(address, update);
  expect(browser.runtime.sendMessage).not.toHaveBeenCalled();
});

test("a key inside an encrypted mail is seen too", async () => {
  const [address, passphrase] = ["inside@example.org", "shared"];
  const { fingerprint, armor } = await person(address);
  const { text } = await gpg.run(["--armor", "--symmetric"], { input: `Hello\n\n${armor}`, passphrase });
  const keys = { signers: [], decrypt: (message) => decrypt(message, { passwords: [passphrase] }) };
  await noteSeenKeys(await openBlock(Buffer.from(text), "message", { sender: address }, keys), address);
  expect(await importSeenKey(address)).toBe(fingerprint);
});

test("many keys in one name do not crowd out the first", async () => {
  const address = "many@example.org";
  const keys = [];
  for (let i = 0; i < SEEN_LIMITS.keysForAddress + 1; i++) {
    keys.push(await person(address));
    await read(address, textPart(keys[i].armor));
  }
  expect(await seenKeys(address)).toHaveLength(SEEN_LIMITS.keysForAddress);
  expect(await importSeenKey(address)).toBe(keys[0].fingerprint);
});

test("an Autocrypt key is adopted though header, key and recipient each spell the address in their own way", async () => {
  const { certificate } = await generateKey({ userIds: ["post@bücher.example"] });
  const keydata = Buffer.from(certificate.toBytes()).toString("base64");
  const header = `Autocrypt: addr=post@bücher.example; keydata=${keydata}`;
  await read("post@xn--bcher-kva.example", textPart("Hi"), [header]);
  expect(await importSeenKey("post@bücher.example".normalize("NFD"))).toBe(certificate.fingerprint);
  expect(await seenKeys("post@xn--bcher-kva.example")).toEqual([]);
});
