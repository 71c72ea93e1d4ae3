import { writeFile } from "node:fs/promises";
import PostalMime from "postal-mime";
import { gnupg } from "../../../test/support/gnupg.ts";
import { encryptedPart, filePart, mail, multipart, textPart } from "../../../test/support/mime.ts";
import {
  closeWith,
  encrypt,
  expectMessage,
  expectRecipients,
  expectSealed,
  messageIn,
  withoutKey,
  writePrivately,
} from "../../composer.ts";
import { BOB, CAROL, expect } from "../../fixtures.ts";
import { REFUSED } from "../../roundcube/smtp.ts";
import { asFile, button, clickInFrame, expectStatus, importKeys, protectDraft, readerIn } from "../../sealwax.ts";
import { typeLines } from "../../typing.ts";
import { test } from "./fixtures.ts";
import {
  action,
  addRecipient,
  autosave,
  compose,
  htmlEditor,
  openEditor,
  selectFolder,
  selectMessage,
  send,
} from "./pages.ts";

const LONG = "A sentence that is far longer than any line in a mail should be, so that somebody has to wrap it.";
const DRAFT = `Hello Bob,\n\n${LONG}\n- a<b &amp; more\n   From  here: Grüße, 日本語\n> quoted\n\n\n-- \nAlice`;
const HELD = "The mail was not sent: your text is not in it yet.";
const words = (text) => text.trim().split(/\s+/);
const requests = (sogo, name) => sogo.received.filter((one) => new RegExp(`^POST \\S+/${name}\n`).test(one));
const cards = (page) => page.locator(".sg-mail-editor-attachments md-chip");
const editorIn = (page, type) => (type === "html" ? htmlEditor(page) : page.locator("textarea[name=content]"));

/** The next mail, which must hold nothing but armor that Alice signed, as GnuPG opens it. */
async function arrived(sogo, gpg, { encrypted = true } = {}) {
  const { raw, to } = await sogo.nextSent();
  const { text, attachments } = await PostalMime.parse(raw);
  expect(text.trim()).toMatch(/^-----BEGIN PGP .*-----END PGP [A-Z ]+-----$/s);
  const opened = await gpg.open(text);
  expect(opened).toMatchObject({ signer: gpg.keys.alice, encrypted });
  return { text: withoutKey(opened.text), armor: text, to, attachments };
}

