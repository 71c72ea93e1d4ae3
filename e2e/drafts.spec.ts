import { expectAccessible } from "./accessibility.ts";
import {
  closeWith,
  confirmIn,
  encrypt,
  expectMessage,
  expectSealed,
  messageIn,
  textIn,
  withoutKey,
  writePrivately,
} from "./composer.ts";
import { ALICE, BOB, CAROL, expect, test } from "./fixtures.ts";
import { serveGmail } from "./replicas/gmail.ts";
import { serveOutlook } from "./replicas/outlook.ts";
import { asFile, button, importKeys, lock, opened, stopWorker, unlockIn } from "./sealwax.ts";

const MARKER = "Vogelbeerbaum";

/** Runs in the worker. */
async function storedDrafts() {
  const done = (request) =>
    new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
  const database = await done(indexedDB.open("sealwax-drafts"));
  const [drafts, files] = await Promise.all(
    ["drafts", "files"].map((name) => done(database.transaction(name).objectStore(name).getAll())),
  );
  database.close();
  return {
    drafts: drafts.map(({ content, ...rest }) => ({ ...rest, content: [...content] })),
    files: files.map((file) => [...file]),
  };
}

test("a draft is stored encrypted, comes back after a reload, and reaches someone new only after a confirmation", async ({
  context,
  installation,
  page,
  gpg,
  gmail,
}) => {
  await importKeys(context, [await gpg.exportPublic(gpg.keys.carol)]);
  const site = await gmail([]);
  await site.compose(page, { to: BOB.address });
  let composer = await writePrivately(page, MARKER);
  await composer.getByLabel("Attach files").setInputFiles(asFile(`${MARKER} attached`, "note.txt"));
  await expect(composer.getByText("note.txt")).toBeVisible();
  await expect(composer.getByText("Draft saved")).toBeVisible();
  const { drafts, files } = await installation.inWorker(storedDrafts);
  expect(Object.keys(drafts[0]).sort()).toEqual([
    "content",
    "id",
    "origin",
    "recipients",
    "saved",
    "seat",
    "siteId",
    "state",
  ]);
  expect(JSON.parse((await gpg.open(Buffer.from(drafts[0].content))).text)).toMatchObject({
    text: MARKER,
    files: [{ name: "note.txt" }],
  });
  expect(await gpg.open(Buffer.from(files[0]))).toMatchObject({ encrypted: true, text: `${MARKER} attached` });

  await page.reload();
  await site.compose(page, { to: CAROL.address });
  composer = await writePrivately(page);
  await expectMessage(composer, "");
  await composer.getByLabel("Saved drafts").selectOption({ index: 1 });
  await expectMessage(composer, MARKER);
  const window = await opened(context, button(composer, "Encrypt"));
  await expect(window.getByText(`This text was not written for ${CAROL.address}`)).toBeVisible();
  await window.close();
  await expect(composer.getByRole("alert")).toContainText("You did not confirm it");
  await expect(page.locator(".Am.Al")).toHaveText("");

  await page.reload();
  await site.compose(page, { to: BOB.address });
  composer = await writePrivately(page);
  await expectMessage(composer, MARKER);
  await encrypt(composer);
  await expect(page.locator(".upload")).toHaveCount(1);
  const sent = await site.send(page);
  expect((await gpg.open(sent.files[0].data)).text).toBe(`${MARKER} attached`);
  await expect.poll(() => installation.inWorker(storedDrafts)).toEqual({ drafts: [], files: [] });

  await test.step("an encrypted draft that the site kept opens again, and Discard deletes it", async () => {
    await site.compose(page, { to: BOB.address });
    await page.locator(".Am.Al").fill(sent.text);
    composer = await writePrivately(page);
    await expectMessage(composer, MARKER);
    await messageIn(composer).press("!");
    await expect.poll(async () => (await installation.inWorker(storedDrafts)).drafts).toHaveLength(1);
    await button(composer, "Discard").click();
    await closeWith(composer, "Delete this draft for good");
    await expect(button(page, "Write privately")).toBeVisible();
    expect((await installation.inWorker(storedDrafts)).drafts).toEqual([]);
  });
});

