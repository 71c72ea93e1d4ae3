import { encryptedPart, filePart, mail, multipart, textPart } from "../../test/support/mime.ts";
import { expectAccessible } from "../accessibility.ts";
import {
  closeWith,
  composerIn,
  encrypt,
  expectMessage,
  expectRecipients,
  messageIn,
  writePrivately,
} from "../composer.ts";
import { ALICE, BOB, CAROL, expect } from "../fixtures.ts";
import { asFile, button, PASSPHRASE } from "../sealwax.ts";
import { inline, pgpMime, SITES, test } from "./sites.ts";

/** Runs in the worker. Gives the saved drafts' recipients, after putting `content` in the place of theirs. */
async function records(content?) {
  const done = (request) =>
    new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
  const database = await done(indexedDB.open("sealwax-drafts"));
  const store = database.transaction("drafts", "readwrite").objectStore("drafts");
  const all = await done(store.getAll());
  for (const record of content ? all : []) await done(store.put({ ...record, content: Uint8Array.from(content) }));
  database.close();
  return all.map(({ recipients }) => recipients);
}

const expectSaved = (installation, expected) => expect.poll(() => installation.inWorker(records)).toEqual(expected);

for (const name of SITES) {
  test(`${name}: a draft from the site's Drafts is whole, and is gone once it is sent`, async ({
    installation,
    page,
    gpg,
    serve,
  }) => {
    const key = String(await gpg.exportPublic(gpg.keys.carol)).trim();
    const text = `Her key:\n${key}\nHis words:\n${(await gpg.clearsign("Agreed")).trim()}\nBye`;
    const site = await serve(name);
    await site.compose(BOB.address);
    const composer = await writePrivately(page, text);
    if (name === "Roundcube") {
      await composer
        .getByLabel("Attach files")
        .setInputFiles({ ...asFile(key, "carol.asc"), mimeType: "application/pgp-keys" });
      await expect(composer.getByText("carol.asc")).toBeVisible();
    }
    await encrypt(composer);
    await site.reopenDraft();
    await writePrivately(page);
    await expectMessage(composer, text);
    await encrypt(composer);
    const sent = await site.send();
    expect(sent.text).toContain(name === "Roundcube" ? text : "Her key:");
    if (name === "Roundcube") expect(sent.files).toEqual({ "carol.asc": Buffer.from(key) });
    await expectSaved(installation, []);
  });

  test(`${name}: a recipient added after the last key press is saved, so the draft opens for nobody else`, async ({
    installation,
    page,
    serve,
  }) => {
    const site = await serve(name);
    await site.compose();
    const composer = await writePrivately(page, "For Bob alone");
    await expectSaved(installation, [[]]);
    await site.addRecipient(BOB.address);
    await expectSaved(installation, [[BOB.address]]);
    await site.newLogin();
    await site.compose(CAROL.address);
    await writePrivately(page);
    await expectRecipients(composer, [/carol/]);
    await expectMessage(composer, "");
    await expect(composer.getByText("You have a saved draft")).toHaveCount(0);
  });

  test(`${name}: text typed in the site's editor after Close joins the draft, once`, async ({ page, serve }) => {
    const site = await serve(name);
    await site.compose(BOB.address);
    await site.editor.fill("Deleted later");
    const composer = await writePrivately(page, "Private");
    await closeWith(composer);
    await site.editor.fill("Deleted later\nAn afterthought");
    await writePrivately(page);
    await expectMessage(composer, "Private\n\nAn afterthought");
    await expect(composer.getByText("What you typed in the webmail's editor was added")).toBeVisible();
    await messageIn(composer).fill("Private, and a thought");
    await closeWith(composer);
    await encrypt(await writePrivately(page));
    expect((await site.send()).text).toBe("Private, and a thought");
  });

  test(`${name}: a reply gets its quote or its own draft, and never another`, async ({
    installation,
    page,
    gpg,
    serve,
  }) => {
    const site = await serve(name, [inline(await gpg.fromBob("At nine?")), inline(await gpg.fromBob("Or ten?"))]);
    await site.compose(BOB.address);
    const composer = await writePrivately(page, "Unrelated");
    await expectSaved(installation, [[BOB.address]]);
    async function reply(index, expected) {
      await site.newLogin();
      await site.open(index);
      await site.reply();
      await writePrivately(page);
      await expectMessage(composer, expected);
    }
    await reply(0, /^\n\n.*\n> At nine\?$/);
    await messageIn(composer).pressSequentially("Yes.");
    await closeWith(composer);
    await reply(1, /^\n\n.*\n> Or ten\?$/);
    await reply(0, /^Yes\.\n\n.*\n> At nine\?$/);
  });

  test(`${name}: after a new login, the composer offers the mail that was not sent`, async ({
    installation,
    page,
    serve,
  }) => {
    const site = await serve(name);
    await site.compose(BOB.address);
    const composer = await writePrivately(page, "Never left");
    await encrypt(composer);
    await site.newLogin();
    await site.compose(BOB.address);
    await writePrivately(page);
    await expect(composer.getByText(/You have a saved draft: .*bob@example\.org/)).toBeVisible();
    await expectAccessible(composer);
    await button(composer, "Open it").click();
    await expectMessage(composer, "Never left");
    await encrypt(composer);
    expect((await site.send()).text).toBe("Never left");
    await expectSaved(installation, []);
  });

  test(`${name}: a draft whose key is gone can be deleted`, async ({ installation, page, gpg, serve }) => {
    const site = await serve(name);
    await site.compose(BOB.address);
    const composer = await writePrivately(page, "Lost");
    await closeWith(composer);
    const toCarol = await gpg.armored(["--encrypt", "--recipient", gpg.keys.carol], "{}");
    await installation.inWorker(records, [...Buffer.from(toCarol)]);
    await writePrivately(page);
    await button(composer, "Open it").click();
    await expect(composer.getByRole("alert")).toContainText("The key that it was saved with is gone");
    await button(composer, "Delete that draft for good").click();
    await expectSaved(installation, []);
    await expect(composer.getByLabel("Saved drafts")).toHaveCount(0);
    await expect(composer.getByRole("alert")).toHaveCount(0);
  });

  test(`${name}: a draft from another browser keeps its armored blocks and key files`, async ({
    page,
    gpg,
    serve,
    roundcube,
  }) => {
    const key = String(await gpg.exportPublic(gpg.keys.carol)).trim();
    const text = `Her key:\n${key}\nHis words:\n${(await gpg.fromBob("Shut")).trim()}\nBye`;
    const own = (content) =>
      gpg.armored(["--sign", "--encrypt", "--local-user", gpg.keys.alice, "--recipient", gpg.keys.alice], content, {
        passphrase: PASSPHRASE,
      });
    const site = await serve(name);
    if (name === "Roundcube") {
      const inner = multipart("mixed", [textPart(text), filePart("carol.asc", key, "application/pgp-keys")]);
      const uid = await roundcube.deliver(ALICE.address, mail(encryptedPart(await own(inner))));
      await page.goto(`${roundcube.url}?_task=mail&_action=compose&_mbox=INBOX&_uid=${uid}`);
    } else {
      await site.compose(BOB.address);
      await site.editor.fill(await own(text));
    }
    const composer = await writePrivately(page);
    await expectMessage(composer, text);
    if (name === "Roundcube") await expect(composer.getByText("carol.asc")).toBeVisible();
  });
}

