import "../../../test/support/quick-s2k.ts";
import PostalMime from "postal-mime";
import { afterAll, beforeEach, expect, test, vi } from "vitest";
import { gnupg } from "../../../test/support/gnupg.ts";
import { emptyKeyring } from "../../../test/support/keyring.ts";
import { importFile, ownKey, request } from "../../../test/support/requests.ts";

vi.mock("webextension-polyfill", () => import("../../../test/support/worker.ts"));

const [gpg, phone] = [gnupg(), gnupg()];
afterAll(() => Promise.all([gpg.close(), phone.close()]));
beforeEach(emptyKeyring);

const [address, passphrase] = ["ida@example.org", "secret"];
const create = async () => (await request("key.create", { name: "Ida", address, passphrase })).fingerprint;

test("a setup message has Autocrypt's form, and GnuPG takes a working key from it with the code alone", async () => {
  const fingerprint = await create();
  await gpg.import(await request("key.exportPublic", { fingerprint }));
  await gpg.generate("signer@example.org");
  await gpg.run(["--quick-sign-key", fingerprint]);
  expect((await importFile(await gpg.exportPublic(fingerprint))).changes).toMatchObject([{ change: "updated" }]);
  const { code, file, mail } = await request("backup.setupMessage", { fingerprint, passphrase, address });
  expect(code).toMatch(/^\d{4}(-\d{4}){8}$/);
  expect(file).toContain(`\nPassphrase-Format: numeric9x4\nPassphrase-Begin: ${code.slice(0, 2)}\n`);
  expect(mail).not.toContain(code);

  const { from, to, headers, text, attachments } = await PostalMime.parse(mail);
  expect([from.address, to[0].address, text]).toEqual([address, address, expect.stringContaining("setup code")]);
  expect(headers).toContainEqual(expect.objectContaining({ key: "autocrypt-setup-message", value: "v1" }));
  expect(attachments).toMatchObject([{ mimeType: "application/autocrypt-setup", disposition: "attachment" }]);
  const packets = await phone.run(["--list-packets"], { input: Buffer.from(attachments[0].content), passphrase: code });
  expect(packets.text).toMatch(/symkey enc packet: version 4, cipher [79], .*s2k 3.*mdc_method: 2/s);

  const { text: key } = await phone.run(["--decrypt"], { input: mail, passphrase: code });
  expect(key).toMatch(/^-----BEGIN PGP PRIVATE KEY BLOCK-----\nAutocrypt-Prefer-Encrypt: nopreference\n/);
  const issuers = (await phone.run(["--list-packets"], { input: key })).text.match(
    /(?<=signature packet: .*keyid )\w+/g,
  );
  expect(new Set(issuers)).toEqual(new Set([fingerprint.slice(-16)]));
  await phone.import(key);
  const input = (await gpg.run(["--encrypt", "--trust-model", "always", "-r", fingerprint], { input: "Hi" })).stdout;
  expect((await phone.run(["--decrypt"], { input })).text).toBe("Hi");

  await emptyKeyring();
  const { changes } = await importFile(mail, { codes: [code], passphrase: "next" });
  expect(changes).toMatchObject([{ fingerprint, secret: true }]);
});

test("it takes the passphrase though the key is unlocked, has a new code each time, and is no backup", async () => {
  const fingerprint = await create();
  const make = (more) => request("backup.setupMessage", { fingerprint, passphrase, ...more });
  await expect(make({ passphrase: "a slip" })).rejects.toMatchObject({ code: "wrong-passphrase" });
  await expect(make({ address: "other@example.org" })).rejects.toMatchObject({ code: "bad-argument" });
  expect((await make()).code).not.toBe((await make()).code);
  expect(await ownKey(fingerprint)).toMatchObject({ unlocked: true, needsBackup: true });
});
