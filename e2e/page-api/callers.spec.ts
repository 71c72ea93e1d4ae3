/** The calls that Nextcloud Mail and SnappyMail make, by their public code. Neither program runs here. */
import PostalMime from "postal-mime";
import { enableSite, openExtensionPage, openPopup } from "../../scripts/lib/browser.js";
import { filePart, multipart, textPart } from "../../test/support/mime.ts";
import { expectAccessible } from "../accessibility.ts";
import { composerIn, confirmIn, expectMessage, expectRecipients, messageIn } from "../composer.ts";
import { ALICE, BOB, CAROL, expect, test } from "../fixtures.ts";
import { button, clickInFrame, expectStatus, opened, readerIn } from "../sealwax.ts";
import { askToEncrypt, OFFER, offerApi, openEditor, openSite, resultOf } from "./site.ts";

test("Nextcloud Mail's calls, from the popup's suggestion to turning the API off", async ({ context, page, gpg }) => {
  const armor = await gpg.fromBob(textPart("Grüße aus der Wolke"));
  await openSite(page, "https://cloud.example/index.php/apps/mail/box/1");
  await enableSite(page);
  const popup = await openPopup(page);
  await expect(popup.getByText("Suggested for this webmail")).toBeVisible();
  await expect(popup.getByLabel(OFFER)).toHaveAccessibleDescription(/can then ask whether an address has a key/);
  await expectAccessible(popup);
  await popup.getByLabel(OFFER).check();
  await expect.poll(() => page.evaluate("heard")).toEqual(["mailvelope"]);
  await popup.close();
  await page.reload();
  await expect.poll(() => page.evaluate("heard")).toEqual(["mailvelope"]);

  const shown = await page.evaluate(
    ([text, senderAddress]) => mailvelope.createDisplayContainer("#display", text, undefined, { senderAddress }),
    [armor, BOB.address],
  );
  expect(shown).toEqual({});
  await expect(readerIn(page).getByText("Grüße aus der Wolke")).toBeVisible();
  await expectStatus(readerIn(page), /^Encrypted, signed by Bob/);

  const keys = await page.evaluate(
    async (to) => (await mailvelope.getKeyring()).validKeyForAddress(to),
    [BOB.address, CAROL.address],
  );
  expect(keys).toEqual({
    [BOB.address]: {
      keys: [{ fingerprint: gpg.keys.bob.toLowerCase(), lastModified: expect.any(Date), source: "LOC" }],
    },
    [CAROL.address]: false,
  });

  await openEditor(page, { quotedMail: armor });
  const composer = composerIn(page);
  await expectMessage(composer, "\n\n> Grüße aus der Wolke");
  await askToEncrypt(page, [BOB.address]);
  await expectRecipients(composer, [/bob@example.org/]);
  await clickInFrame(button(composer, "Encrypt"));
  const { bytes, signer } = await gpg.open((await resultOf(page, "encrypt")).value);
  expect(signer).toBe(gpg.keys.alice);
  // The list may hold those in Bcc, and an empty subject would hide the mail's own.
  const { text, to, subject } = await PostalMime.parse(bytes);
  expect([text.trim(), to, subject]).toEqual(["> Grüße aus der Wolke", undefined, undefined]);
  await expect(composer.getByText("The webmail has taken the mail.")).toBeVisible();

  await askToEncrypt(page, [BOB.address]);
  await button(composer, "Cancel").waitFor();
  const manager = await openExtensionPage(context, "manager", "#settings");
  await button(manager, "Turn the API off").waitFor();
  await expectAccessible(manager);
  await button(manager, "Turn the API off").click();
  expect((await resultOf(page, "encrypt")).code).toMatch(/NO_CONNECTION|PWD_DIALOG_CANCEL/);
  expect(await page.evaluate("[heard, 'mailvelope' in window]")).toEqual([
    ["mailvelope", "mailvelope-disconnect"],
    false,
  ]);
  await expect(page.locator("iframe")).toHaveCount(0);
});

