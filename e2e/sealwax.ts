/** What a user does in Sealwax's own pages. */
import { expect } from "@playwright/test";
import { extensionUrl, openExtensionPage, openPopup } from "../scripts/lib/browser.js";
import { disturbed } from "./installation.ts";

export const PASSPHRASE = "correct horse Bättery staple";

export const button = (where, name) => where.getByRole("button", { name, exact: true });

export const contactRow = (manager, text) =>
  manager.getByRole("region", { name: "Contacts" }).getByRole("listitem").filter({ hasText: text });

/** The reader frame in a page or a frame. */
export const readerIn = (where, index = 0) => where.locator("iframe[data-sealwax]").nth(index).contentFrame();

/** A status line without the invisible characters that isolate names. */
export const statusOf =
  (reader, index = 0) =>
  async () =>
    (await reader.getByRole("status").nth(index).innerText()).replace(/\p{Cf}/gu, "").replace(/\n+/g, " | ");

export const expectStatus = (reader, expected, index = 0) => expect.poll(statusOf(reader, index)).toMatch(expected);

export const asFile = (content, name = "key.asc") => ({
  name,
  mimeType: "application/octet-stream",
  buffer: Buffer.from(content),
});

/** `passphrase` is for secret keys that have none. */
export async function importKeys(context, contents, passphrase) {
  const manager = await openExtensionPage(context, "manager");
  await manager.getByLabel("Import keys").setInputFiles(contents.map((content) => asFile(content)));
  if (passphrase) await manager.getByLabel("Passphrase").fill(passphrase);
  await button(manager, "Import").click();
  await expect(manager.getByText(/keys? added/)).toBeVisible({ timeout: 60_000 });
  await manager.close();
}

export async function unlock(context, passphrase = PASSPHRASE) {
  const popup = await openExtensionPage(context, "popup");
  await popup.getByLabel("Passphrase").fill(passphrase);
  await button(popup, "Unlock").click();
  // The form stays for keys under another passphrase, and is emptied when the work is done.
  await expect(button(popup, "Lock")).toBeVisible({ timeout: 60_000 });
  await expect(popup.locator("form[aria-busy=true]")).toHaveCount(0);
  await popup.close();
}

/** Answers the prompt window. */
export async function unlockIn(window) {
  await window.getByLabel("Passphrase").fill(PASSPHRASE);
  await button(window, "Unlock").click();
}

export async function lock(context) {
  const popup = await openExtensionPage(context, "popup");
  await button(popup, "Lock").click();
  await expect(button(popup, "Lock")).toBeHidden();
  await popup.close();
}

/** `action` is "Sign" or "Encrypt". `review` can look at the popup, and fill it in, before the confirmation. */
export async function protectDraft(page, action, review = async (_popup) => {}) {
  const popup = await openPopup(page);
  await button(popup, `${action} draft`).click();
  await review(popup);
  await button(popup, "Confirm").click();
  await expect(popup.getByText(`Draft ${action.toLowerCase()}ed.`)).toBeVisible();
  await popup.close();
}

/** Playwright can click before a new frame is first painted, and the browser then gives that click to the page around it. */
export async function clickInFrame(target) {
  await expect(async () => {
    await target.hover();
    expect(await target.evaluate((element) => element.matches(":hover"))).toBe(true);
  }).toPass({ intervals: [50] });
  await target.click();
}

/** Clicks something that opens a Sealwax window or tab, and returns that. */
export async function opened(context, trigger) {
  const [page] = await Promise.all([context.waitForEvent("page"), clickInFrame(trigger)]);
  await page.waitForURL(`${extensionUrl("")}**`);
  return page;
}

export async function downloaded(page, trigger) {
  const [download] = await Promise.all([page.waitForEvent("download"), clickInFrame(trigger)]);
  return {
    name: download.suggestedFilename(),
    data: Buffer.concat(await (await download.createReadStream()).toArray()),
  };
}

/** Stops the worker, as the browser does when it is idle. The function that it returns tells whether it runs again. */
export async function stopWorker(context) {
  disturbed.add(context);
  const page = await context.newPage();
  const session = await context.newCDPSession(page);
  let status: string | undefined;
  let hasStopped = false;
  session.on("ServiceWorker.workerVersionUpdated", ({ versions }) => {
    status = versions.find(({ scriptURL }) => scriptURL === extensionUrl("background.js"))?.runningStatus ?? status;
    hasStopped ||= status === "stopped";
  });
  await session.send("ServiceWorker.enable");
  await session.send("ServiceWorker.stopAllWorkers");
  // An open page may wake it again at once.
  await expect.poll(() => hasStopped).toBe(true);
  return () => status !== "stopped";
}
