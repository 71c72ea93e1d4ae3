/** Things go wrong while a mail is written. Nothing may be lost, and nothing may go out that was not meant to. */
import { enableSite } from "../scripts/lib/browser.js";
import {
  closeWith,
  composerIn,
  confirmIn,
  encrypt,
  expectMessage,
  expectSealed,
  messageIn,
  typeSharedPassword,
  writePrivately,
} from "./composer.ts";
import { ALICE, BOB, CAROL, expect, test } from "./fixtures.ts";
import { compose, logIn } from "./roundcube/pages.ts";
import { REFUSED } from "./roundcube/smtp.ts";
import { asFile, button, lock, opened, protectDraft, readerIn, unlockIn } from "./sealwax.ts";

test("Gmail: files from an earlier try hold the mail back, and a change during the work takes it back", async ({
  context,
  installation,
  page,
  gpg,
  gmail,
}) => {
  const site = await gmail([]);
  const sent = () => site.requests.filter(({ url }) => url.endsWith("/send"));
  await site.compose(page, { to: BOB.address });
  let composer = await writePrivately(page, "Terms");
  await composer.getByLabel("Attach files").setInputFiles(asFile("In the clear", "terms.txt"));
  await button(composer, "Sign only").click();
  await expect(composer.getByText("Attached: terms.txt")).toBeVisible();
  await button(composer, "Confirm").click();
  await expectSealed(composer, "Signed, not encrypted");

  await test.step("Close is refused while the draft cannot be saved", async () => {
    await writePrivately(page);
    await installation.inWorker(() => {
      indexedDB.open = (name, version) =>
        IDBFactory.prototype.open.call(indexedDB, name, name === "sealwax-drafts" ? -1 : version);
    });
    await button(composer, "Close").click();
    await expect(composer.getByRole("alert")).toBeVisible();
    await expectMessage(composer, "Terms");
    await installation.inWorker(() => delete indexedDB.open);
  });

  await test.step("the window's draft comes back after Close, whoever it is for by then", async () => {
    await closeWith(composer);
    await site.addRecipient(page, ALICE.address);
    composer = await writePrivately(page);
    await expectMessage(composer, "Terms");
  });

  await button(composer, "Encrypt").click();
  await expect(composer.getByRole("alert")).toContainText("attachments from your earlier try");
  await site.addRecipient(page, CAROL.address);
  await button(composer, "Keep it as it is").click();
  await expect(composer.getByRole("alert")).toContainText("attachments from your earlier try");
  await site.sendButton(site.form(page)).click();
  expect(sent()).toEqual([]);
  await button(composer, "I have removed them").click();
  await expectSealed(composer);
  await expect(composer.getByText("own attachments: terms.txt, terms.txt.sig")).toBeVisible();
  for (const name of ["terms.txt.sig", "terms.txt"]) await site.removeFile(page, name);

  await button(composer, "Edit").click();
  const window = await opened(context, button(composer, "Use a shared password"));
  await composer.getByLabel("Attach files").setInputFiles(asFile("Late", "late.txt"));
  await expect(composer.getByText("late.txt")).toBeVisible();
  await typeSharedPassword(window, "tell it by phone");
  await expect(button(window, "Confirm")).toBeEnabled();
  await confirmIn(window);
  await expect(composer.getByText("The draft has changed")).toBeVisible();
  await expect(page.locator(".Am.Al")).toHaveText("");

  await test.step("GnuPG takes the key from an invitation as it arrives, and finds the signature good", async () => {
    await button(composer, "Invite them").click();
    await button(composer, "Confirm").click();
    await expect(composer.getByRole("alert")).toContainText("The invitation is only for");
    await page.locator(`[role=option]:not([data-hovercard-id="${CAROL.address}"])`).evaluateAll((chips) => {
      for (const chip of chips) chip.remove();
    });
    await button(composer, "I have removed them").click();
    await expectSealed(composer, "Invitation ready");
    const { text } = await site.send(page);
    expect((await gpg.import(text)).stderr).toContain(`IMPORT_OK 0 ${gpg.keys.alice}`);
    expect((await gpg.attempt(["--verify"], { input: text })).stderr).toContain(`VALIDSIG ${gpg.keys.alice}`);
  });
});