test("SnappyMail's calls, and the rest of the API", async ({ context, page, gpg }) => {
  test.slow();
  await openSite(page, "https://snappy.example/", '<div id="rl-app"></div>');
  await offerApi(page);
  const composer = composerIn(page);
  const unused = { quota: 8144.5, armoredDraft: "", predefinedText: "", quotedMail: "" };
  const call = (code) => page.evaluate(`mailvelope.getKeyring().then((keyring) => outcome(${code}))`);

  await test.step("the keyring", async () => {
    expect(await call(`keyring.hasPrivateKey({ email: "Alice@example.org" })`)).toEqual({ value: true });
    expect(await call(`keyring.hasPrivateKey("${gpg.keys.alice.toLowerCase()}")`)).toEqual({ value: true });
    expect(await call(`keyring.hasPrivateKey({ fingerprint: "${gpg.keys.bob}" })`)).toEqual({ value: false });
    const { value } = await call(`keyring.exportOwnPublicKey("${ALICE.address}")`);
    expect((await gpg.run(["--show-keys", "--with-colons"], { input: value })).text).toMatch(
      new RegExp(`^pub:.*${gpg.keys.alice}`, "s"),
    );
    expect(await call(`keyring.exportOwnPublicKey("${BOB.address}")`)).toEqual({ code: "NO_KEY_FOR_ADDRESS" });
    expect(await call(`mailvelope.createKeyring("other").then((one) => one === keyring)`)).toEqual({ value: true });
    expect(await call(`mailvelope.createSettingsContainer("#display", keyring)`)).toEqual({
      code: "FEATURE_DEPRECATED",
    });
    const [manager] = await Promise.all([context.waitForEvent("page"), call("keyring.openSettings()")]);
    await manager.waitForURL(/manager\.html/);
    await manager.close();
  });

  await test.step("a draft comes back with its text, and goes to its recipient after a question", async () => {
    await openEditor(page, { ...unused, predefinedText: "Begun outside" });
    await expectMessage(composer, "Begun outside");
    const { value: armoredDraft } = await call("editor.createDraft()");
    await openEditor(page, { ...unused, armoredDraft });
    await expectMessage(composer, "Begun outside");
    expect(await call("editor.createDraft()")).toEqual({ value: armoredDraft });
    await askToEncrypt(page, [ALICE.address, BOB.address]);
    await confirmIn(await opened(context, button(composer, "Encrypt")));
    expect((await gpg.open((await resultOf(page, "encrypt")).value)).text).toContain("Begun outside");
  });

  await test.step("a draft that is asked for between two key presses' saves comes back whole", async () => {
    await openEditor(page, unused);
    await messageIn(composer).waitFor();
    await page.getByLabel("To").click();
    await clickInFrame(messageIn(composer));
    await page.keyboard.type("First and last words");
    const { value: armoredDraft } = await call("editor.createDraft()");
    await openEditor(page, { ...unused, armoredDraft });
    await expectMessage(composer, "First and last words");
  });

  await test.step("the options for a quote", async () => {
    const quotedMail = await gpg.fromBob(multipart("mixed", [textPart("The plan"), filePart("plan.txt", "north")]));
    const files = composer.getByRole("list", { name: "Attachments" });
    await openEditor(page, {
      quotedMail,
      quotedMailHeader: "Bob wrote:",
      predefinedText: "Yes",
      keepAttachments: true,
    });
    await expectMessage(composer, "Yes\n\nBob wrote:\n> The plan");
    await expect(files).toContainText("plan.txt");
    await openEditor(page, { quotedMail, quotedMailIndent: false, signMsg: true });
    await expectMessage(composer, "\n\nThe plan");
    await expect(files).toBeHidden();
    await openEditor(page, { quotedMail, quotedMailIndent: false, keepAttachments: true });
    await expect(files).toContainText("plan.txt");
  });

  await test.step("each way in which encrypt ends without a mail", async () => {
    await openEditor(page, { quota: 1, predefinedText: "Too much. ".repeat(200) });
    await expectMessage(composer, /^Too much/);
    expect(await call(`editor.encrypt(["${BOB.address}"])`)).toEqual({ code: "ENCRYPT_QUOTA_SIZE" });
    expect(await call("editor.createDraft()")).toEqual({ code: "ENCRYPT_QUOTA_SIZE" });
    // A frame that was focused while it loaded may get no keys from Chromium until the focus has left it once.
    await page.getByLabel("To").click();
    await clickInFrame(messageIn(composer));
    await page.keyboard.press("ControlOrMeta+A");
    await page.keyboard.type("Short");
    await expectMessage(composer, "Short");
    expect(await call(`editor.encrypt(["${CAROL.address}", null])`)).toEqual({ code: "NO_KEY_FOR_RECIPIENT" });
    await expect(composer.getByText(`No usable key for ${CAROL.address}`)).toBeVisible();
    for (const end of [
      () => clickInFrame(button(composer, "Cancel")),
      () => page.getByLabel("To").pressSequentially("c"),
      () => composer.owner().evaluate((frame) => frame.remove()),
    ]) {
      await askToEncrypt(page, [BOB.address]);
      await button(composer, "Cancel").waitFor();
      expect(await call(`editor.encrypt(["${BOB.address}"])`)).toEqual({ code: "ENCRYPT_IN_PROGRESS" });
      await end();
      expect(await resultOf(page, "encrypt")).toEqual({ code: "PWD_DIALOG_CANCEL" });
    }
  });

  await test.step("a key is imported only by a click in the reader", async () => {
    const key = JSON.stringify(await gpg.exportPublic(gpg.keys.carol));
    const offer = () =>
      page.evaluate(`mailvelope.getKeyring().then((one) => watch("import", one.importPublicKey(${key})))`);
    const hasKey = async () => !!(await call(`keyring.validKeyForAddress(["${CAROL.address}"])`)).value[CAROL.address];
    await offer();
    await button(readerIn(page), "Import key").waitFor();
    await button(page, "Cancel").click();
    expect([await resultOf(page, "import"), await hasKey()]).toEqual([{ value: "REJECTED" }, false]);
    await offer();
    await clickInFrame(button(readerIn(page), "Import key"));
    expect([await resultOf(page, "import"), await hasKey()]).toEqual([{ value: "IMPORTED" }, true]);
  });
  expect(await page.evaluate("heard")).toEqual(["mailvelope"]);
});
