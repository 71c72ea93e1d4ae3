import { openExtensionPage } from "../scripts/lib/browser.js";
import { textPart } from "../test/support/mime.ts";
import { composerIn, writePrivately } from "./composer.ts";
import { BOB, expect, test } from "./fixtures.ts";
import { clickInFrame, expectStatus, readerIn } from "./sealwax.ts";

const MINUTE = 60_000;

/** Runs in the worker. Moves the deadline as the passing of time would, and tells nobody. */
async function leave(milliseconds) {
  await navigator.locks.request("session", async () => {
    const { session } = await chrome.storage.session.get("session");
    await chrome.storage.session.set({ session: { ...session, locksAt: Date.now() + milliseconds } });
  });
}

async function minutesLeft() {
  const { session } = await chrome.storage.session.get("session");
  return Math.ceil((session.locksAt - Date.now()) / 60_000);
}

test("a click or a key in Sealwax's own UI moves the deadline, and nothing that a page does", async ({
  installation,
  context,
  page,
  gpg,
  gmail,
}) => {
  const left = () => installation.inWorker(minutesLeft);
  async function expectExtendedBy(use) {
    await installation.inWorker(leave, 10 * MINUTE);
    await use();
    await expect.poll(left).toBe(60);
  }
  const site = await gmail([await gpg.fromBob(textPart("<p>In a frame of its own</p>", "text/html"))]);
  await installation.inWorker(leave, 10 * MINUTE);

  await test.step("opening mail, made-up events, and keys that a page steers into a reader do not count", async () => {
    await site.open(page, 0);
    await expectStatus(readerIn(page), "Encrypted");
    await readerIn(page)
      .locator("body")
      .evaluate((body) => {
        body.click();
        body.dispatchEvent(new KeyboardEvent("keydown", { bubbles: true }));
      });
    await page.locator("iframe[data-sealwax]").evaluate((frame) => frame.contentWindow.focus());
    await page.keyboard.press("a");
    await page.mouse.click(1, 1);
    // Its request comes after any that those could have caused.
    await site.open(page, 0);
    await expectStatus(readerIn(page), "Encrypted");
    expect(await left()).toBe(10);
  });

  const body = readerIn(page).locator("iframe").contentFrame().getByText("In a frame of its own");
  await expectExtendedBy(() => clickInFrame(body));

  await site.compose(page, { to: BOB.address });
  await writePrivately(page);
  await expectExtendedBy(() => composerIn(page).getByLabel("Message").press("a"));

  await test.step("the popup shows the new time", async () => {
    await page.goto("about:blank");
    await installation.inWorker(leave, 10 * MINUTE);
    const popup = await openExtensionPage(context, "popup");
    const shown = popup.getByText("Locks at");
    await expect(shown).toBeVisible();
    await expectExtendedBy(() => popup.keyboard.press("Tab"));
    const time = await popup.evaluate(async () => {
      const { scheduledTime } = await chrome.alarms.get("lock");
      return new Date(scheduledTime).toLocaleTimeString("en", { timeStyle: "short" });
    });
    await expect(shown).toContainText(time);
  });
});

test("Settings asks for the permission to lock with the screen, and the worker then listens", async ({
  installation,
  context,
}) => {
  const manager = await openExtensionPage(context, "manager", "#settings");
  const listens = () => installation.inWorker(() => !!chrome.idle?.onStateChanged.hasListeners());
  expect(await listens()).toBe(false);
  await manager.getByLabel("Lock when the screen locks").check();
  await expect.poll(listens).toBe(true);
  await expect(manager.getByLabel("Lock when the screen locks")).toBeChecked();
});
