/** What a user does in SOGo. */
import { expect, type Page } from "@playwright/test";
import { PASSWORD } from "../../roundcube/dovecot.ts";

/** The button that SOGo has bound to this action. Most have no name. */
export const action = (page: Page, name: string) =>
  page.locator(`[ng-click^="${name}("]`).filter({ visible: true }).first();

/** Ends on the inbox. */
export async function logIn(page: Page, url: string, login: string) {
  await page.goto(url);
  await page.locator("[ng-model='app.creds.username']").fill(login);
  await page.locator("[ng-model='app.creds.password']").fill(PASSWORD);
  await page.keyboard.press("Enter");
  await page.waitForURL(/#!\/Mail\/0\/INBOX$/);
}

/** Clicks the mail with that subject in the list, and returns its body. No page is loaded. */
export async function selectMessage(page: Page, subject: string) {
  await page.locator("#messagesList").getByRole("button", { name: subject, exact: true }).first().click();
  await expect(page.locator("h5.sg-md-headline")).toHaveText([subject]);
  return page.locator(".msg-body");
}

export async function selectFolder(page: Page, name: string) {
  await page.locator(".sg-item-name").getByText(name, { exact: true }).click();
  await expect(page.locator(".sg-folder-name").last()).toContainText(name);
}

export const htmlEditor = (page: Page) => page.frameLocator(".cke_wysiwyg_frame").locator("body.cke_editable");

/** Works an action that opens a compose window, and returns the page that has it once it has stopped moving. */
export async function openEditor(page: Page, name: string, { popup = false } = {}) {
  const [where] = await Promise.all([popup ? page.waitForEvent("popup") : page, action(page, name).click()]);
  await where.locator("textarea[name=content],.cke_wysiwyg_frame").waitFor({ state: "attached" });
  const isHtml = (await where.locator("sg-ckeditor").count()) > 0;
  // A pop-up shows its editor first, and then fetches the text of a reply.
  const text = name === "viewer.reply" ? /wrote:/ : /^/;
  if (isHtml) await expect(htmlEditor(where)).toHaveText(text);
  else await expect(where.locator("textarea[name=content]")).toHaveValue(text);
  await where.locator("#mailEditor [name=subject]").click();
  return where;
}

export async function addRecipient(page: Page, field: "to" | "cc" | "bcc", address: string) {
  const chips = page.locator(`md-chips[ng-model$='.${field}']`).last();
  if (await chips.isHidden()) await page.getByRole("button", { name: new RegExp(`^${field}$`, "i") }).click();
  await chips.locator("input").fill(address);
  await page.locator("#mailEditor [name=subject]").click();
  await expect(chips.locator("md-chip").last()).toContainText(address);
}

export async function compose(page: Page, to: string, options = {}) {
  const where = await openEditor(page, "mailbox.newMessage", options);
  await addRecipient(where, "to", to);
  await where.locator("#mailEditor [name=subject]").fill("Plan");
  return where;
}

/** Runs what SOGo's timer runs, which cannot be set to less than a minute. */
export async function autosave(page: Page) {
  await Promise.all([
    page.waitForResponse(/\/save$/),
    page.locator("#mailEditor").evaluate((editor) => angular.element(editor).controller().autosaveDrafts()),
  ]);
}

/** Clicks Send and waits until the compose window has gone. `server.nextSent()` then has the mail. */
export async function send(page: Page) {
  const isPopup = page.url().includes("UIxMailPopupView");
  await Promise.all([isPopup && page.waitForEvent("close"), action(page, "editor.send").click()]);
  if (!isPopup) await expect(page.locator("#mailEditor")).toHaveCount(0);
}
