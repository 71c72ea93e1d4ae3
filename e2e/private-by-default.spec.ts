/** When the composer opens by itself, and what stands between a private answer and the site's own Send. */
import { enableSite, openExtensionPage } from "../scripts/lib/browser.js";
import { mail, textPart } from "../test/support/mime.ts";
import { expectAccessible } from "./accessibility.ts";
import { closeWith, composerIn, expectMessage, messageIn } from "./composer.ts";
import { BOB, test as base, expect } from "./fixtures.ts";
import { logIn, openMessage } from "./roundcube/pages.ts";
import { button, lock } from "./sealwax.ts";
import { armorIn, SITES } from "./sites.ts";

const test = base.extend({
  servers: ({ context, page, hosts, roundcube }, use) => use({ context, page, hosts, roundcube }),
});

async function chooseHabit(page, { origin }, label) {
  const manager = await openExtensionPage(page.context(), "manager", "#settings");
  await manager.getByLabel(new URL(origin).host, { exact: true }).selectOption({ label });
  await expect.poll(() => manager.evaluate(() => chrome.storage.local.get())).toEqual({ hasHabits: true });
  await manager.close();
  await page.bringToFront();
}

for (const [name, open] of Object.entries(SITES)) {
  test(`${name}: a reply to an encrypted mail is written and sent by keyboard alone`, async ({
    servers,
    page,
    gpg,
  }) => {
    const site = await open(servers, { text: await gpg.fromBob("At nine?") });
    await site.replyButton.press("Enter");
    const composer = composerIn(page);
    await expect(messageIn(composer)).toBeFocused();
    await expectMessage(composer, /At nine\?/);
    await page.keyboard.type("Gladly.");
    await expectAccessible(composer);
    await page.keyboard.press("Control+Enter");
    const { to, text, raw } = await site.nextSent();
    const opened = await gpg.open(armorIn(text));
    expect([to, opened.signer]).toEqual([[BOB.address], gpg.keys.alice]);
    expect(opened.text).toMatch(/Gladly\..*> At nine\?/s);
    expect(raw).not.toContain("Gladly");
  });

  test(`${name}: a forward of PGP/MIME opens the composer, also if it is for somebody else's key`, async ({
    servers,
    page,
    gpg,
  }) => {
    const armor = await gpg.armored(["--encrypt", "--recipient", gpg.keys.carol], textPart("For Carol"));
    const site = await open(servers, { armor });
    await site.forwardButton.click();
    await expect(messageIn(composerIn(page))).toBeFocused();
  });

  test(`${name}: with the key locked it opens too, and an answer in the clear takes a confirmation`, async ({
    servers,
    context,
    page,
    gpg,
  }) => {
    await lock(context);
    const site = await open(servers, { text: await gpg.fromBob("At nine?") });
    await site.replyButton.click();
    await expect(messageIn(composerIn(page))).toBeFocused();
    await closeWith(composerIn(page));
    await site.editor.fill("In the clear");
    const questions = [];
    page.on("dialog", (dialog) => (questions.push(dialog.message()) > 2 ? dialog.accept() : dialog.dismiss()));
    await site.sendButton.click();
    await site.editor.press("Control+Enter");
    expect([questions.length, site.sentCount()]).toEqual([2, 0]);
    await site.sendButton.click();
    expect((await site.nextSent()).text).toContain("In the clear");
    expect(questions).toEqual(Array(3).fill(expect.stringContaining("answers or forwards an encrypted mail")));
    expect(site.sentCount()).toBe(1);
  });

  test(`${name}: a reply to a signed mail stays in the site's editor, and goes without a question`, async ({
    servers,
    page,
    gpg,
  }) => {
    const site = await open(servers, { text: await gpg.clearsign("At nine?") });
    await site.replyButton.click();
    await expect(button(page, "Write privately")).toBeVisible();
    await site.editor.pressSequentially("In the clear", { delay: 100 });
    await site.sendButton.click();
    expect((await site.nextSent()).text).toContain("In the clear");
  });

  test(`${name}: a setting opens the composer for every mail, and leaves the focus with the recipients`, async ({
    servers,
    page,
    gpg,
  }) => {
    const site = await open(servers);
    await chooseHabit(page, site, "Write every mail privately");
    await site.composeButton.click();
    const composer = composerIn(page);
    await expect(messageIn(composer)).toBeVisible();
    await expect(site.to).toBeFocused();
    await page.keyboard.type(`${BOB.address},`);
    await messageIn(composer).fill("Always private");
    await button(composer, "Encrypt and send").click();
    expect((await gpg.open(armorIn((await site.nextSent()).text))).text).toContain("Always private");
  });

  test(`${name}: a setting offers to sign every mail as it is sent`, async ({ servers, page, gpg }) => {
    const site = await open(servers);
    await chooseHabit(page, site, "Offer to sign every mail");
    const composer = composerIn(page);
    await site.compose({ to: BOB.address, text: "With my seal" });
    await site.sendButton.click();
    await expect(composer.locator(".preview")).toHaveText("With my seal");
    await expect(button(composer, "Sign and send")).toBeFocused();
    await expectAccessible(composer);
    expect(site.sentCount()).toBe(0);
    await page.keyboard.press("Enter");
    const signed = await site.nextSent();
    const { text, signer } = await gpg.open(signed.text);
    expect([text.trim(), signer, signed.subject]).toEqual(["With my seal", gpg.keys.alice, "Hallo"]);

    await site.compose({ to: BOB.address, text: "Without" });
    await page.keyboard.press("Control+Enter");
    await closeWith(composer, "Edit");
    await site.sendButton.click();
    await closeWith(composer, "Send unsigned");
    expect((await site.nextSent()).text.trim()).toBe("Without");
  });
}

test("Roundcube: the composer waits for the HTML editor, and starts with text, not markup", async ({
  page,
  roundcube,
  gpg,
}) => {
  // The preference stays with the account, so this is not Alice's usual one.
  const address = "html@example.org";
  await logIn(page, roundcube, address);
  await enableSite(page);
  await page.goto(`${roundcube.url}?_task=settings&_action=edit-prefs&_section=compose&_framed=1`);
  await page.locator("[name=_htmleditor]").selectOption("1");
  await Promise.all([page.waitForEvent("load"), page.locator("button.submit").click()]);
  await openMessage(page, roundcube, await roundcube.deliver(address, mail(textPart(await gpg.fromBob("At nine?")))));
  await page.locator("#toolbar-menu a.reply").click();
  const composer = composerIn(page);
  await expect(messageIn(composer)).toBeFocused();
  await expect(page.locator("[name=_is_html]")).toHaveValue("1");
  await page.keyboard.type("Gladly.");
  await expectMessage(composer, /^Gladly\.[^<]*> At nine\?\s*$/);
  await button(composer, "Encrypt and send").click();
  expect((await gpg.open(armorIn((await roundcube.nextSent()).raw))).text).toContain("Gladly.");
});

test('Roundcube: "Forward as attachment" of an encrypted mail opens the composer', async ({ servers, page, gpg }) => {
  await SITES.Roundcube(servers, { text: await gpg.fromBob("At nine?") });
  await page.evaluate('void setTimeout(() => rcmail.command("forward-attachment"))');
  await expect(messageIn(composerIn(page))).toBeFocused();
});
