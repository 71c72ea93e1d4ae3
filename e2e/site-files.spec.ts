/** The files that a webmail holds for a mail: its own, and those that Sealwax has given it. */
import PostalMime from "postal-mime";
import { enableSite } from "../scripts/lib/browser.js";
import { entity, mail, multipart, textPart } from "../test/support/mime.ts";
import { expectAccessible } from "./accessibility.ts";
import { encrypt, expectMessage, expectSealed, messageIn, withoutKey, writePrivately } from "./composer.ts";
import { ALICE, BOB, expect, test } from "./fixtures.ts";
import { serveGmail } from "./replicas/gmail.ts";
import { serveOutlook } from "./replicas/outlook.ts";
import { logIn, openMessage, send } from "./roundcube/pages.ts";
import { asFile, button, protectDraft } from "./sealwax.ts";

const EMPTY = { account: ALICE.address, messages: [] };
const namesIn = ({ files }) => files.map(({ name }) => name);

async function attach(composer, ...names) {
  await composer.getByLabel("Attach files").setInputFiles(names.map((name) => asFile(`Inside ${name}`, name)));
  await expect(composer.getByRole("list", { name: "Attachments" })).toContainText(names.at(-1));
}

async function expectHeld(site, page, composer, reason) {
  await expect(composer.getByRole("alert")).toContainText(reason);
  await expectSealed(composer, "Not ready to send");
  await site.sendButton(site.form(page)).click();
  await expect(site.form(page)).toBeVisible();
  expect(site.sentCount()).toBe(0);
}

for (const [name, serve] of [
  ["Gmail", serveGmail],
  ["Outlook", serveOutlook],
]) {
  async function forward(context, page) {
    const messages = [{ from: BOB, subject: "Plan", text: "See the files.", attachments: ["pay.xls", "map.png"] }];
    const site = await serve(context, { ...EMPTY, messages });
    await site.open(page, 0);
    await site.forward(page);
    await expect(site.form(page)).toContainText("See the files.");
    await site.addRecipient(page, BOB.address);
    return site;
  }

  test(`${name}: a forward's own files hold the mail until they are removed or let go`, async ({
    context,
    page,
    gpg,
  }) => {
    const site = await forward(context, page);
    const composer = await writePrivately(page);
    await attach(composer, "pay.xls");
    await button(composer, "Encrypt").click();
    await expectHeld(site, page, composer, /does not encrypt.*pay\.xls.*map\.png/);
    await expectAccessible(composer);
    await site.removeFile(page, "pay.xls");
    await expect(composer.getByRole("alert")).not.toContainText("pay.xls");
    await button(composer, "Send them as they are").click();
    await expectSealed(composer);
    await expect(composer.getByText(/does not encrypt.*map\.png/)).toBeVisible();
    const sent = await site.send(page);
    expect(namesIn(sent)).toEqual(["map.png", "pay.xls.pgp"]);
    expect(sent.text).not.toContain("See the files.");
    expect((await gpg.open(sent.text)).text).toContain("See the files.");
  });

  test(`${name}: the popup says that a forward's files stay unencrypted`, async ({ context, page }) => {
    await forward(context, page);
    await protectDraft(page, "Encrypt", (popup) =>
      expect(popup.getByText("attachments stay unencrypted")).toBeVisible(),
    );
  });

  test(`${name}: a file that is removed in the site holds the mail, and is attached again`, async ({
    context,
    page,
    gpg,
  }) => {
    const site = await serve(context, EMPTY);
    await site.compose(page, { to: BOB.address });
    const composer = await writePrivately(page, "Three files");
    await attach(composer, "a.txt", "b.txt", "c.txt");
    await encrypt(composer);
    await site.removeFile(page, "a.txt.pgp");
    await expectHeld(site, page, composer, /Not attached in the webmail: .?a\.txt\.pgp/);

    await test.step("and one that is removed in Sealwax holds it until the site has lost it too", async () => {
      await button(composer, "Edit").click();
      await composer.getByRole("button", { name: /Remove .?c\.txt/ }).click();
      await button(composer, "Encrypt").click();
      await expectHeld(site, page, composer, "attachments from your earlier try");
      await site.removeFile(page, "c.txt.pgp");
      await expectSealed(composer);
    });
    const sent = await site.send(page);
    expect(namesIn(sent)).toEqual(["b.txt.pgp", "a.txt.pgp"]);
    expect((await gpg.open(sent.files[1].data)).text).toBe("Inside a.txt");
  });

  test(`${name}: a draft that the site has kept opens again, and its file does not go twice`, async ({
    context,
    page,
    gpg,
  }) => {
    const site = await serve(context, EMPTY);
    await site.compose(page, { to: BOB.address });
    let composer = await writePrivately(page, "Begun on Monday");
    await attach(composer, "plan.txt");
    await encrypt(composer);
    await expect(page.locator(".upload")).toHaveCount(1);
    await site.reopenDraft(page);

    composer = await writePrivately(page);
    await expectMessage(composer, /^Begun on Monday/);
    await messageIn(composer).fill("Ended on Tuesday");
    await expect(composer.getByRole("list", { name: "Attachments" })).toContainText("plan.txt");
    await button(composer, "Encrypt").click();
    await expectHeld(site, page, composer, /plan\.txt\.pgp/);
    await site.removeFile(page, "plan.txt.pgp");
    await expectSealed(composer);
    const sent = await site.send(page);
    expect(withoutKey((await gpg.open(sent.text)).text)).toBe("Ended on Tuesday");
    expect(namesIn(sent)).toEqual(["plan.txt.pgp"]);
    expect((await gpg.open(sent.files[0].data)).text).toBe("Inside plan.txt");
  });
}

