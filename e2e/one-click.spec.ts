/** "Encrypt and send", and that what leaves is what was shown. */
import { randomBytes } from "node:crypto";
import { openPopup } from "../scripts/lib/browser.js";
import { expectAccessible } from "./accessibility.ts";
import { composerIn, encrypt, expectMessage, expectSealed, messageIn, writePrivately } from "./composer.ts";
import { ALICE, BOB, CAROL, expect, test } from "./fixtures.ts";
import { logIn } from "./roundcube/pages.ts";
import { asFile, button } from "./sealwax.ts";
import { armorIn, SITES } from "./sites.ts";

async function attach(composer, ...files) {
  await composer.getByLabel("Attach files").setInputFiles(files);
  await expect(composer.getByRole("list", { name: "Attachments" })).toContainText(files.at(-1).name);
}

async function signOnly(composer) {
  await button(composer, "Sign only").click();
  await button(composer, "Confirm").click();
}

for (const [name, open] of Object.entries(SITES)) {
  test(`${name}: one click sends the text and its file, and the draft goes`, async ({
    context,
    page,
    hosts,
    roundcube,
    gpg,
  }) => {
    const site = await open({ context, page, hosts, roundcube });
    await site.compose({ to: BOB.address });
    const composer = await writePrivately(page, "At the mill");
    await attach(composer, asFile("Nine sharp", "plan.txt"));
    await button(composer, "Encrypt and send").click();
    const { to, text, files, raw } = await site.nextSent();
    const opened = await gpg.open(armorIn(text));
    expect([to, opened.signer, site.sentCount()]).toEqual([[BOB.address], gpg.keys.alice, 1]);
    expect(opened.text).toContain("At the mill");
    expect(raw).not.toContain("At the mill");
    if (name === "Roundcube") expect(opened.text).toContain(btoa("Nine sharp"));
    else expect((await gpg.open(files[0].data)).text).toBe("Nine sharp");

    await site.compose({ to: BOB.address });
    await expectMessage(await writePrivately(page), "");
    await expect(composer.getByLabel("Saved drafts")).toHaveCount(0);
  });

  test(`${name}: if the site does not send, the composer says so, and the site's own button still does`, async ({
    context,
    page,
    hosts,
    roundcube,
    gpg,
  }) => {
    const site = await open({ context, page, hosts, roundcube });
    await site.compose({ to: BOB.address });
    const composer = await writePrivately(page, "At the mill");
    // As on a site that heeds no script.
    await page.evaluate(() => {
      for (const type of ["mouseup", "click"])
        document.addEventListener(type, (event) => event.isTrusted || event.stopPropagation(), true);
    });
    await messageIn(composer).press("Control+Enter");
    await expect(composer.getByRole("alert")).toContainText("The webmail has not sent the mail", { timeout: 20_000 });
    await expectAccessible(composer);
    expect(site.sentCount()).toBe(0);
    await site.sendButton.click();
    expect((await gpg.open(armorIn((await site.nextSent()).text))).text).toContain("At the mill");
  });

  test(`${name}: a subject that is changed after Encrypt holds the mail`, async ({
    context,
    page,
    hosts,
    roundcube,
  }) => {
    const site = await open({ context, page, hosts, roundcube });
    await site.compose({ to: BOB.address });
    const composer = await writePrivately(page, "Hello");
    await encrypt(composer);
    await site.subject.fill("The merger");
    await site.sendButton.click();
    await expect(composer.getByRole("alert")).toContainText("The subject has changed");
    expect(site.sentCount()).toBe(0);
    await button(composer, "Keep it as it is").click();
    await expectSealed(composer);
    await site.sendButton.click();
    expect((await site.nextSent()).subject).toBe("The merger");
  });

  test(`${name}: an invitation has its own subject, and goes only to those without a key`, async ({
    context,
    page,
    hosts,
    roundcube,
  }) => {
    const site = await open({ context, page, hosts, roundcube });
    await site.compose({ to: [BOB.address, CAROL.address], subject: "The merger" });
    const composer = await writePrivately(page, "For both of you");
    await button(composer, "Invite them").click();
    await expect(composer.getByText(/^To: /)).toHaveText(/^To: .?carol@example.org.?$/);
    await button(composer, "Confirm").click();
    if (name !== "Roundcube") {
      await expect(composer.getByRole("alert")).toContainText(/The invitation is only for .?carol/);
      await site.sendButton.click();
      expect(site.sentCount()).toBe(0);
      // The replicas' chips have no button for this.
      await page
        .locator("[role=option],._EType_RECIPIENT_ENTITY", { hasText: BOB.address })
        .evaluate((chip) => chip.remove());
    }
    await expectSealed(composer, "Invitation ready");
    await site.sendButton.click();
    const { to, subject, raw } = await site.nextSent();
    expect([to, subject]).toEqual([[CAROL.address], "Let us write in private"]);
    expect(raw).not.toContain("merger");

    await site.compose({ to: [BOB.address, CAROL.address], subject: "" });
    await expectMessage(await writePrivately(page), "For both of you");
  });
}

