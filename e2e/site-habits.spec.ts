/** What Gmail and Outlook are known to do that a plain form does not. */
import { openPopup } from "../scripts/lib/browser.js";
import { encryptedPart, mail, textPart } from "../test/support/mime.ts";
import { expectAccessible } from "./accessibility.ts";
import { encrypt, expectMessage, expectRecipients, expectSealed, withoutKey, writePrivately } from "./composer.ts";
import { ALICE, BOB, CAROL, expect, test } from "./fixtures.ts";
import { serveGmail } from "./replicas/gmail.ts";
import { serveOutlook } from "./replicas/outlook.ts";
import { button, expectStatus, importKeys, protectDraft, readerIn } from "./sealwax.ts";

const ONLY_ARMOR = /^-----BEGIN PGP MESSAGE-----[\w\s+/=]+-----END PGP MESSAGE-----\s*$/;
const dotsIn = (page) => button(page, "Nachrichtenverlauf anzeigen");

const pgpMime = async (gpg, text) => ({
  raw: mail(encryptedPart(await gpg.fromBob(textPart(text)))),
  attachments: ["noname", "encrypted.asc"],
});

for (const [name, serve] of [
  ["Gmail", serveGmail],
  ["Outlook", serveOutlook],
]) {
  test(`${name}: Reply all unfolds the recipients and the quote, and encrypts to everyone`, async ({
    context,
    page,
    gpg,
  }) => {
    await importKeys(context, [await gpg.exportPublic(gpg.keys.carol)]);
    const messages = [{ from: BOB, cc: [CAROL], subject: "Plan", text: "At nine?" }];
    const site = await serve(context, { account: ALICE.address, messages });
    await site.open(page, 0);
    await site.replyAll(page);
    if (name === "Outlook") await page.locator("#divRplyFwdMsg").waitFor();
    const composer = await writePrivately(page);
    await expectRecipients(composer, [/bob.*Known/, /carol.*Known/]);
    await expectMessage(composer, /At nine\?/);
    await encrypt(composer);
    const sent = await site.send(page);
    expect(sent).toMatchObject({ to: [BOB.address], cc: [CAROL.address], text: expect.stringMatching(ONLY_ARMOR) });
    expect((await gpg.open(sent.text)).status.match(/ENC_TO/g)).toHaveLength(3);
  });
}

async function replyInConversation(context, page, text = "Bob's words") {
  const messages = [{ from: BOB, subject: "Plan", text }];
  const site = await serveOutlook(context, { account: ALICE.address, messages, thread: true });
  await site.open(page, 0);
  await site.reply(page);
  return site;
}

test("Outlook: a reply in a conversation is held until its folded quote is gone", async ({ context, page, gpg }) => {
  const site = await replyInConversation(context, page);
  const composer = await writePrivately(page, "Yes.");
  await button(composer, "Encrypt").click();
  await expect(composer.getByRole("alert")).toContainText("A folded quote would go out unencrypted");
  await expectSealed(composer, "Not ready to send");
  await expectAccessible(composer);
  await site.sendButton(site.form(page)).click();
  await dotsIn(page).click();
  await expectSealed(composer);
  expect(site.sentCount()).toBe(0);

  await button(composer, "Edit").click();
  await encrypt(composer);
  const { text } = await site.send(page);
  expect(text).toMatch(ONLY_ARMOR);
  expect(withoutKey((await gpg.open(text)).text)).toBe("Yes.");
});

