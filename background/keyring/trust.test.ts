import { afterAll, afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import browser from "webextension-polyfill";
import { SecretKey } from "../../src/openpgp/key/secret-key.ts";
import { day, makeKey } from "../../test/certificates/make.ts";
import { gnupg } from "../../test/support/gnupg.ts";
import { emptyKeyring, know, ownKey } from "../../test/support/keyring.ts";
import { addIntroducer, deleteContact, details, removeIntroducer } from "../features/contacts/contact.ts";
import { unverify, verify } from "../features/contacts/verify.ts";
import { introducers } from "./certifiers.ts";
import { bytesOf, changeKeyring, findKey } from "./store.ts";
import { isVerified, keysFor, listKeys, viewOf } from "./trust.ts";

vi.mock("webextension-polyfill", () => import("../../test/support/worker.ts"));

const gpg = gnupg();
afterAll(() => gpg.close());
beforeEach(emptyKeyring);
afterEach(() => void vi.useRealTimers().restoreAllMocks());

const setClock = (now) => vi.useFakeTimers({ toFake: ["Date"], now });
const listed = async (fingerprint) => (await listKeys()).find((entry) => entry.fingerprint === fingerprint);

/** The addresses that count as verified. The reader asks `isVerified` and the composer `keysFor`, and they must agree. */
async function verifiedOn(fingerprint) {
  const view = await viewOf((await findKey(fingerprint)).certificate);
  const addresses = [];
  for (const userId of view.validUserIds) {
    const [{ verified }] = await keysFor(userId.address);
    expect(await isVerified(view, [userId])).toBe(verified);
    if (verified) addresses.push(userId.address);
  }
  return addresses.sort();
}

test("a verification covers the chosen addresses, is a local certification for GnuPG, and can be taken back", async () => {
  const me = await ownKey();
  const ben = await makeKey({ userIds: ["Ben <ben@example.org>", "Ben <boss@example.org>"] });
  const { fingerprint } = ben;
  await know(ben.certificate.toBytes());
  await verify({ fingerprint, addresses: ["ben@example.org"] });
  expect(await verifiedOn(fingerprint)).toEqual(["ben@example.org"]);
  expect(await listed(fingerprint)).toMatchObject({ verified: true, partly: true });

  const { certificate } = await findKey(fingerprint);
  expect(certificate.toBytes()).toHaveLength(ben.certificate.toBytes().length);
  const input = Buffer.concat([me.certificate.toBytes(), bytesOf(certificate)]);
  await gpg.run(["--import-options", "import-local-sigs", "--import"], { input });
  const { text } = await gpg.run(["--with-colons", "--check-sigs", fingerprint]);
  expect(text.match(new RegExp(`^sig:!:.*:${me.certificate.keyId}:.*:10l:`, "gm"))).toHaveLength(1);

  await unverify({ fingerprint });
  expect(await verifiedOn(fingerprint)).toEqual([]);
});

test("a verification goes when the key that made it is deleted", async () => {
  const me = await ownKey();
  const { fingerprint, certificate } = await makeKey({ userIds: ["ben@example.org"] });
  await know(certificate.toBytes());
  await verify({ fingerprint, addresses: ["ben@example.org"] });
  expect(await listed(fingerprint)).toMatchObject({ verified: true });
  await expect(deleteContact(me)).rejects.toMatchObject({ code: "key-is-own" });
  await changeKeyring(async () => ({ remove: [me.fingerprint] }));
  expect(await listed(fingerprint)).toMatchObject({ verified: false });
});

const admin = await gpg.generate("Admin <admin@corp.example>");
const staff = await gpg.generate("Sam <sam@corp.example>");
const elsewhere = ["sam@sub.corp.example", "sam@evilcorp.example", "sam@corp.example.org", "corp.example@mail.example"];
for (const address of [...elsewhere, "sam@bücher.example"])
  await gpg.run(["--quick-add-uid", staff, `sam@corp.example <${address}>`]);
await gpg.run(["--local-user", admin, "--quick-sign-key", staff]);
const [adminKey, staffKey] = [await gpg.exportPublic(admin), await gpg.exportPublic(staff)];
const secret = await gpg.exportSecret(admin);
const revocation = await (await (await SecretKey.parseAll(secret))[0].unlock()).revocationCertificate();

describe("an introducer", () => {
  async function trust(domain) {
    await ownKey();
    await know(adminKey, staffKey);
    await expect(addIntroducer({ fingerprint: admin, domain })).rejects.toMatchObject({ code: "not-verified" });
    await verify({ fingerprint: admin, addresses: ["admin@corp.example"] });
    expect(await verifiedOn(staff)).toEqual([]);
    await addIntroducer({ fingerprint: admin, domain });
  }

  test("vouches for exactly its domain, however that was typed", async () => {
    await trust(" @Corp.Example. ");
    expect(await verifiedOn(staff)).toEqual(["sam@corp.example"]);
    expect((await details({ fingerprint: staff })).addresses).toContainEqual(
      expect.objectContaining({ address: "sam@corp.example", introducer: "Admin" }),
    );
    await addIntroducer({ fingerprint: admin, domain: "xn--bcher-kva.example" });
    await removeIntroducer({ fingerprint: admin, domain: "corp.example" });
    expect(await verifiedOn(staff)).toEqual(["sam@bücher.example"]);
    for (const domain of ["", "*", "*.example", "org", "sam@corp.example", "corp.example/x"])
      await expect(addIntroducer({ fingerprint: admin, domain })).rejects.toMatchObject({ code: "not-a-domain" });
  });

  test.each([
    ["revoked", () => know(revocation), 1],
    ["deleted", () => deleteContact({ fingerprint: admin }), 0],
    ["no longer verified", () => unverify({ fingerprint: admin }), 0],
  ])("vouches for nobody once it is %s", async (_, end, stillStored) => {
    await trust("corp.example");
    expect(await listed(staff)).toMatchObject({ verified: true });
    await end();
    expect(await listed(staff)).toMatchObject({ verified: false });
    expect(await introducers.get()).toHaveLength(stillStored);
  });

  test("can be preset, beside presets that make no sense", async () => {
    await know(staffKey);
    const broken = [
      { domain: "sub.corp.example", key: "no key" },
      { domain: "", key: adminKey },
      { key: adminKey },
      {},
    ];
    await browser.storage.managed.set({ introducers: [...broken, { domain: "corp.example", key: adminKey }] });
    expect(await verifiedOn(staff)).toEqual(["sam@corp.example"]);
    await know(adminKey, revocation);
    expect(await verifiedOn(staff)).toEqual([]);
  });
});

test("a stored verdict spares all parsing after a restart, and ends when the clock crosses a date either way", async () => {
  setClock(day(5));
  await know((await makeKey({ expires: day(10) })).certificate.toBytes());
  vi.resetModules();
  const restarted = await import("./trust.ts");
  const { Certificate } = await import("../../src/openpgp/certificate/certificate.ts");
  const parse = vi.spyOn(Certificate, "parseAll");
  const statuses = async () =>
    [...(await restarted.listKeys()), ...(await restarted.keysFor("ada@example.org"))].map(({ status }) => status);
  setClock(day(10, -1));
  expect(await statuses()).toEqual(["valid", "valid"]);
  expect(parse).not.toHaveBeenCalled();
  setClock(day(10));
  expect(await statuses()).toEqual(["expired", "expired"]);
  setClock(day(9));
  expect(await statuses()).toEqual(["valid", "valid"]);
});
