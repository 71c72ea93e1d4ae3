import { randomBytes } from "node:crypto";
import { openPopup } from "../../scripts/lib/browser.js";
import { encryptedPart, mail, signedPart, textPart } from "../../test/support/mime.ts";
import { expectAccessible } from "../accessibility.ts";
import { CAROL } from "../fixtures.ts";
import {
  asFile,
  button,
  clickInFrame,
  downloaded,
  expectStatus,
  lock,
  opened,
  readerIn,
  stopWorker,
  unlockIn,
} from "../sealwax.ts";
import { clickCard, downloadMail, expect, PAYLOAD, pgpMime, test } from "./outlook.ts";

const storedFiles = (installation) =>
  installation.inWorker(async () => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const database = await done(indexedDB.open("sealwax-downloads"));
    const files = await done(database.transaction("files").objectStore("files").getAll());
    database.close();
    return files.map((file) => new TextDecoder().decode(file));
  });

test("a mail that was opened once opens again without a download, until Sealwax locks", async ({
  context,
  installation,
  page,
  gpg,
  outlook,
}) => {
  const site = await outlook([await pgpMime(gpg, "Kept"), await pgpMime(gpg, "Other")], { download: "fetch" });
  const reader = readerIn(page);
  await expect(reader.getByText(PAYLOAD)).toBeVisible();
  await expectAccessible(page.frames().at(-1));
  await button(reader, "Open").press("Enter");
  await expect(reader.locator(".text")).toHaveText("Kept");
  await expectAccessible(page.frames().at(-1));

  await site.open(page, 1);
  await expectStatus(reader, "This mail has OpenPGP attachments");
  await site.open(page, 0);
  await expect(reader.locator(".text")).toHaveText("Kept");
  await page.reload();
  await expect(reader.locator(".text")).toHaveText("Kept");
  expect(site.downloads).toEqual(["/files/0/1?guarded"]);
  expect(await storedFiles(installation)).toEqual([expect.not.stringContaining("PGP")]);

  await lock(context);
  await expectStatus(reader, "This mail has OpenPGP attachments");
  await expect.poll(() => storedFiles(installation)).toEqual([]);
  await clickInFrame(button(reader, "Open"));
  await unlockIn(await opened(context, button(reader, "Unlock")));
  await expect(reader.locator(".text")).toHaveText("Kept");
});

test("a click on the file's name saves nothing, and the original can still be saved", async ({
  page,
  gpg,
  outlook,
}) => {
  const message = await pgpMime(gpg, "Only shown");
  const site = await outlook([message], { download: "fetch-and-save" });
  await expectStatus(readerIn(page), "This mail has OpenPGP attachments");
  await clickCard(page);
  await expect(readerIn(page).locator(".file-name")).toHaveText([PAYLOAD]);
  const { name, data } = await downloaded(page, button(readerIn(page), "Save the original"));
  expect([name, String(data), site.saved]).toEqual([PAYLOAD, message.files[1], [PAYLOAD]]);
});

test("one button opens each encrypted file and key, and a card only its own", async ({ page, gpg, outlook }) => {
  const plan = randomBytes(3 << 20);
  const encrypt = async (input) =>
    (await gpg.run(["--trust-model", "always", "-e", "-r", gpg.keys.alice], { input })).stdout;
  const files = [await encrypt(plan), "No secret", await encrypt("a,b\n"), await gpg.exportPublic(gpg.keys.carol)];
  const attachments = ["Plan für März.bin.gpg", "notes.txt", "table.csv.pgp", "carol.asc"];
  const site = await outlook([{ text: "Attached", attachments, files }], { download: "address" });
  const reader = readerIn(page);
  await expectStatus(reader, "This mail has OpenPGP attachments");
  await clickCard(page, "table.csv.pgp");
  await expect(reader.locator(".file-name")).toHaveText(["table.csv.pgp"]);
  await clickInFrame(button(reader, "Open"));
  await expect(reader.locator(".file-name")).toHaveText(["table.csv.pgp", "Plan für März.bin.gpg", "carol.asc"]);
  await expect(button(reader, "Import key")).toBeVisible();
  await expect(button(reader, "Open")).toBeHidden();
  expect((await downloaded(page, reader.getByTitle("Save Plan für März.bin"))).data.equals(plan)).toBe(true);
  await expect(page.getByText("Attached", { exact: true })).toBeVisible();
  expect(site.downloads).not.toContain("/files/0/1");
});

test("signed mail and an Autocrypt key open from the .eml", async ({ page, gpg, outlook }) => {
  const part = textPart("Signed only");
  const signature = await gpg.armored(["--detach-sign", "--local-user", gpg.keys.bob], part);
  const raw = mail(signedPart(part, signature));
  const key = (await gpg.run(["--export", gpg.keys.carol])).stdout;
  const headers = [`Autocrypt: addr=${CAROL.address}; keydata=${Buffer.from(key).toString("base64")}`];
  const site = await outlook([
    { text: "Signed only", attachments: ["OpenPGP_signature.asc"], files: [signature], raw },
    { from: CAROL, text: "Hello", raw: mail(textPart("Hello"), { from: CAROL.address, headers }) },
  ]);
  const reader = readerIn(page);
  await expectStatus(reader, "Sealwax needs the whole mail");
  await downloaded(page, page.getByText("OpenPGP_signature.asc"));
  await downloadMail(page);
  await expectStatus(reader, /^Not encrypted, signed by Bob/);
  await expect(reader.locator(".file-name")).toHaveText(["Hallo.eml"]);
  await site.open(page, 1);
  await expect(page.locator("iframe")).toHaveCount(0);
  await downloadMail(page);
  await expect(button(reader, "Import key")).toBeVisible();
  await site.open(page, 0);
  await site.open(page, 1);
  await expect(button(reader, "Import key")).toBeVisible();
});