for (const type of ["html", "text"]) {
  for (const popup of [false, true]) {
    const preferences = {
      SOGoMailComposeMessageType: type,
      SOGoMailComposeWindow: popup ? "popup" : "inline",
    };
    const where = `${type} editor${popup ? " in a pop-up" : ""}`;

    test(`${where}: a private reply arrives that GnuPG opens, and SOGo never gets its text`, async ({
      page,
      sogo,
      inbox,
      gpg,
    }) => {
      await inbox([mail(encryptedPart(await gpg.fromBob(textPart("At the old mill?"))))], preferences);
      await selectMessage(page, "Hello");
      const window = await openEditor(page, "viewer.reply", { popup });
      const composer = await writePrivately(window);
      await expectMessage(composer, /wrote:\s+> At the old mill\?$/);
      await expectRecipients(composer, [/^bob@example.org/]);
      await messageIn(composer).press("Control+Home");
      await typeLines(window, "Yes, by the weir.");
      await composer.getByLabel("Attach files").setInputFiles(asFile("Bring a lantern.", "Pläne.txt"));

      await test.step("Send is held, by mouse and by keyboard, while SOGo saves its draft", async () => {
        await action(window, "editor.send").click();
        await expect(composer.getByText(HELD)).toBeVisible();
        for (const key of ["Enter", "Space"]) await action(window, "editor.send").press(key);
        for (const key of ["Enter", "Control+Enter"]) await window.locator("[name=subject]").press(key);
        await autosave(window);
        expect(requests(sogo, "send")).toEqual([]);
      });

      await encrypt(composer);
      await send(window);
      const { text, to, attachments } = await arrived(sogo, gpg);
      expect(text).toMatch(/^Yes, by the weir\.\n.*> At the old mill\?$/s);
      expect(to).toEqual([BOB.address]);
      expect(attachments.map(({ filename }) => filename)).toEqual(["Pläne.txt.pgp"]);
      expect((await gpg.open(Buffer.from(attachments[0].content))).text).toBe("Bring a lantern.");
      expect(sogo.received.join()).not.toMatch(/old mill|the weir|a lantern/);
    });

    test(`${where}: a new mail quotes nothing of the mail behind it, and opens in Sent`, async ({
      page,
      sogo,
      inbox,
      gpg,
    }) => {
      await inbox([mail(encryptedPart(await gpg.fromBob(textPart("At the old mill?"))))], preferences);
      await selectMessage(page, "Hello");
      const window = await compose(page, BOB.address, { popup });
      const composer = await writePrivately(window);
      await expectMessage(composer, "");
      await messageIn(composer).fill(DRAFT);
      await expect(composer.getByText("Draft saved")).toBeVisible();
      await encrypt(composer);
      await send(window);
      expect((await arrived(sogo, gpg)).text).toBe(DRAFT);
      expect(sogo.received.join()).not.toContain("Hello Bob");

      await selectFolder(page, "Sent");
      const sent = readerIn(await selectMessage(page, "..."));
      await expectStatus(sent, /^Encrypted, signed by (you|Alice)/);
      await expect(sent.getByText("Plan", { exact: true })).toBeVisible();
      const next = await writePrivately(await compose(page, BOB.address, { popup }));
      await expectMessage(next, "");
      await expect(next.getByLabel("Saved drafts")).toHaveCount(0);
    });
  }

  const preferences = { SOGoMailComposeMessageType: type };

  test(`${type} editor: GnuPG accepts a mail that is only signed`, async ({ page, sogo, inbox, gpg }) => {
    await inbox([], preferences);
    await compose(page, CAROL.address);
    const composer = await writePrivately(page, DRAFT);
    await button(composer, "Sign only").click();
    await button(composer, "Confirm").click();
    await expectSealed(composer, "Signed, not encrypted");
    await send(page);
    expect(words((await arrived(sogo, gpg, { encrypted: false })).text)).toEqual(words(DRAFT));
  });

  test(`${type} editor: text that was pasted there and encrypted from the popup does not go along`, async ({
    page,
    sogo,
    inbox,
    gpg,
  }) => {
    await inbox([], preferences);
    await compose(page, BOB.address);
    await page.locator("[name=subject]").selectText();
    await page.keyboard.press("Control+C");
    await editorIn(page, type).click();
    await page.keyboard.type("Our secret ");
    // As with a paste from the menu, no key is released in the editor.
    for (const key of ["Control", "v"]) await page.keyboard.down(key);
    await page.locator("[name=subject]").focus();
    for (const key of ["v", "Control"]) await page.keyboard.up(key);
    await protectDraft(page, "Encrypt");
    await send(page);
    expect(words((await arrived(sogo, gpg)).text)).toEqual(["Our", "secret", "Plan"]);
  });

  test(`${type} editor: after Edit and Close, SOGo sends the text that it shows`, async ({ page, sogo, inbox }) => {
    await inbox([], preferences);
    await compose(page, BOB.address);
    await editorIn(page, type).click();
    await page.keyboard.type("In the open");
    const composer = await writePrivately(page);
    await expectMessage(composer, "In the open");
    await encrypt(composer);
    await button(composer, "Edit").click();
    await closeWith(composer);
    await send(page);
    expect((await PostalMime.parse((await sogo.nextSent()).raw)).text.trim()).toBe("In the open");
  });

  test(`${type} editor: a reply quotes inline mail, and reopens from SOGo's Drafts`, async ({
    page,
    sogo,
    inbox,
    gpg,
  }) => {
    await inbox([mail(textPart(await gpg.fromBob("At the old mill?")))], preferences);
    await selectMessage(page, "Hello");
    await openEditor(page, "viewer.reply");
    let composer = await writePrivately(page);
    await expectMessage(composer, /> At the old mill\?/);
    await messageIn(composer).fill("By the weir.");
    await encrypt(composer);
    await action(page, "editor.save").click();
    await page.getByText("Your email has been saved").first().waitFor();
    await action(page, "editor.cancel").click();

    await selectFolder(page, "Drafts");
    await selectMessage(page, "...");
    await openEditor(page, "viewer.edit");
    composer = await writePrivately(page);
    await expectMessage(composer, /^By the weir\./);
    await messageIn(composer).fill("By the bridge.");
    await encrypt(composer);
    await send(page);
    expect((await arrived(sogo, gpg)).text).toBe("By the bridge.");
  });
}