test("Outlook: a file that lands in another window's draft holds both mails", async ({ context, page, gpg }) => {
  const site = await serveOutlook(context, EMPTY);
  await site.compose(page, { to: BOB.address });
  const composer = await writePrivately(page, "With a file");
  await attach(composer, "plan.txt");
  const window = await site.popOut(page, { to: "dave@example.org", text: "Lunch?" });
  await button(composer, "Encrypt").click();
  await expect(window.locator(".upload")).toHaveText("plan.txt.pgp");
  await expectHeld(site, page, composer, /Not attached in the webmail: .?plan\.txt\.pgp/);

  const questions = [];
  window.on("dialog", (dialog) => dialog.dismiss(questions.push(dialog.message())));
  await window.getByLabel("Betreff").press("Control+Enter");
  expect(questions).toEqual([expect.stringMatching(/plan\.txt\.pgp.* was meant for another mail/)]);
  expect(site.sentCount()).toBe(0);
  await site.removeFile(window, "plan.txt.pgp");
  expect(await site.send(window)).toMatchObject({ text: "Lunch?", files: [] });

  await button(composer, "Edit").click();
  await encrypt(composer);
  const sent = await site.send(page);
  expect(namesIn(sent)).toEqual(["plan.txt.pgp"]);
  expect((await gpg.open(sent.files[0].data)).text).toBe("Inside plan.txt");
});

test("Roundcube: a forward's own file is neither dropped nor sent without a word", async ({ page, roundcube, gpg }) => {
  await logIn(page, roundcube, ALICE.address);
  await enableSite(page);
  const file = entity(["Content-Type: application/pdf", "Content-Disposition: attachment; filename=pay.pdf"], "Pay");
  const uid = await roundcube.deliver(ALICE.address, mail(multipart("mixed", [textPart("See the file."), file])));
  await openMessage(page, roundcube, uid);
  await page.locator("#toolbar-menu a.forward").click();
  await page.locator("#compose_to .recipient-input input").fill("dave@example.org,");
  const composer = await writePrivately(page);

  await test.step("an invitation would take it along in the clear", async () => {
    await button(composer, "Invite them").click();
    await button(composer, "Confirm").click();
    await expect(composer.getByRole("alert")).toContainText(/does not encrypt.*pay\.pdf/);
    await button(composer, "Edit").click();
  });

  await page.locator("#compose_to .recipient a").click();
  await page.locator("#compose_to .recipient-input input").fill(`${BOB.address},`);
  await expect(composer.getByRole("list", { name: "Recipients" })).toContainText(BOB.address);
  await button(composer, "Encrypt").click();
  await expect(composer.getByRole("alert")).toContainText(/would be lost.*forward/);
  await page.locator("#attachment-list a.delete").click();
  await expect(page.locator("#attachment-list li")).toHaveCount(0);
  await attach(composer, "pay.pdf");
  await encrypt(composer);
  await send(page);
  const { text } = await gpg.open(/-----BEGIN.*END PGP MESSAGE-----/s.exec((await roundcube.nextSent()).raw)[0]);
  const inner = await PostalMime.parse(text);
  expect(inner.text).toContain("See the file.");
  expect(inner.attachments[0].filename).toBe("pay.pdf");
});
