import { readFile } from "node:fs/promises";
import { openPopup } from "../scripts/lib/browser.js";
import { gnupg } from "../test/support/gnupg.ts";
import { expectAccessible } from "./accessibility.ts";
import {
  closeWith,
  composerIn,
  confirmIn,
  encrypt,
  expectMessage,
  expectRecipients,
  expectSealed,
  messageIn,
  typeSharedPassword,
  withoutKey,
  writePrivately,
} from "./composer.ts";
import { ALICE, BOB, CAROL, expect, test } from "./fixtures.ts";
import { serveGmail } from "./replicas/gmail.ts";
import { serveOutlook } from "./replicas/outlook.ts";
import { asFile, button, importKeys, opened, protectDraft, unlock } from "./sealwax.ts";

const MARKER = "Vogelbeerbaum";
const AWKWARD = `Dear Bob,\n${"many words ".repeat(20)}\n${"-".repeat(90)}\n- runs   of \u00a0spaces  \n  a<b and <b>markup</b> &amp;\nFrom Grüße 🙂 ${"日本語".repeat(30)}\n-- \nAlice`;
const ink = (text) => text.replace(/\s/g, "");
const EMPTY = { account: ALICE.address, messages: [] };

for (const [name, serve] of [
  ["Gmail", serveGmail],
  ["Outlook", serveOutlook],
]) {
  test(`${name}: what is written privately reaches neither the page nor a request, and GnuPG opens it`, async ({
    context,
    page,
    gpg,
  }) => {
    const site = await serve(context, EMPTY);
    await site.compose(page, { to: BOB.address });
    const composer = await writePrivately(page);
    await expect(messageIn(composer)).toBeFocused();
    await page.keyboard.type(MARKER);
    const file = crypto.getRandomValues(Buffer.alloc(3000));
    await composer.getByLabel("Attach files").setInputFiles([asFile(file, "plan ü.bin"), asFile(MARKER, "note.txt")]);
    await expectRecipients(composer, [`${BOB.address}Known`]);
    await expect(composer.getByText("the webmail's own button are not protected")).toBeVisible();
    await expect(composer.getByText("Draft saved")).toBeVisible();
    await expectAccessible(composer);

    await test.step("the site cannot send it before it is sealed", async () => {
      await site.sendButton(site.form(page)).click();
      await expect(composer.getByRole("alert")).toContainText("The mail was not sent");
      expect(site.requests.filter(({ url }) => url.endsWith("/send"))).toEqual([]);
    });
    await test.step("after Encrypt it can be edited, and its files are not attached twice", async () => {
      await encrypt(composer);
      await expectAccessible(composer);
      await button(composer, "Edit").click();
      await messageIn(composer).pressSequentially(" a<b");
      await encrypt(composer);
      await expect(page.locator(".upload")).toHaveCount(2);
    });

    await expect.poll(() => site.requests.at(-1).body).toContain("BEGIN PGP MESSAGE");
    expect(await page.content()).not.toContain(MARKER);
    const { text, files } = await site.send(page);
    expect(JSON.stringify(site.requests)).not.toContain(MARKER);
    const mail = await gpg.open(text);
    expect(mail).toMatchObject({ signer: gpg.keys.alice, encrypted: true });
    expect(withoutKey(mail.text)).toBe(`${MARKER} a<b`);
    expect((await gpg.run(["--show-keys", "--with-colons"], { input: mail.text })).text).toContain(gpg.keys.alice);
    expect(files.map((one) => one.name)).toEqual(["plan ü.bin.pgp", "note.txt.pgp"]);
    expect(await gpg.open(files[0].data)).toMatchObject({
      signer: gpg.keys.alice,
      encrypted: true,
      bytes: new Uint8Array(file),
    });

    await test.step("a mail that was sent is not offered as a draft, and a pop-out has a composer too", async () => {
      const popOut = await site.popOut(page, { to: BOB.address });
      const second = await writePrivately(popOut);
      await expectMessage(second, "");
      await expect(second.getByLabel("Saved drafts")).toHaveCount(0);
      await messageIn(second).fill("From a window");
      await second.getByLabel("Send my public key along").click();
      await expect(second.getByLabel("Send my public key along")).not.toBeChecked();
      await encrypt(second);
      expect((await gpg.open((await site.send(popOut)).text)).text).toBe("Subject: Hallo\n\nFrom a window");
    });
  });

  for (const keepsNoBreak of [false, true]) {
    test(`${name}: signed text and its file verify in GnuPG after the site has ${keepsNoBreak ? "kept" : "flattened"} no-break spaces`, async ({
      context,
      page,
      gpg,
    }) => {
      const site = await serve(context, { ...EMPTY, keepsNoBreak });
      await site.compose(page, { to: CAROL.address });
      const composer = await writePrivately(page, await gpg.clearsign(AWKWARD, gpg.keys.carol));
      await composer.getByLabel("Attach files").setInputFiles(asFile("Terms", "terms.txt"));
      await button(composer, "Sign only").click();
      await expect(composer.getByText("Sign without encrypting?")).toBeVisible();
      expect(await page.content()).not.toContain("Dear Bob");
      await button(composer, "Confirm").click();
      await expectSealed(composer, "Signed, not encrypted");
      await expect(page.locator(".upload")).toHaveCount(2);
      const { text, files } = await site.send(page);
      const mail = await gpg.open(text);
      expect([mail.signer, ink(mail.text)]).toEqual([gpg.keys.alice, ink(AWKWARD)]);
      expect(files.map((file) => file.name)).toEqual(["terms.txt", "terms.txt.sig"]);
      const { stderr } = await gpg.run(["--verify", gpg.home.write(files[1].data), "-"], { input: files[0].data });
      expect(stderr).toContain(`VALIDSIG ${gpg.keys.alice}`);
    });
  }
}