test("a file is not the mail: another sender's is named and warned of, and the frame takes more", async ({
  page,
  gpg,
  outlook,
}) => {
  const fromBob = async (text) => mail(encryptedPart(await gpg.fromBob(textPart(text))));
  await outlook([{ from: CAROL, ...(await pgpMime(gpg, "Never opened")) }]);
  const reader = readerIn(page);
  await reader.getByLabel("Choose the file").setInputFiles(asFile(await fromBob("First"), "Bob's.eml"));
  await expectStatus(
    reader,
    /^Another sender's mail: Encrypted, signed by Bob.*\| This file is from bob@example.org, but the mail on the page is from carol@example.org/,
  );
  await expect(reader.locator(".status.warn")).toHaveCount(1);
  await reader.getByLabel("Open another file").setInputFiles(asFile(await fromBob("Second"), "Second.eml"));
  await expect(reader.locator(".text")).toHaveText(["First", "Second"]);
  await reader.getByText("First", { exact: true }).evaluate(
    (text, source) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([source], "Third.eml"));
      text.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    mail(textPart(await gpg.clearsign("Third", gpg.keys.carol)), { from: CAROL.address }),
  );
  await expect(reader.locator(".file-name")).toHaveText(["Bob's.eml", "Second.eml", "Third.eml"]);
  await expect((await openPopup(page)).getByText(/signed/)).toHaveText([/^Another/, /^Another/, /^Not encrypted/]);
});

for (const scramble of [false, true]) {
  test(`a slow download never opens under the next mail${scramble ? ", scrambled" : ""}`, async ({
    page,
    gpg,
    outlook,
  }) => {
    let release = () => {};
    const held = new Promise((resolve) => {
      release = resolve;
    });
    const mails = [await pgpMime(gpg, "Slow"), await pgpMime(gpg, "Next")];
    const site = await outlook(mails, { download: "frame", scramble, delay: () => held });
    await expectStatus(readerIn(page), "This mail has OpenPGP attachments");
    await clickCard(page);
    await expect.poll(() => site.downloads.length).toBe(1);
    await site.open(page, 1);
    release();
    await expect.poll(() => site.saved).toEqual([PAYLOAD]);
    await clickCard(page);
    await expect(readerIn(page).locator(".text")).toHaveText(["Next"]);
    await expect(page.locator("iframe[data-sealwax]")).toHaveCount(1);
  });

  test(`in a conversation, each download opens in its own mail${scramble ? ", scrambled" : ""}`, async ({
    page,
    gpg,
    outlook,
  }) => {
    await outlook([await pgpMime(gpg, "Earlier"), await pgpMime(gpg, "Later")], { thread: true, scramble });
    await expect(page.locator("iframe[data-sealwax]")).toHaveCount(2);
    await downloadMail(page);
    await expect(readerIn(page, 1).locator(".text")).toHaveText(["Later"]);
    await expectStatus(readerIn(page, 0), "This mail has OpenPGP attachments");
    await page.getByText(PAYLOAD).first().press("Enter");
    await expect(readerIn(page, 0).locator(".text")).toHaveText(["Earlier"]);
    await expect(readerIn(page, 1).locator(".text")).toHaveText(["Later"]);
  });
}

test("a card that gives nothing leads to other advice", async ({ page, gpg, outlook }) => {
  await outlook([await pgpMime(gpg, "Unreachable")], { download: undefined });
  await clickInFrame(button(readerIn(page), "Open"));
  await expect(readerIn(page).getByText("Nothing has arrived.")).toBeVisible();
  await expect(button(readerIn(page), "Open")).toBeVisible();
});

for (const download of ["link", "address", "blob", "fetch"]) {
  test(`by ${download}: a download opens in its pop-out, and not in the window behind`, async ({
    page,
    gpg,
    outlook,
  }) => {
    const site = await outlook([await pgpMime(gpg, "Popped out"), await pgpMime(gpg, "Behind")], { download });
    const [popOut] = await Promise.all([page.waitForEvent("popup"), page.locator(".list > a").first().dblclick()]);
    await site.open(page, 1);
    await page.getByText("Bob <").click();
    await clickInFrame(button(readerIn(popOut), "Open"));
    await expect(readerIn(popOut).locator(".text")).toHaveText(["Popped out"]);
    await clickInFrame(button(readerIn(page), "Open"));
    await expect(readerIn(page).locator(".text")).toHaveText(["Behind"]);
    await expect(readerIn(popOut).locator(".text")).toHaveText(["Popped out"]);
  });
}

test("a download is caught after the worker has stopped", async ({ context, page, gpg, outlook }) => {
  await outlook([await pgpMime(gpg, "Woken")], { download: "address" });
  await expectStatus(readerIn(page), "This mail has OpenPGP attachments");
  await stopWorker(context);
  await page.bringToFront();
  await clickInFrame(button(readerIn(page), "Open"));
  await expect(readerIn(page).locator(".text")).toHaveText("Woken");
});

test("a file that is dropped on an open mail stands below it, and can be closed", async ({ page, gpg, outlook }) => {
  await outlook([{ text: await gpg.fromBob("Inline") }]);
  const reader = readerIn(page);
  await expect(reader.locator(".text")).toHaveText(["Inline"]);
  await reader.getByRole("status").evaluate(
    (status, armor) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([armor], "other.asc"));
      status.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    await gpg.fromBob("Dropped"),
  );
  await expect(reader.locator(".text")).toHaveText(["Inline", "Dropped"]);
  await button(reader, "Close").press("Enter");
  await expect(reader.locator(".text")).toHaveText(["Inline"]);
  await expect((await openPopup(page)).getByText(/signed by/)).toHaveCount(1);
});
