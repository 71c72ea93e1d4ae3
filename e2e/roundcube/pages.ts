import { expect, type Page } from "@playwright/test";
import { typeLines } from "../typing.ts";
import { PASSWORD, type Roundcube } from "./server.ts";

type Draft = { to: string | string[]; subject: string; text: string; html?: boolean };

/** Roundcube drops commands while a request of its own is under way. */
async function idle(page: Page) {
  await page.waitForFunction("window.rcmail?.loaded && !rcmail.busy");
}

/** Ends on the inbox. Whoever was logged in before is logged out. */
export async function logIn(page: Page, server: Roundcube, address: string) {
  const cookies = await page.context().cookies(server.url);
  for (const { name, domain } of cookies) await page.context().clearCookies({ name, domain });
  await page.goto(server.url);
  await page.locator("#rcmloginuser").fill(address);
  await page.locator("#rcmloginpwd").fill(PASSWORD);
  await page.locator("#rcmloginsubmit").click();
  await page.locator("#messagelist").waitFor({ state: "attached" });
  await idle(page);
}

/** Clicks a message in the list and returns the preview frame, which needs a window wider than 768 px. */
export async function selectMessage(page: Page, uid: number) {
  await Promise.all([
    page.waitForEvent("framenavigated", (frame) => frame.url().includes(`_uid=${uid}&`)),
    page.locator(`#messagelist td.subject:has(a[href*="_uid=${uid}&"])`).click(),
  ]);
  const preview = page.frameLocator("#messagecontframe");
  await preview.locator("#messagebody").waitFor({ state: "attached" });
  return preview;
}

/** The same, after loading the inbox afresh. */
export async function openMessage(page: Page, server: Roundcube, uid: number) {
  await page.goto(`${server.url}?_task=mail&_mbox=INBOX`);
  return selectMessage(page, uid);
}

/** Types a new message and leaves the focus in its body. */
export async function compose(page: Page, server: Roundcube, { to, subject, text, html = false }: Draft) {
  await page.goto(`${server.url}?_task=mail&_action=compose&_mbox=INBOX`);
  await idle(page);
  await page.locator("#compose_to .recipient-input input").click();
  for (const recipient of [to].flat()) {
    await page.keyboard.insertText(recipient);
    await page.keyboard.type(",");
  }
  await page.locator("#compose-subject").fill(subject);
  if (html) {
    await page.locator(".editor-toolbar .mce-i-html").click();
    await page.waitForFunction("window.tinymce?.get('composebody')?.initialized");
    await idle(page);
    await page.frameLocator("#composebody_ifr").locator("body").click();
  } else {
    await page.locator("#composebody").click();
  }
  await typeLines(page, text);
}

/** Clicks Send and waits until Roundcube has left the compose page. `server.nextSent()` then has the mail. */
export async function send(page: Page) {
  await idle(page);
  await page.locator(".formbuttons button.send").click();
  await expect(page.locator("#messagelist")).toBeAttached({ timeout: 15_000 });
}