test("each recipient shows its state, and one without a usable key stops encryption until something is done", async ({
  context,
  page,
  gpg,
  gmail,
}) => {
  const past = ["--faked-system-time", "20200101T000000!"];
  const expired = await gpg.generate("old@example.org", { expires: "1d", args: past });
  const revoked = await gpg.generate("gone@example.org");
  const revocation = (await readFile(gpg.home.path(`openpgp-revocs.d/${revoked}.rev`), "utf8")).replace(
    ":-----BEGIN",
    "-----BEGIN",
  );
  await gpg.import(revocation);
  await importKeys(context, [await gpg.exportPublic(expired), await gpg.exportPublic(revoked)]);
  const site = await gmail([]);
  await site.compose(page, { to: [ALICE.address, "old@example.org", "gone@example.org"], bcc: CAROL.address });
  const composer = await writePrivately(page, MARKER);
  await expectRecipients(composer, [/alice.*Verified/, /old.*Expired/, /gone.*Revoked/, /Bcc.*carol.*No key/]);
  await button(composer, "Encrypt").click();
  await expect(composer.getByText("Nothing was encrypted")).toBeVisible();
  await expect(page.locator(".Am.Al")).toHaveText("");
  await expectAccessible(composer);

  await test.step("importing takes only a key for that address", async () => {
    const picker = composer.getByLabel("Import their key").last();
    await picker.setInputFiles(asFile(await gpg.exportPublic(gpg.keys.bob)));
    await expect(composer.getByText("This file holds no key for that address")).toBeVisible();
    await picker.setInputFiles(asFile(await gpg.exportPublic(gpg.keys.carol)));
    await expectRecipients(composer, [/Verified/, /Expired/, /Revoked/, /carol.*Known/]);
    await expect(composer.getByText("it shows how many there are")).toBeVisible();
  });

  await test.step("the others get a password, which is typed in a window", async () => {
    const window = await opened(context, button(composer, "Use a shared password"));
    await typeSharedPassword(window, "tell it by phone");
    await expect(button(window, "Confirm")).toBeEnabled();
    await expectAccessible(window);
    await confirmIn(window);
    await expectSealed(composer);
  });

  const { text } = await site.send(page);
  const [stranger, carol] = [gnupg(), gnupg()];
  const byPassword = await stranger.attempt(["--decrypt"], { input: text, passphrase: "tell it by phone" });
  await carol.import(await gpg.exportSecret(gpg.keys.carol));
  const byKey = await carol.attempt(["--decrypt"], { input: text });
  await Promise.all([stranger.close(), carol.close()]);
  expect([withoutKey(byPassword.text), withoutKey(byKey.text)]).toEqual([MARKER, MARKER]);
  // Alice's key is named, and Carol's is not.
  expect(byPassword.stderr.match(/(?<=ENC_TO )\w+/g).filter((id) => !/^0+$/.test(id))).toHaveLength(1);
});

test("a mail is held back if its recipients or its text change after encrypting", async ({ page, gpg, gmail }) => {
  const site = await gmail([]);
  const sent = () => site.requests.filter(({ url }) => url.endsWith("/send"));
  await site.compose(page, { to: BOB.address });
  const composer = await writePrivately(page, MARKER);
  await encrypt(composer);
  await site.addRecipient(page, ALICE.address);
  await page.keyboard.press("Control+Enter");
  await expect(composer.getByRole("alert")).toContainText("The recipients have changed");
  await site.sendButton(site.form(page)).click();
  await button(composer, "Edit").click();
  await encrypt(composer);
  await page.locator(".Am.Al").pressSequentially("PS");
  await site.sendButton(site.form(page)).click();
  await expect(composer.getByRole("alert")).toContainText("would go out unprotected");
  expect(sent()).toEqual([]);
  await button(composer, "Edit").click();
  await encrypt(composer);
  expect(withoutKey((await gpg.open((await site.send(page)).text)).text)).toBe(MARKER);

  await test.step("the same for a draft that the popup encrypted", async () => {
    await site.compose(page, { to: BOB.address, text: "Typed in the page" });
    await protectDraft(page, "Encrypt", (popup) => expect(popup.getByText("may already have saved")).toBeVisible());
    await site.addRecipient(page, CAROL.address);
    const questions = [];
    page.on("dialog", (dialog) => dialog.dismiss(questions.push(dialog.message())));
    await page.keyboard.press("Control+Enter");
    expect(questions).toEqual([expect.stringContaining("The recipients have changed")]);
    expect(sent()).toHaveLength(1);
  });
});

