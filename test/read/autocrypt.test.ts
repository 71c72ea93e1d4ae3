import { afterAll, beforeEach, expect, test, vi } from "vitest";
import browser from "webextension-polyfill";
import { encryptingTo, findRecipients } from "../../background/features/compose/recipients.ts";
import { importFromMail } from "../../background/features/read/read-mail.ts";
import { keysFor, listKeys } from "../../background/keyring/trust.ts";
import { importSeenKey } from "../../background/mail/seen-keys.ts";
import { forgetSeen } from "../../background/mail/seen-store.ts";
import { encrypt } from "../../src/openpgp/message/encrypt.ts";
import { gnupg } from "../support/gnupg.ts";
import { emptyKeyring, know, ownKey } from "../support/keyring.ts";
import { encryptedPart, filePart, mail, multipart, textPart } from "../support/mime.ts";
import { request, restore } from "../support/requests.ts";
import { read } from "./support.ts";

vi.mock("webextension-polyfill", () => import("../support/worker.ts"));

const DORA = "dora@example.org";
const gpg = gnupg();
afterAll(() => gpg.close());

let alice: Awaited<ReturnType<typeof ownKey>>;
beforeEach(async () => {
  // The last test's mail may still be being noted.
  await navigator.locks.request("seen keys", () => Promise.all([emptyKeyring(), forgetSeen()]));
  alice = await ownKey({ userIds: ["Alice <alice@example.org>"] });
});

const headerOf = (bytes, address = DORA) =>
  `Autocrypt: addr=${address}; keydata=${Buffer.from(bytes).toString("base64").replace(/.{64}/g, "\n $&")}`;

async function person(userId, options?) {
  const fingerprint = await gpg.generate(userId, options);
  const { stdout } = await gpg.run(["--export", fingerprint]);
  return { fingerprint, bytes: stdout, header: headerOf(stdout) };
}

const fromDora = (headers, part = textPart("Hi")) => read(mail(part, { from: `Dora <${DORA}>`, headers }));
const take = ({ fingerprint, data, address }) => importFromMail({ fingerprint, data, address }, undefined);
const verify = (fingerprint) => request("contact.verify", { fingerprint, addresses: [DORA] });
const fingerprintsFor = async (address) => (await keysFor(address)).map(({ fingerprint }) => fingerprint);

/** Writes to Dora as the composer does. Gives the key by which GnuPG opens it. */
async function writeToDora() {
  const [{ address, keys }] = await findRecipients({ addresses: ["Dora@example.org"] });
  const options = await encryptingTo([{ field: "to", address, fingerprint: keys[0].fingerprint }], alice.certificate);
  const { text, stderr } = await gpg.run(["--decrypt"], { input: await encrypt("Hallo", options) });
  expect(text).toBe("Hallo");
  return /DECRYPTION_KEY \w+ (\w+)/.exec(stderr)[1];
}

async function signatureBy(fingerprint, from = DORA) {
  const { text } = await gpg.run(["--clearsign", "--local-user", fingerprint], { input: "Words" });
  return (await read(mail(textPart(text), { from }))).sections[0].signatures[0].state;
}

const WAYS = {
  "by writing to the sender": () => importSeenKey(DORA),
  "by a click": ({ offers }) => take(offers[0]),
};

for (const [way, adopt] of Object.entries(WAYS))
  test.each(["Boss <boss@example.org>", "no address at all"])(
    `a key with the user ID %s gets the header's address and no other, ${way}`,
    async (userId) => {
      const { fingerprint, header } = await person(userId);
      const view = await fromDora([header]);
      expect(view.offers).toMatchObject([{ fingerprint, change: "new", addresses: [DORA] }]);
      await adopt(view);
      expect(await keysFor(DORA)).toMatchObject([{ fingerprint, verified: false, addresses: [DORA] }]);
      expect(await keysFor("boss@example.org")).toEqual([]);
      expect(await writeToDora()).toBe(fingerprint);
      expect(await signatureBy(fingerprint)).toBe("unverified");
      expect(await signatureBy(fingerprint, "boss@example.org")).toBe("other-address");
      expect((await fromDora([header])).offers).toMatchObject([{ change: "unchanged" }]);
    },
  );

test("the address outlasts a backup and a restore, and an import of the key's own file", async () => {
  const { fingerprint, header, bytes } = await person("Dora <dora@old.example>");
  await take((await fromDora([header])).offers[0]);
  const { text } = await request("backup.make", { passphrase: "secret" });
  await emptyKeyring();
  await restore(text, "secret");
  expect(await writeToDora()).toBe(fingerprint);
  expect(await keysFor("dora@old.example")).toEqual([]);

  expect((await know(bytes)).changes).toMatchObject([{ change: "updated", updates: ["addresses"] }]);
  await restore(text, "secret");
  expect(await keysFor(DORA)).toMatchObject([{ verified: false, addresses: ["dora@old.example", DORA] }]);
});

test("a key that is verified for one address is not verified for the one that a header gives it", async () => {
  const { fingerprint, header, bytes } = await person("Bob <bob@example.org>");
  await know(bytes);
  await request("contact.verify", { fingerprint, addresses: ["bob@example.org"] });
  await fromDora([header]);
  expect(await importSeenKey(DORA)).toBe(fingerprint);
  expect(await keysFor(DORA)).toMatchObject([{ verified: false }]);
  expect(await keysFor("bob@example.org")).toMatchObject([{ verified: true }]);
  expect((await listKeys()).at(-1)).toMatchObject({ fingerprint, partly: true });
  expect(await signatureBy(fingerprint)).toBe("unverified");
});