test("Cc and Bcc can read the mail, and a recipient who is added later holds it", async ({
  page,
  context,
  sogo,
  inbox,
  gpg,
}) => {
  await inbox();
  const dave = await gpg.generate("Dave <dave@example.org>");
  await importKeys(context, [await gpg.exportPublic(gpg.keys.carol), await gpg.exportPublic(dave)]);
  await compose(page, `Bob <${BOB.address}>`);
  await addRecipient(page, "cc", CAROL.address);
  const composer = await writePrivately(page, "For all of you.");
  await encrypt(composer);
  await addRecipient(page, "bcc", "dave@example.org");
  await action(page, "editor.send").click();
  await expect(composer.getByText("The recipients have changed since you encrypted")).toBeVisible();
  await button(composer, "Edit").click();
  await expectRecipients(composer, [/^bob@/, /^carol@/, /dave@/]);
  await encrypt(composer);
  await send(page);

  expect(requests(sogo, "send")).toHaveLength(1);
  const { armor, to } = await arrived(sogo, gpg);
  expect(to).toEqual([BOB.address, CAROL.address, "dave@example.org"]);
  for (const key of [gpg.keys.bob, gpg.keys.carol, dave]) {
    const alone = gnupg();
    await alone.import(await gpg.exportSecret(key));
    const { text } = await alone.attempt(["--decrypt"], { input: armor }).finally(alone.close);
    expect(withoutKey(text)).toBe("For all of you.");
  }
});

test("under the HTML editor's Source, which SOGo does not send, no mail passes for encrypted", async ({
  page,
  sogo,
  inbox,
  gpg,
}) => {
  await inbox();
  await compose(page, BOB.address);
  await htmlEditor(page).click();
  await page.keyboard.type("Begun in the page");
  await page.locator(".cke_button__source").click();
  const composer = await writePrivately(page);
  await expectMessage(composer, "Begun in the page");
  await encrypt(composer);

  await page.locator(".cke_button__source").click();
  await action(page, "editor.send").click();
  await expect(composer.getByText("The text in the webmail has changed")).toBeVisible();
  await page.locator(".cke_button__source").click();
  await expectSealed(composer);
  await send(page);
  expect((await arrived(sogo, gpg)).text).toBe("Begun in the page");
  expect(requests(sogo, "send")).toHaveLength(1);
});

test("a private draft is kept if the mail server refuses it and the window is closed", async ({ page, inbox }) => {
  await inbox();
  await compose(page, REFUSED);
  const composer = await writePrivately(page, "Not lost");
  await button(composer, "Sign only").click();
  await button(composer, "Confirm").click();
  await expectSealed(composer, "Signed, not encrypted");
  await action(page, "editor.send").click();
  await page.locator("[ng-switch-when=error] button").click();
  await action(page, "editor.cancel").click();
  await expect(page.locator("#mailEditor")).toHaveCount(0);

  await compose(page, BOB.address);
  await expect((await writePrivately(page)).getByLabel("Saved drafts")).toContainText(REFUSED);
});