test("Outlook: a conversation's encrypted mail is quoted, whether or not the quote was unfolded", async ({
  context,
  page,
  gpg,
}) => {
  const site = await replyInConversation(context, page, await gpg.fromBob("Bob's words"));
  await expect(readerIn(page).getByText("Bob's words")).toBeVisible();
  await expectMessage(await writePrivately(page), /> Bob's words$/);

  await page.reload();
  await site.reply(page);
  await dotsIn(page).click();
  const composer = await writePrivately(page);
  await expectMessage(composer, /> Bob's words$/);
  await encrypt(composer);
  expect((await site.send(page)).text).toMatch(ONLY_ARMOR);
});

test("Outlook: where a conversation has no quote after all, the user can say so", async ({ context, page }) => {
  await replyInConversation(context, page);
  await dotsIn(page).evaluate((dots) => dots.remove());
  const composer = await writePrivately(page, "Yes.");
  await button(composer, "Encrypt").click();
  await button(composer, "There are no dots").click();
  await expectSealed(composer);
});

test("Outlook: the popup encrypts a reply in a conversation once its quote is unfolded", async ({ context, page }) => {
  const site = await replyInConversation(context, page);
  const editor = page.getByRole("textbox", { name: "Nachrichtentext" });
  await editor.fill("Yes.");
  const popup = await openPopup(page);
  await button(popup, "Encrypt draft").click();
  await expect(popup.getByRole("alert")).toContainText("A folded quote would go out unencrypted");
  await expect(button(popup, "Confirm")).toBeDisabled();
  await popup.close();
  await dotsIn(page).click();
  await editor.fill("Yes, and no quote.");
  await protectDraft(page, "Encrypt");
  expect((await site.send(page)).text).toMatch(ONLY_ARMOR);
});

test("Outlook: Alt+S is held like Send, wherever the focus is", async ({ context, page }) => {
  const site = await serveOutlook(context, { account: ALICE.address, messages: [] });
  await site.compose(page, { to: BOB.address, text: "Begun in the page" });
  const composer = await writePrivately(page);
  for (const place of [page.getByLabel("Betreff"), page.getByRole("treeitem")]) await place.press("Alt+s");
  await expect(composer.getByRole("alert")).toContainText("The mail was not sent");
  await encrypt(composer);
  expect(site.sentCount()).toBe(0);
  await page.getByLabel("Betreff").press("Alt+s");
  await expect.poll(site.sentCount).toBe(1);
});

test("Gmail: a chat notice in the title does not change the sender", async ({ page, gpg, gmail }) => {
  const site = await gmail([]);
  const entitle = (title) => page.evaluate((title) => Object.assign(document, { title }) && undefined, title);
  await site.compose(page, { to: BOB.address });
  const usual = await page.title();
  await entitle("dave@example.org hat dir eine Nachricht gesendet - Chat");
  const composer = await writePrivately(page, "Hello");
  await expect(composer.getByText("does not carry")).toHaveCount(0);
  await entitle(usual);
  await encrypt(composer);
  await entitle("Dave hat dir eine Nachricht gesendet - Chat");
  await site.sendButton(site.form(page)).focus();
  expect(await gpg.open((await site.send(page)).text)).toMatchObject({ signer: gpg.keys.alice });
});

test("Gmail: PGP/MIME opens in a pop-out, and can be answered there", async ({ page, gpg, gmail }) => {
  const site = await gmail([await pgpMime(gpg, "In a window")]);
  const window = await site.openInWindow(page, 0);
  await expect(readerIn(window).getByText("In a window")).toBeVisible();
  await expectStatus(readerIn(window), /^Encrypted, signed by Bob/);
  await window.locator("button.reply").dispatchEvent("click");
  const composer = await writePrivately(window);
  await expectMessage(composer, /> In a window$/);
  await encrypt(composer);
  expect((await site.send(window)).text).toMatch(ONLY_ARMOR);
});

for (const justSent of ["no-legacy-id", "wrong-legacy-id"]) {
  test(`Gmail: a mail just sent opens from its own source (${justSent})`, async ({ page, gpg, gmail }) => {
    const site = await gmail([await pgpMime(gpg, "The older"), { ...(await pgpMime(gpg, "The newer")), justSent }]);
    await site.open(page, 1);
    await expect(readerIn(page).getByText("The newer")).toBeVisible();
  });
}