test("Roundcube: what was written privately comes back from the site's Drafts, and holds Send", async ({
  installation,
  page,
  gpg,
  serve,
}) => {
  const site = await serve("Roundcube", [pgpMime(await gpg.fromBob(textPart("At nine?")))]);
  const composer = composerIn(page);
  const sendButton = page.locator(".formbuttons button.send");

  await test.step("a new mail's Send opens the draft instead", async () => {
    await site.compose(CAROL.address);
    await writePrivately(page, "Private half");
    await expectSaved(installation, [[CAROL.address]]);
    await site.reopenDraft();
    await expect(page.getByText("Your private draft is saved.")).toBeVisible();
    await site.editor.fill("An afterthought");
    await sendButton.click();
    await expectMessage(composer, "Private half\n\nAn afterthought");
    await button(composer, "Discard").click();
    await button(composer, "Delete this draft for good").click();
    await expectSaved(installation, []);
  });

  await test.step("an answer opens by itself, and takes a question to go in the clear", async () => {
    await site.newLogin();
    await site.open(0);
    await site.reply();
    await expectMessage(composer, /> At nine\?$/);
    await messageIn(composer).pressSequentially("Yes.");
    await expectSaved(installation, [[BOB.address]]);
    await expect(composer.getByText("Draft saved")).toBeVisible();
    await page.locator("#compose-subject").fill("Another topic");
    await site.reopenDraft();
    await expectMessage(composer, /^Yes\..*> At nine\?$/s);
    await closeWith(composer);
    const question = new Promise((resolve) =>
      page.once("dialog", (one) => one.dismiss().then(() => resolve(one.message()))),
    );
    await sendButton.click();
    expect(await question).toContain("is not encrypted itself");
  });

  await test.step("a subject typed beside the private one is not dropped unseen", async () => {
    await writePrivately(page);
    await composer.getByLabel("Private subject").fill("Private");
    await page.locator("#compose-subject").fill("New topic");
    await button(composer, "Use that one").click();
    await encrypt(composer);
    expect((await site.send()).subject).toBe("New topic");
  });
});

for (const name of ["Gmail", "Outlook"]) {
  test(`${name}: a draft that is sent from the site's Drafts as it is, is gone too`, async ({
    installation,
    page,
    serve,
  }) => {
    const site = await serve(name);
    await site.compose(BOB.address);
    await encrypt(await writePrivately(page, "Kept by the site"));
    await site.reopenDraft();
    await button(page, "Write privately").waitFor();
    await expectSaved(installation, [[BOB.address]]);
    expect((await site.send()).text).toBe("Kept by the site");
    await expectSaved(installation, []);
  });
}