test("Gmail: two windows keep their own text, the alias picks the key, and a large file is refused on attaching", async ({
  context,
  page,
  gpg,
  gmail,
}) => {
  const alias = await gpg.generate("Alice at work <work@example.org>");
  await importKeys(context, [await gpg.exportSecret(alias)], "another passphrase");
  await unlock(context, "another passphrase");
  await page.setViewportSize({ width: 1400, height: 900 });
  const site = await gmail([]);
  await site.compose(page, { to: BOB.address });
  const one = page.locator(".M9").first();
  const first = await writePrivately(one, "The first");
  await site.compose(page, { to: BOB.address });
  await site
    .form(page)
    .locator("[name=from]")
    .evaluate((field) => Object.assign(field, { value: "work@example.org" }));
  const second = await writePrivately(site.form(page));
  await expectMessage(second, "");
  await messageIn(second).fill("The second");

  await second.getByLabel("Attach files").evaluate((input) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(21e6)], "film.mp4"));
    Object.assign(input, { files: transfer.files }).dispatchEvent(new Event("change"));
  });
  await expect(second.getByRole("alert")).toContainText(
    "the mail would be 28.8 MB, and this webmail sends at most 25 MB",
  );

  await encrypt(second);
  expect(await gpg.open((await site.send(page)).text)).toMatchObject({
    signer: alias,
    text: expect.stringMatching(/^Subject: Hallo\n\nThe second/),
  });
  await encrypt(first);
  expect(await gpg.open((await site.send(page)).text)).toMatchObject({
    signer: gpg.keys.alice,
    text: expect.stringMatching(/^Subject: Hallo\n\nThe first/),
  });
});

test("Outlook: a name without an address is asked for", async ({ context, page, gpg }) => {
  const site = await serveOutlook(context, EMPTY);
  await site.compose(page, { to: `Bob <${BOB.address}>` });
  const composer = await writePrivately(page, MARKER);
  await button(composer, "Encrypt").click();
  await expect(composer.getByRole("alert")).toContainText("A recipient's address is missing");
  await composer.getByLabel("Address of Bob").fill(BOB.address);
  await encrypt(composer);
  expect((await gpg.open((await site.send(page)).text)).status.match(/ENC_TO/g)).toHaveLength(2);
});

test("with no adapter, the popup and the shortcut open the composer on the editor that had the focus", async ({
  context,
  page,
  gpg,
  gmail,
}) => {
  const site = await gmail([], { scramble: true });
  await site.compose(page, { to: BOB.address, text: "Begun in the page" });
  await expect(button(page, "Write privately")).toHaveCount(0);
  await context.serviceWorkers()[0].evaluate(async () => {
    const [tab] = await chrome.tabs.query({ url: "https://mail.google.com/*" });
    chrome.commands.onCommand.dispatch("write-privately", tab);
  });
  await expect(composerIn(page).getByText("your provider may already have saved it")).toBeVisible();
  await closeWith(composerIn(page));
  await expect(page.getByText("Begun in the page")).toBeFocused();

  await button(await openPopup(page), "Write privately").click();
  const composer = composerIn(page);
  await expectMessage(composer, "Begun in the page");
  await composer.getByLabel("Recipients' addresses").fill(BOB.address);
  await encrypt(composer);
  expect(withoutKey((await gpg.open((await site.send(page)).text)).text)).toBe("Begun in the page");
});

test("a recipient's second key is flagged, and the mail still goes to the first", async ({ context, page, gpg }) => {
  const stranger = gnupg();
  await importKeys(context, [await stranger.exportPublic(await stranger.generate(`Bob <${BOB.address}>`))]);
  await stranger.close();
  const site = await serveGmail(context, EMPTY);
  await site.compose(page, { to: BOB.address });
  const composer = await writePrivately(page, MARKER);
  await expect(composer.getByText(/There is a new key for .?bob@/)).toBeVisible();
  await expect(composer.getByRole("combobox", { name: /has several keys/ })).toHaveValue(gpg.keys.bob);
  await expectAccessible(composer);
  await encrypt(composer);
  const { status } = await gpg.open((await site.send(page)).text);
  expect(status.match(/ENC_TO/g)).toHaveLength(2);
  expect(status).toContain(`KEY_CONSIDERED ${gpg.keys.bob}`);
});
