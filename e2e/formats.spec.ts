import { randomBytes } from "node:crypto";
import * as openpgp from "openpgp";
import { openExtensionPage } from "../scripts/lib/browser.js";
import { gnupg } from "../test/support/gnupg.ts";
import { armorOf, encryptedPart, entity, filePart, mail, multipart, textPart } from "../test/support/mime.ts";
import { hasSharedData, readShared } from "../test/support/shared-data.ts";
import { expect, test } from "./fixtures.ts";
import { asFile, button, downloaded, expectStatus, importKeys, PASSPHRASE, readerIn, unlock } from "./sealwax.ts";

const sharedText = (...path) => Buffer.from(readShared(...path)).toString();

test("v6, post-quantum, packet-20 and BZip2 messages open", async ({ context, page, gpg, gmail }) => {
  test.skip(!hasSharedData, "../shared/data is absent");
  const v6 = await openpgp.generateKey({
    type: "curve25519",
    userIDs: { name: "Vera", email: "vera@example.org" },
    config: { v6Keys: true, aeadProtect: true },
    format: "object",
  });
  const keys = [
    v6.privateKey.armor(),
    readShared("pqc", "v6-mldsa-65-sample-sk.asc"),
    readShared("librepgp", "rnp-keyring-1.secring.gpg"),
  ];
  await importKeys(context, keys, PASSPHRASE);
  await unlock(context);
  await unlock(context, "password");

  const fromOpenPgpJs = await openpgp.encrypt({
    message: await openpgp.createMessage({ text: "Version six" }),
    encryptionKeys: v6.publicKey,
    signingKeys: v6.privateKey,
  });
  const cases = [
    [{ text: fromOpenPgpJs, from: { name: "Vera", address: "vera@example.org" } }, "Version six", "signed by Vera"],
    [
      {
        text: sharedText("pqc", "v6-mldsa-65-sample-message.asc"),
        from: { name: "PQC", address: "pqc-test-key@example.com" },
      },
      "Testing",
      "signed by PQC user",
    ],
    [armorOf(readShared("librepgp", "eax-aes256.pgp")), sharedText("librepgp", "message.txt"), "not signed"],
    [await gpg.fromBob("Squeezed by BZip2", "--compress-algo", "bzip2"), "Squeezed by BZip2", "signed by Bob"],
  ];
  const site = await gmail(cases.map(([message]) => message));
  for (const [index, [, text, signature]] of cases.entries()) {
    await site.open(page, index);
    await expect(readerIn(page).locator(".text")).toHaveText(text);
    await expectStatus(readerIn(page), `Encrypted, ${signature}`);
  }
});

test("a hidden recipient is found among several keys, and a key without its primary secret decrypts", async ({
  context,
  page,
  gmail,
}) => {
  const other = gnupg();
  const options = { passphrase: "another passphrase" };
  const second = await other.generate("Alice at work <alice@work.example>", options);
  const subkeys = await other.run(["--export-secret-subkeys", second], options);
  const hidden = await other.run(["--armor", "--throw-keyids", "--encrypt", "-r", second], { input: "For the second" });
  await other.close();
  await importKeys(context, [subkeys.stdout]);

  await (await gmail([hidden.text])).open(page, 0);
  await expectStatus(readerIn(page), "Your key is locked");
  await unlock(context, options.passphrase);
  await expect(readerIn(page).locator(".text")).toHaveText("For the second");
});

test("text shows in its own charset, and markup in it stays text", async ({ page, gpg, gmail }) => {
  const western = await gpg.fromBob(Buffer.from([0x80, 0x20, 0xe4, 0x20, 0x93]));
  const russian = await gpg.fromBob(Buffer.from([0xf0, 0xd2, 0xc9, 0xd7, 0xc5, 0xd4]));
  const cases = [
    [await gpg.fromBob(textPart("äöü 日本 <b>a&amp;b</b>")), "äöü 日本 <b>a&amp;b</b>"],
    [western.replace("\n\n", "\nCharset: windows-1252\n\n"), "€ ä “"],
    [western, "€ ä “"],
    [{ text: russian, raw: mail(entity("Content-Type: text/plain; charset=koi8-r", russian)) }, "Привет"],
  ];
  const site = await gmail(cases.map(([message]) => message));
  for (const [index, [, text]] of cases.entries()) {
    await site.open(page, index);
    await expect(readerIn(page).locator(".text")).toHaveText(text);
  }
});

test("files of 5 and 10 MB, inside a message or beside it, are saved unchanged and under a safe name", async ({
  page,
  gpg,
  gmail,
}) => {
  const [inside, beside] = [randomBytes(5e6), randomBytes(10e6)];
  const content = multipart("mixed", [textPart("Two files"), filePart("../../.a\u202efdp.exe", inside)]);
  const file = await gpg.run(["--trust-model", "always", "-z", "0", "--encrypt", "-r", gpg.keys.alice], {
    input: beside,
  });
  const site = await gmail([
    { raw: mail(encryptedPart(await gpg.fromBob(content, "-z", "0"))), attachments: ["noname", "encrypted.asc"] },
    {
      raw: mail(multipart("mixed", [textPart("See the file"), filePart("photos.zip.gpg", file.stdout)])),
      text: "See the file",
      attachments: ["photos.zip.gpg"],
    },
  ]);
  for (const [index, [name, data, status]] of [
    ["a_fdp.exe", inside, /^Encrypted, signed by Bob/],
    ["photos.zip", beside, /^Attached file: Encrypted, not signed/],
  ].entries()) {
    await site.open(page, index);
    await expectStatus(readerIn(page), status);
    const saved = await downloaded(page, readerIn(page).getByTitle(`Save ${name}`));
    expect([saved.name, saved.data.equals(data)]).toEqual([name, true]);
  }
  await expect(page.getByText("See the file")).toBeVisible();
});

test("the manager opens a downloaded mail however it was saved, and names a wrong file", async ({ context, gpg }) => {
  const source = mail(encryptedPart(await gpg.fromBob(textPart("From a file"))));
  const manager = await openExtensionPage(context, "manager", "#files");
  const open = (content, name) => manager.getByLabel("Open a file").setInputFiles(asFile(content, name));
  for (const saved of [
    source,
    `From bob@example.org Thu Jan  1 00:00:00 2026\n${source.replaceAll("\r\n", "\n")}`,
    Buffer.from(`\ufeff${source}`, "utf16le"),
  ]) {
    await open(saved, "Hello.eml");
    await expect(manager.locator(".mail .text")).toHaveText("From a file");
    await expectStatus(manager.locator(".mail"), /^Encrypted, signed by Bob/);
    await open("%PDF-1.7\n", "letter.pdf");
    await expect(manager.locator(".mail")).toContainText("it seems to be a PDF document");
  }
  await expect(button(manager, "Original")).toHaveCount(0);
});

test("the manager opens a large downloaded mail, and saves its file whole", async ({ context, gpg }) => {
  const file = randomBytes(3e6);
  const source = mail(
    encryptedPart(await gpg.fromBob(multipart("mixed", [textPart("Large"), filePart("plan.bin", file)]))),
  );
  const manager = await openExtensionPage(context, "manager", "#files");
  await manager.getByLabel("Open a file").setInputFiles(asFile(source, "Large.eml"));
  await expectStatus(manager.locator(".mail"), /^Encrypted, signed by Bob/);
  expect(file.equals((await downloaded(manager, manager.getByTitle("Save plan.bin"))).data)).toBe(true);
});
