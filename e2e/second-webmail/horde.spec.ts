import { randomBytes } from "node:crypto";
import { enableSite } from "../../scripts/lib/browser.js";
import { encryptedPart, exchangePart, filePart, mail, multipart, textPart } from "../../test/support/mime.ts";
import { ALICE, test as base, CAROL, expect } from "../fixtures.ts";
import { button, downloaded, expectStatus, lock, readerIn } from "../sealwax.ts";
import { logIn, openMessage, selectMessage } from "./pages.ts";
import { startSecondWebmail } from "./server.ts";

const test = base.extend({
  horde: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const server = await startSecondWebmail();
      await use(server);
      await server.stop();
    },
    { scope: "worker" },
  ],
});

const deliver = (horde, subject, text) => horde.deliver(ALICE.address, mail(textPart(text), { subject }));

test.beforeEach(async ({ page, horde }) => logIn(page, horde, ALICE.address));

test("a mail that GnuPG signed and encrypted opens once the site is enabled, and names its signer", async ({
  page,
  horde,
  gpg,
}) => {
  await deliver(horde, "Meeting", await gpg.fromBob("Meet me at the old mill. Grüße!"));
  const preview = await openMessage(page, horde, "Meeting");
  await expect(preview.getByText("BEGIN PGP MESSAGE")).toBeVisible();
  await expect(page.locator("iframe[data-sealwax]")).toHaveCount(0);

  await enableSite(page);
  const reader = readerIn(preview);
  await expect(reader.getByText("Meet me at the old mill. Grüße!")).toBeVisible();
  await expectStatus(reader, "Encrypted, signed by Bob <bob@example.org> | You have not verified this key yet.");
  await expect(preview.getByText("BEGIN PGP MESSAGE")).toBeHidden();
  expect(await page.content()).not.toContain("old mill");
});

test("signed text verifies although Horde has made a link of its URL", async ({ page, horde, gpg }) => {
  const url = "https://example.org/a?b=c&d";
  const text = `Hello Alice,\n\nthe plan is at ${url} now.\n\nGrüße, Bob`;
  await deliver(horde, "Plan", await gpg.clearsign(text));
  const preview = await openMessage(page, horde, "Plan");
  await expect(preview.getByRole("link", { name: url })).toBeVisible();

  await enableSite(page);
  const reader = readerIn(preview);
  await expectStatus(reader, /^Not encrypted, signed by Bob <bob@example.org>/);
  expect(await reader.locator(".text").textContent()).toBe(text);
});

test("a public key shows as a card with GnuPG's fingerprint, and can be imported", async ({ page, horde, gpg }) => {
  await enableSite(page);
  await deliver(horde, "Key", `Here is Carol's key.\n\n${await gpg.exportPublic(gpg.keys.carol)}`);
  const preview = await openMessage(page, horde, "Key");
  const reader = readerIn(preview);
  await expect(reader.getByText(CAROL.address)).toBeVisible();
  expect((await reader.locator(".code").innerText()).replace(/\s/g, "")).toBe(gpg.keys.carol);
  await expect(preview.getByText("Here is Carol's key.")).toBeVisible();
  await button(reader, "Import key").click();
  await expect(reader.getByText("Imported.")).toBeVisible();
});

test("moving between mails leaves one frame, which shows the selected mail", async ({ page, horde, gpg }) => {
  await enableSite(page);
  for (const subject of ["First", "Second"]) await deliver(horde, subject, await gpg.fromBob(`${subject} secret`));
  await deliver(horde, "Ordinary", "Nothing to hide.");
  const frames = page.locator("iframe[data-sealwax]");
  await openMessage(page, horde, "First");

  // A mail that was selected before comes from Horde's cache in the page.
  for (const subject of ["Second", "First", "Second"]) {
    await expect(readerIn(await selectMessage(page, subject)).getByText(`${subject} secret`)).toBeVisible();
    await expect(frames).toHaveCount(1);
  }
  await expect(await selectMessage(page, "Ordinary")).toContainText("Nothing to hide.");
  await expect(frames).toHaveCount(0);
});

const PLAN = randomBytes(300_000);

async function deliverSealed(horde, gpg, subject) {
  const armor = await gpg.fromBob(multipart("mixed", [textPart(`${subject} secret`), filePart("plan.bin", PLAN)]));
  await horde.deliver(ALICE.address, mail(encryptedPart(armor), { subject }));
}

test("PGP/MIME with a file opens in its mail from Horde's Save, and stays with that mail", async ({
  page,
  horde,
  gpg,
}) => {
  await enableSite(page);
  for (const subject of ["Sealed", "Likewise"]) await deliverSealed(horde, gpg, subject);
  const reader = readerIn(await openMessage(page, horde, "Sealed"));
  // Horde lists no attachment for PGP/MIME.
  await expectStatus(reader, "Sealwax needs the whole mail");
  await page.getByTitle("Other Options").click();
  await page.getByText("Save", { exact: true }).filter({ visible: true }).click();
  await expectStatus(reader, /^Encrypted, signed by Bob/);
  await expect(reader.locator(".text")).toHaveText("Sealed secret");
  expect((await downloaded(page, reader.getByTitle("Save plan.bin"))).data.equals(PLAN)).toBe(true);

  await selectMessage(page, "Likewise");
  await expectStatus(reader, "Sealwax needs the whole mail");
  await expect(page.locator("iframe[data-sealwax]")).toHaveCount(1);
});

test("in the basic view, PGP/MIME with a file opens after one click", async ({ page, horde, gpg }) => {
  await enableSite(page);
  await deliverSealed(horde, gpg, "Basic");
  await logIn(page, horde, ALICE.address, "basic");
  await page.getByRole("link", { name: "Basic", exact: true }).click();
  await expectStatus(readerIn(page), "Sealwax needs the whole mail");
  await page.getByRole("link", { name: "Save as" }).first().click();
  await expect(readerIn(page).locator(".text")).toHaveText("Basic secret");
  await expect(readerIn(page).getByTitle("Save plan.bin")).toBeVisible();
});

test("PGP/MIME as Exchange rewrites it opens after one click on its download button", async ({ page, horde, gpg }) => {
  await enableSite(page);
  const armor = await gpg.fromBob(multipart("mixed", [textPart("Attached secret"), filePart("plan.bin", PLAN)]));
  await horde.deliver(ALICE.address, mail(exchangePart(armor, "See the file."), { subject: "Attached" }));
  const preview = await openMessage(page, horde, "Attached");
  await expectStatus(readerIn(preview), "This mail has OpenPGP attachments");
  await preview.getByTitle("Download", { exact: true }).last().click();
  await expect(readerIn(preview).locator(".text")).toHaveText("Attached secret");
  await expect(page.locator("iframe[data-sealwax]")).toHaveCount(1);
});

test("after a lock, the frame of an encrypted file names that file", async ({ context, page, horde, gpg }) => {
  await enableSite(page);
  const parts = multipart("mixed", [textPart("See the file."), filePart("plan.bin.gpg", await gpg.fromBob(PLAN))]);
  await horde.deliver(ALICE.address, mail(parts, { subject: "File" }));
  const preview = await openMessage(page, horde, "File");
  await preview.getByText("See the file.").click();
  await preview.getByTitle("Download", { exact: true }).last().click();
  await expect(readerIn(preview).getByTitle("Save plan.bin")).toBeVisible();
  await lock(context);
  await expect(readerIn(preview).getByText(/Click or download the attachment.*plan.bin.gpg/)).toBeVisible();
});