test("Roundcube: Sign only names a file that is over the limit, and sends several that are so only together", async ({
  page,
  roundcube,
}) => {
  const site = await SITES.Roundcube({ page, roundcube });
  await site.compose({ to: BOB.address });
  const composer = await writePrivately(page, "Terms");
  await attach(composer, asFile(randomBytes(2_200_000), "large.bin"));
  await signOnly(composer);
  await expect(composer.getByRole("alert")).toContainText(/large\.bin.* takes files of at most 2\.1 MB/);
  await site.sendButton.click();
  expect(site.sentCount()).toBe(0);

  await button(composer, "Back").click();
  await composer.getByRole("button", { name: /Remove .?large/ }).click();
  const halves = ["a.bin", "b.bin"].map((name) => asFile(randomBytes(1_200_000), name));
  await attach(composer, ...halves);
  await signOnly(composer);
  await expectSealed(composer, "Signed, not encrypted");
  await site.sendButton.click();
  const { files } = await site.nextSent();
  expect(files.map(({ name }) => name).sort()).toEqual(["a.bin", "a.bin.sig", "b.bin", "b.bin.sig"]);
  expect(files.find(({ name }) => name === "b.bin").data.equals(halves[1].buffer)).toBe(true);
});

test("Roundcube: a file that is still uploading, or that fails to, holds the mail", async ({ page, roundcube }) => {
  const site = await SITES.Roundcube({ page, roundcube });
  await site.compose({ to: BOB.address });
  const uploads = [];
  await page.route(/_action=upload/, (route) => uploads.push(route));
  const composer = await writePrivately(page, "Terms");
  await attach(composer, asFile("Terms", "terms.txt"));
  await signOnly(composer);
  await expect(composer.getByText("still uploading the files")).toBeVisible();
  await Promise.all(uploads.map((route) => route.abort()));
  await expect(composer.getByRole("alert")).toContainText("Not attached in the webmail");
  await site.sendButton.click();
  expect(site.sentCount()).toBe(0);
});

test("Gmail: text that is added after a large file counts against the limit", async ({ page, gmail }) => {
  const site = await gmail([]);
  await site.compose(page, { to: BOB.address });
  const composer = await writePrivately(page);
  await composer.getByLabel("Attach files").evaluate((input) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(18.2e6)], "film.mp4"));
    Object.assign(input, { files: transfer.files }).dispatchEvent(new Event("change"));
  });
  await expect(composer.getByRole("list", { name: "Attachments" })).toContainText("film.mp4");
  await messageIn(composer).fill("Many words. ".repeat(5000));
  await button(composer, "Encrypt and send").click();
  await expect(composer.getByRole("alert")).toContainText(/would be 25\.\d MB, and this webmail sends at most 25 MB/);
  expect(site.sentCount()).toBe(0);
});

for (const way of ["Open in new window", "a new login"]) {
  test(`Roundcube: the subject from the site's field outlasts ${way}`, async ({ context, page, roundcube, gpg }) => {
    const site = await SITES.Roundcube({ page, roundcube });
    await site.compose({ to: BOB.address, subject: "The merger" });
    await encrypt(await writePrivately(page, "Hello"));
    let window = page;
    if (way === "a new login") {
      await logIn(page, roundcube, ALICE.address);
      await site.compose({ to: BOB.address, subject: "" });
      await writePrivately(page);
      await button(composerIn(page), "Open it").click();
    } else {
      [window] = await Promise.all([context.waitForEvent("page"), page.locator(".formbuttons a.extwin").click()]);
      await expect(page.locator("#messagelist")).toBeAttached();
      await writePrivately(window);
    }
    const composer = composerIn(window);
    await expectMessage(composer, "Hello");
    await expect(composer.getByLabel("Private subject")).toHaveValue("The merger");
    await button(composer, "Encrypt and send").click();
    const { raw } = await roundcube.nextSent();
    expect(String(raw)).not.toContain("merger");
    expect((await gpg.open(armorIn(raw))).text).toMatch(/^Subject: The merger/m);
  });
}

test("without a module, Send is held, a file can be attached, and Encrypt is in view at 1366×800", async ({
  page,
  roundcube,
  gpg,
}) => {
  await page.setViewportSize({ width: 1366, height: 800 });
  const site = await SITES.Roundcube({ page, roundcube });
  // Roundcube without the class by which it is known, and with its editor far down.
  await page.route(/_action=compose.*_id=/, async (route) => {
    const response = await route.fetch();
    const body = (await response.text()).replace(/(<body class=")task-mail/, "$1");
    await route.fulfill({ response, body: body.replace('id="composebodycontainer"', '$& style="margin-top:300px"') });
  });
  await site.compose({ to: BOB.address });
  await page.reload();
  await site.to.fill(`${BOB.address},`);
  await site.subject.fill("The merger");
  await site.editor.fill("> The old quote");
  await expect(button(page, "Write privately")).toHaveCount(0);
  await button(await openPopup(page), "Write privately").click();
  const composer = composerIn(page);
  await messageIn(composer).waitFor();
  await expect(button(composer, "Encrypt")).toBeInViewport({ ratio: 1 });
  await messageIn(composer).fill("At the mill");
  await attach(composer, asFile("Nine sharp", "plan.txt"));
  await site.sendButton.click();
  await expect(composer.getByRole("alert")).toContainText("The mail was not sent");
  expect(site.sentCount()).toBe(0);

  await button(composer, "Encrypt").click();
  await expectSealed(composer);
  await expect(page.locator("#attachment-list a.delete")).toHaveCount(1);
  await site.sendButton.click();
  const { subject, text, files } = await site.nextSent();
  expect(subject).toBe("...");
  expect((await gpg.open(armorIn(text))).text).toMatch(/^Subject: The merger\s+At the mill/);
  expect((await gpg.open(files[0].data)).text).toBe("Nine sharp");
});
