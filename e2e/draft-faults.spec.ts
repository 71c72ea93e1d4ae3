/** The store, the worker or the clock lets a draft down. */
import { openPopup } from "../scripts/lib/browser.js";
import { expectAccessible } from "./accessibility.ts";
import { closeWith, encrypt, messageIn, writePrivately } from "./composer.ts";
import { BOB, expect, test } from "./fixtures.ts";
import { disturbed } from "./installation.ts";
import { asFile, button } from "./sealwax.ts";

test("a draft's lost file is named and not sent, and an empty file is a file", async ({
  installation,
  page,
  gpg,
  gmail,
}) => {
  const site = await gmail([]);
  await site.compose(page, { to: BOB.address });
  const composer = await writePrivately(page, "Two files");
  await composer
    .getByLabel("Attach files")
    .setInputFiles([asFile("x".repeat(5000), "plan.txt"), asFile("", "empty.txt")]);
  await expect(composer.getByText("empty.txt")).toBeVisible();
  await closeWith(composer);
  await installation.inWorker(async () => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const database = await done(indexedDB.open("sealwax-drafts"));
    const store = database.transaction("files", "readwrite").objectStore("files");
    const [keys, files] = await Promise.all([done(store.getAllKeys()), done(store.getAll())]);
    const sizes = files.map(({ length }) => length);
    await done(store.delete(keys[sizes.indexOf(Math.max(...sizes))]));
    database.close();
  });
  await writePrivately(page);
  await expect(composer.getByRole("alert")).toContainText("Lost from this draft: plan.txt");
  await expect(composer.getByRole("alert")).not.toContainText("empty.txt");
  await expectAccessible(composer);
  await encrypt(composer);
  await expect(page.locator(".upload")).toHaveText(["empty.txt.pgp"]);
  expect(await gpg.open((await site.send(page)).files[0].data)).toMatchObject({ encrypted: true, text: "" });
});

test("a draft that could not be saved has a button to try again", async ({ installation, page, gmail }) => {
  await (await gmail([])).compose(page, { to: BOB.address });
  const composer = await writePrivately(page);
  await installation.inWorker(() => {
    indexedDB.open = (name, version) =>
      IDBFactory.prototype.open.call(indexedDB, name, name === "sealwax-drafts" ? -1 : version);
  });
  await messageIn(composer).fill("Unsaved");
  await expect(composer.getByRole("alert")).toBeVisible();
  await installation.inWorker(() => delete indexedDB.open);
  await button(composer, "Try again").click({ timeout: 30_000 });
  await expect(composer.getByText("Draft saved")).toBeVisible();
});

test("with the clock before the keys were made, the composer and the popup name it, and the draft is saved", async ({
  context,
  installation,
  page,
  gmail,
}) => {
  const CLOCK = "This computer's clock may be wrong";
  function setBack() {
    const Real = Date;
    const now = () => Real.now() - 400 * 86_400_000;
    globalThis.Date = new Proxy(Real, {
      construct: (_, args) => new Real(...(args.length > 0 ? args : [now()])),
      get: (_, name) => (name === "now" ? now : Real[name]),
    });
  }
  disturbed.add(context);
  await context.addInitScript(setBack);
  await installation.inWorker(setBack);
  // Saving a draft needs no unlocked key.
  await installation.inWorker(async () => chrome.storage.session.clear());
  const site = await gmail([]);
  await site.compose(page, { to: BOB.address, text: "Typed" });
  const popup = await openPopup(page);
  await button(popup, "Sign draft").click();
  await expect(popup.getByText(CLOCK)).toBeVisible();
  await popup.close();

  const composer = await writePrivately(page, "Too early");
  await expect(composer.getByText("Draft saved")).toBeVisible();
  await expect(composer.getByText(CLOCK)).toHaveCount(2);
  await expect(composer.getByText("Renew")).toHaveCount(0);
});