test("a file that is dragged across the window onto the composer does not go to SOGo", async ({
  page,
  context,
  sogo,
  inbox,
}, testInfo) => {
  const file = testInfo.outputPath("plan.txt");
  await writeFile(file, "Bring a lantern.");
  await inbox();
  await compose(page, BOB.address);
  const session = await context.newCDPSession(page);
  async function dragTo(target) {
    const data = { items: [], files: [file], dragOperationsMask: 1 };
    const boxes = [await page.locator("[name=subject]").boundingBox(), await target.boundingBox()];
    const [way, end] = boxes.map(({ x, y }) => ({ x: x + 20, y: y + 10 }));
    for (const [type, point] of [
      ["dragEnter", way],
      ["dragOver", way],
      ["dragEnter", end],
      ["dragOver", end],
      ["drop", end],
    ]) {
      await session.send("Input.dispatchDragEvent", { type, ...point, data });
      await page.evaluate(() => new Promise(requestAnimationFrame));
    }
  }

  const composer = await writePrivately(page);
  await dragTo(messageIn(composer));
  await expect(composer.getByRole("list", { name: "Attachments" })).toContainText("plan.txt");
  expect(sogo.received.join()).not.toContain("a lantern");

  await closeWith(composer);
  // Until the window is drawn anew, the browser gives a drag to the frame that has gone.
  await clickInFrame(page.frameLocator(".cke_wysiwyg_frame").locator("body"));
  await dragTo(page.locator(".cke_wysiwyg_frame"));
  await expect(cards(page)).toHaveText([/plan.txt/]);
});

test("a forward carries its file encrypted: SOGo's copy holds the mail, and so does a file that SOGo did not take", async ({
  page,
  sogo,
  inbox,
  gpg,
}) => {
  await inbox([mail(multipart("mixed", [textPart("See the file."), filePart("open.txt", "In the open")]))]);
  await selectMessage(page, "Hello");
  await openEditor(page, "viewer.forward");
  await addRecipient(page, "to", BOB.address);
  const composer = await writePrivately(page, "For you.");
  await composer.getByLabel("Attach files").setInputFiles(asFile("Bring a lantern.", "plan.txt"));
  await page.route(/\/save$/, (route) => route.fulfill({ status: 413 }));
  await button(composer, "Encrypt").click();
  await expect(composer.getByText("Not attached in the webmail: open.txt.pgp, plan.txt.pgp")).toBeVisible();
  await action(page, "editor.send").click();
  await page.unrouteAll();
  await page.locator("md-toast button").click();

  await button(composer, "Edit").click();
  await button(composer, "Encrypt").click();
  await expect(cards(page)).toHaveText([/open.txt(?!.pgp)/, /open.txt.pgp/, /plan.txt.pgp/]);
  await expect(composer.getByRole("alert")).toContainText("open.txt");
  await action(page, "editor.send").click();
  await cards(page).first().getByRole("button").click();
  await expectSealed(composer);
  await send(page);
  expect((await arrived(sogo, gpg)).attachments.map(({ filename }) => filename)).toEqual([
    "open.txt.pgp",
    "plan.txt.pgp",
  ]);
  expect(requests(sogo, "send")).toHaveLength(1);
});

test("a file that is replaced by another of its name after encrypting goes in its new form only", async ({
  page,
  sogo,
  inbox,
  gpg,
}) => {
  await inbox();
  await compose(page, BOB.address);
  const composer = await writePrivately(page, "For you.");
  await composer.getByLabel("Attach files").setInputFiles(asFile("At eight.", "plan.txt"));
  await encrypt(composer);
  await button(composer, "Edit").click();
  await button(composer, "Remove plan.txt").click();
  await composer.getByLabel("Attach files").setInputFiles(asFile("At nine.", "plan.txt"));
  await button(composer, "Encrypt").click();
  await expect(cards(page).locator("a[href]")).toHaveCount(2);
  await expectSealed(composer, "Not ready to send");
  await cards(page).first().getByRole("button").click();
  await expectSealed(composer);
  await send(page);
  const { attachments } = await arrived(sogo, gpg);
  expect(attachments).toHaveLength(1);
  expect((await gpg.open(Buffer.from(attachments[0].content))).text).toBe("At nine.");
});
