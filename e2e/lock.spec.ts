import { randomBytes } from "node:crypto";
import { openExtensionPage } from "../scripts/lib/browser.js";
import { expectAccessible } from "./accessibility.ts";
import { expect, test } from "./fixtures.ts";
import {
  asFile,
  button,
  downloaded,
  expectStatus,
  lock,
  opened,
  PASSPHRASE,
  readerIn,
  stopWorker,
  unlock,
} from "./sealwax.ts";

const expectToolbar = (page, title) =>
  expect.poll(() => page.evaluate(() => chrome.action.getTitle({}))).toBe(`Sealwax: ${title}`);

test.describe("with the key locked", () => {
  test.use({ keyring: "locked" });

  test("a wrong passphrase has its own message, and mail appears and disappears without a reload", async ({
    context,
    page,
    gpg,
    gmail,
  }) => {
    await (await gmail([await gpg.fromBob("Behind the lock")])).open(page, 0);
    await page.evaluate(() => Object.assign(window, { neverReloaded: true }));
    const reader = readerIn(page);
    await expectStatus(reader, "Your key is locked");
    await expect(reader.getByRole("textbox")).toHaveCount(0);

    const prompt = await opened(context, button(reader, "Unlock"));
    await prompt.getByLabel("Passphrase").fill("wrong");
    await button(prompt, "Unlock").click();
    await expect(prompt.getByRole("alert")).toContainText("Wrong passphrase");
    await expect(reader.getByText("Behind the lock")).toHaveCount(0);

    await expectAccessible(prompt);

    // A switch to a password manager, long enough for the worker to stop, and then a look at the popup.
    await prompt.getByLabel("Passphrase").fill(PASSPHRASE.slice(0, 5));
    await prompt.evaluate(() => dispatchEvent(new Event("blur")));
    await stopWorker(context);
    const popup = await openExtensionPage(context, "popup");
    await button(popup, "Ask in a window that stays open").click();
    await expectToolbar(popup, "locked");
    await expectAccessible(popup);
    expect(context.pages().filter((one) => one.url().includes("prompt.html"))).toEqual([prompt]);
    await prompt.getByLabel("Passphrase").press("End");
    await prompt.keyboard.insertText(PASSPHRASE.slice(5));
    await Promise.all([prompt.waitForEvent("close"), button(prompt, "Unlock").click()]);
    await expect(reader.getByText("Behind the lock")).toBeVisible();
    await expectToolbar(popup, "unlocked");

    await lock(context);
    await expectStatus(reader, "Your key is locked");
    expect(await reader.locator("html").innerHTML()).not.toContain("Behind the lock");
    expect(await page.evaluate("neverReloaded")).toBe(true);
  });

  test("Argon2 runs outside the worker's thread, in a page that goes again", async ({ installation, context }) => {
    // hash-wasm compiles its modules at the first derivation.
    await installation.inWorker(() => {
      const { compile } = WebAssembly;
      globalThis.compiled = 0;
      WebAssembly.compile = (bytes) => ++globalThis.compiled && compile(bytes);
    });
    await unlock(context);
    expect(await installation.inWorker(() => globalThis.compiled)).toBe(0);
    const hidden = () => chrome.runtime.getContexts({ contextTypes: ["OFFSCREEN_DOCUMENT"] });
    await expect.poll(() => installation.inWorker(hidden)).toEqual([]);
  });

  test("a message under a password asks for it in a window of its own", async ({ context, page, gpg, gmail }) => {
    await (await gmail([await gpg.armored(["--symmetric"], "Shared secret", { passphrase: "open sesame" })])).open(
      page,
      0,
    );
    const reader = readerIn(page);
    await expectStatus(reader, "This message needs a password");
    const prompt = await opened(context, button(reader, "Enter password"));
    await button(reader, "Enter password").click();
    await stopWorker(context);
    expect(context.pages().filter((one) => one.url().includes("prompt.html"))).toHaveLength(1);
    await prompt.getByLabel("Password").fill("open barley");
    await button(prompt, "Open message").click();
    await expect(prompt.getByRole("alert")).toContainText("Wrong password");
    await expectAccessible(prompt);
    await prompt.getByLabel("Password").fill("open sesame");
    await button(prompt, "Open message").click();
    await expect(reader.getByText("Shared secret")).toBeVisible();
    await lock(context);
    await expectStatus(reader, "This message needs a password");
  });
});

test("keys stay unlocked when the worker stops, and lock when their time is up", async ({
  context,
  page,
  gpg,
  gmail,
}) => {
  const site = await gmail([await gpg.fromBob("Still open")]);
  const manager = await openExtensionPage(context, "manager", "#settings");
  await manager.getByLabel("Keys lock again after").selectOption("5 minutes");
  const minutesLeft = () =>
    manager.evaluate(async () => Math.ceil(((await chrome.alarms.get("lock")).scheduledTime - Date.now()) / 60_000));
  await expect.poll(minutesLeft).toBe(5);

  await stopWorker(context);
  await manager.evaluate(() => chrome.action.setTitle({ title: "Forgotten" }));
  await site.open(page, 0);
  await expect(readerIn(page).getByText("Still open")).toBeVisible();
  await expectToolbar(manager, "unlocked");

  await stopWorker(context);
  await manager.evaluate(() => chrome.alarms.create("lock", { when: Date.now() }));
  await expectStatus(readerIn(page), "Your key is locked");
  expect(await manager.evaluate(async () => (await chrome.storage.session.get("session")).session)).toBeUndefined();
  await expectToolbar(manager, "locked");
});

test("keys count as locked after their deadline even if the alarm is late", async ({ context, page, gpg, gmail }) => {
  const manager = await openExtensionPage(context, "manager");
  await manager.evaluate(async () => {
    const { session } = await chrome.storage.session.get("session");
    await chrome.storage.session.set({ session: { ...session, locksAt: Date.now() - 1 } });
  });
  await (await gmail([await gpg.fromBob("Too late")])).open(page, 0);
  await expectStatus(readerIn(page), "Your key is locked");
});

test("Lock takes the text away at once, even while the site keeps Sealwax waiting", async ({
  context,
  page,
  gpg,
  gmail,
  hosts,
}) => {
  const text = await gpg.fromBob(`${crypto.getRandomValues(Buffer.alloc(3000)).toString("hex")}\nThe very end`);
  const site = await gmail([{ text, clipAt: 1500 }], { rawSource: "redirect-no-cors" });
  await site.open(page, 0);
  await expect(readerIn(page).getByText("The very end")).toBeVisible();
  hosts.handle("mail.google.com", () => {});
  await lock(context);
  await expectStatus(readerIn(page), "Opening…");
  await expect(readerIn(page).getByText("The very end")).toBeHidden();
});

test("a password opens a downloaded file that is larger than the browser's session storage", async ({
  context,
  gpg,
}) => {
  const data = randomBytes(8e6);
  const { stdout } = await gpg.run(["--symmetric", "-z", "0"], { input: data, passphrase: "open sesame" });
  const manager = await openExtensionPage(context, "manager", "#files");
  await manager.getByLabel("Open a file").setInputFiles(asFile(stdout, "photos.zip.gpg"));
  const prompt = await opened(context, button(manager, "Enter password"));
  await prompt.getByLabel("Password").fill("open sesame");
  await button(prompt, "Open message").click();
  expect((await downloaded(manager, manager.getByTitle("Save photos.zip"))).data.equals(data)).toBe(true);
});