test("Gmail: a reply begun while locked gets its quote, which undo cannot free from its audience", async ({
  context,
  page,
  gpg,
  gmail,
}) => {
  const fromCarol = { from: CAROL, text: await gpg.fromBob("Bob's words") };
  const site = await gmail(["Plain words", fromCarol], { keepsQuote: true });

  await test.step("the popup leaves no second copy of an unfolded quote to go out in clear", async () => {
    await site.open(page, 0);
    await site.reply(page);
    await page.locator(".ajR").click();
    await protectDraft(page, "Encrypt");
    const { text } = await site.send(page);
    expect(text).not.toContain("Plain words");
    expect((await gpg.open(text)).text).toContain("> Plain words");
  });

  await lock(context);
  await site.open(page, 1);
  await readerIn(page).owner().waitFor();
  await site.reply(page);
  // As in a Gmail that has neither the thread's class nor the button that unfolds the quote.
  await page.evaluate(() => {
    document.querySelector(".AO").classList.remove("AO");
    document.querySelector(".ajR").remove();
  });
  const composer = await writePrivately(page, "Yes.");
  await unlockIn(await opened(context, button(composer, "Unlock")));
  await expectMessage(composer, "Yes.\n\n> Bob's words");
  await messageIn(composer).press("Control+a");
  await page.keyboard.type("x");
  await page.keyboard.press("Control+z");
  await expectMessage(composer, /Bob's words/);
  const window = await opened(context, button(composer, "Use a shared password"));
  await expect(window.getByText(`This text was not written for ${CAROL.address}`)).toBeVisible();
  await typeSharedPassword(window, "tell it by phone");
  await expect(button(window, "Confirm")).toBeEnabled();
  await confirmIn(window);
  await expect(composer.getByText("Sealwax emptied a folded quote")).toBeVisible();
  expect((await site.send(page)).text).not.toContain("schrieb");
});

test("Roundcube: a failed send keeps the draft, and a new window never sends the stand-in", async ({
  context,
  page,
  roundcube,
  gpg,
}) => {
  const sendButton = (where) => where.locator(".formbuttons button.send");
  await logIn(page, roundcube, ALICE.address);
  await enableSite(page);
  await compose(page, roundcube, { to: BOB.address, subject: "Plan", text: "Begun in the page" });
  const composer = await writePrivately(page);
  await encrypt(composer);
  await page.locator("#compose_to .recipient-input input").fill(`${REFUSED},`);
  await button(composer, "Keep it as it is").click();
  await expectSealed(composer);
  await sendButton(page).click();
  await expect(page.locator("#messagestack .error")).toBeVisible();

  const [window] = await Promise.all([context.waitForEvent("page"), page.locator(".formbuttons a.extwin").click()]);
  await expect(page.locator("#messagelist")).toBeAttached();
  await expect(window.getByText("Your private draft is saved.")).toBeVisible();
  await window.locator("#compose_to .recipient", { hasText: REFUSED }).locator("a").click();
  await sendButton(window).click();
  const moved = composerIn(window);
  await expectMessage(moved, "Begun in the page");
  await encrypt(moved);
  await Promise.all([window.waitForEvent("close"), sendButton(window).click()]);
  const armor = /-----BEGIN.*END PGP MESSAGE-----/s.exec((await roundcube.nextSent()).raw)[0];
  expect((await gpg.open(armor)).text).toContain("Begun in the page");

  await test.step("what was sent is no longer kept, and a private subject is shown before it goes in clear", async () => {
    await compose(page, roundcube, { to: BOB.address, subject: "", text: "" });
    const next = await writePrivately(page, "Hello");
    await expect(next.getByLabel("Saved drafts")).toHaveCount(0);
    await next.getByLabel("Private subject").fill("The mill");
    await button(next, "Sign only").click();
    await expect(next.getByText("Subject: The mill")).toBeVisible();
  });
});