test("comparing the fingerprint verifies the address, which stays out of an export, and can be taken back", async () => {
  const { fingerprint, header } = await person("Dora <dora@compared.example>");
  await take((await fromDora([header])).offers[0]);
  await verify(fingerprint);
  expect(await keysFor(DORA)).toMatchObject([{ verified: true, addresses: [DORA] }]);
  expect(await signatureBy(fingerprint)).toBe("verified");
  expect(await request("contact.details", { fingerprint })).toMatchObject({ verifiedByUser: true });
  const { text } = await gpg.run(["--list-packets"], { input: await request("key.exportPublic", { fingerprint }) });
  expect(text.match(/:user ID packet: .*/g)).toEqual([':user ID packet: "Dora <dora@compared.example>"']);
  await request("contact.unverify", { fingerprint });
  expect(await keysFor(DORA)).toMatchObject([{ verified: false }]);
});

test("a verified key keeps its address, also if the header's key is imported after a review", async () => {
  const [known, rival] = [await person(`Dora <${DORA}>`), await person("Rival")];
  await know(known.bytes);
  await verify(known.fingerprint);
  const { offers } = await fromDora([rival.header]);
  expect(offers).toMatchObject([{ contested: [DORA], takesOver: false }]);
  expect(await importSeenKey(DORA)).toBeUndefined();

  browser.tabs.create = vi.fn();
  expect(await take(offers[0])).toBe("review");
  const id = /import=([\w-]+)/.exec(browser.tabs.create.mock.calls[0][0].url)[1];
  await request("import.run", { files: [await request("import.pending", { id })] });
  expect(await fingerprintsFor(DORA)).toEqual([known.fingerprint, rival.fingerprint]);
  expect(await writeToDora()).toBe(known.fingerprint);
});

test("a verified key that has expired is not replaced without the user", async () => {
  const [known, rival] = [await person(`Dora D. <${DORA}>`, { expires: "2d" }), await person("Successor")];
  await know(known.bytes);
  await verify(known.fingerprint);
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 3 * 86_400_000 });
  try {
    expect((await fromDora([rival.header])).offers).toMatchObject([{ contested: [DORA], takesOver: true }]);
    expect(await importSeenKey(DORA)).toBeUndefined();
  } finally {
    vi.useRealTimers();
  }
});

test("a header gives no address to the user's own key, and none back that its holder has revoked", async () => {
  expect((await fromDora([headerOf(alice.certificate.toBytes())])).offers).toEqual([]);

  const earlier = ["--faked-system-time", "20200101T000000!"];
  const { fingerprint, header } = await person("Dora <dora@home.example>", { args: earlier });
  await gpg.run([...earlier, "--quick-add-uid", fingerprint, `At work <${DORA}>`]);
  await gpg.run(["--quick-revoke-uid", fingerprint, `At work <${DORA}>`]);
  await know(await gpg.exportPublic(fingerprint));
  expect((await fromDora([header])).offers).toEqual([]);
  expect(await importSeenKey(DORA)).toBeUndefined();
  expect(await keysFor(DORA)).toEqual([]);
});

test("a header for another address, with two keys, or in a mail from two people binds nothing", async () => {
  const [one, two] = [await person("One"), await person("Two")];
  const views = [
    await fromDora([headerOf(one.bytes, "boss@example.org")]),
    await fromDora([headerOf(Buffer.concat([one.bytes, two.bytes]))]),
    await read(mail(textPart("Hi"), { from: `${DORA}, boss@example.org`, headers: [one.header] })),
  ];
  expect(views.flatMap(({ offers }) => offers)).toEqual([]);
  expect([await importSeenKey(DORA), await importSeenKey("boss@example.org")]).toEqual([undefined, undefined]);
});

test("no key is noted from a report or an automatic reply, and their headers offer none", async () => {
  const { fingerprint, header, bytes } = await person(`Away <${DORA}>`);
  const report = multipart("report; report-type=disposition-notification", [textPart("Read")]);
  const sealed = async (payload) => encryptedPart(await encrypt(payload, { to: [alice.certificate], armor: true }));
  const views = [
    await fromDora([header], report),
    await fromDora([header, "Auto-Submitted: auto-replied"]),
    await fromDora([header, "Auto-Submitted: (away) Auto-Replied; owner-email=dora@example.org"]),
    await fromDora([header], await sealed(report)),
    await fromDora(["Auto-Submitted: auto-replied"], await sealed(`${header}\n${textPart("Away")}`)),
  ];
  expect(views.flatMap(({ offers }) => offers)).toEqual([]);
  const attached = multipart("mixed", [textPart("Away"), filePart("key.gpg", bytes, "application/pgp-keys")]);
  expect((await fromDora(["Auto-Submitted: auto-replied"], attached)).offers).toMatchObject([{ source: "attachment" }]);
  expect(await importSeenKey(DORA)).toBeUndefined();

  await fromDora([header, "Auto-Submitted: no"]);
  expect(await importSeenKey(DORA)).toBe(fingerprint);
});