test("with the worker stopped and the key locked, Encrypt waits for the prompt and then completes", async ({
  context,
  page,
  gpg,
  gmail,
}) => {
  const site = await gmail([]);
  await site.compose(page, { to: BOB.address });
  await lock(context);
  const composer = await writePrivately(page, "Typed");
  await stopWorker(context);
  await messageIn(composer).pressSequentially(" while it stops");
  await expect(composer.getByText("Draft saved")).toBeVisible();
  const prompt = await opened(context, button(composer, "Encrypt"));
  await expect(composer.getByText("Unlock your key in Sealwax's window")).toBeVisible();
  // The user goes to a password manager, and comes back.
  await (await context.newPage()).bringToFront();
  await prompt.bringToFront();
  await unlockIn(prompt);
  await expectSealed(composer);
  expect(withoutKey((await gpg.open(await page.locator(".Am.Al").innerText())).text)).toBe("Typed while it stops");
});

test("a browser that is killed while a draft is being saved brings back a whole one", async ({
  installation,
  page,
  gmail,
  hosts,
}) => {
  await (await gmail([])).compose(page, { to: BOB.address });
  const before = await writePrivately(page, MARKER);
  await expect(before.getByText("Draft saved")).toBeVisible();
  await messageIn(before).fill(`${MARKER} and more`);
  await installation.kill();

  const context = await installation.start();
  const site = await serveGmail(context, { account: ALICE.address, messages: [], hosts });
  const again = await context.newPage();
  await site.compose(again, {});
  const composer = await writePrivately(again);
  await unlockIn(await opened(context, button(composer, "Unlock")));
  await expectMessage(composer, new RegExp(`^${MARKER}( and more)?$`));
});

for (const [name, serve] of [
  ["Gmail", serveGmail],
  ["Outlook", serveOutlook],
]) {
  test(`${name}: a reply quotes the mail's own body, and never decrypts a stranger's mail for its sender`, async ({
    context,
    page,
    gpg,
  }) => {
    await importKeys(context, [await gpg.exportPublic(gpg.keys.carol)]);
    const stolen = await gpg.fromBob(MARKER);
    const fromCarol = (content) => ({ from: CAROL, subject: "Hallo", ...content });
    const hiding = (style) => ["div", "Please answer", ["div", { style }, ["pre", stolen]]];
    const site = await serve(context, {
      account: ALICE.address,
      messages: [
        { from: BOB, subject: "Hallo", text: stolen },
        fromCarol({ text: stolen }),
        fromCarol({ html: hiding("display:none") }),
        fromCarol({ html: hiding("height:0;overflow:hidden") }),
        fromCarol({
          text: await gpg.armored(
            ["--sign", "--encrypt", "--local-user", gpg.keys.carol, "--recipient", gpg.keys.alice],
            `Please answer\n${stolen}`,
          ),
        }),
      ],
    });
    async function reply(index) {
      await site.open(page, index);
      // A hidden block gets only a placeholder.
      await page.locator("[data-sealwax=frame]").first().waitFor({ state: "attached" });
      await site.reply(page);
      if (name === "Outlook") await page.locator("#divRplyFwdMsg").waitFor({ state: "attached" });
      return writePrivately(page);
    }

    let composer = await reply(0);
    await expectMessage(composer, new RegExp(`^\\n\\n.*Bob.*\\n> ${MARKER}$`));
    await page.keyboard.type("Yes.");
    await encrypt(composer);
    expect(await page.content()).not.toContain(MARKER);
    const { text } = await site.send(page);
    expect(text.trim()).toMatch(/^-----BEGIN PGP MESSAGE-----[\w\s+/=]+-----END PGP MESSAGE-----$/);
    expect(withoutKey((await gpg.open(text)).text)).toMatch(new RegExp(`^Yes\\.\\s+.*\\n> ${MARKER}$`));

    for (const index of [2, 3, 4]) {
      composer = await reply(index);
      await expectMessage(composer, /Please answer/);
      expect(await textIn(composer)).not.toMatch(new RegExp(`${MARKER}|BEGIN`));
    }

    composer = await reply(1);
    const window = await opened(context, button(composer, "Encrypt"));
    await expect(window.getByText(`This text was not written for ${CAROL.address}`)).toBeVisible();
    await expect(window.locator(".preview")).toContainText(MARKER);
    await expect(button(window, "Confirm")).toBeEnabled();
    await expectAccessible(window);
    await expect(composer.getByRole("heading")).toHaveText("Private mail");
    await confirmIn(window);
    await expectSealed(composer);
    expect(JSON.stringify(site.requests)).not.toContain(MARKER);
  });
}
