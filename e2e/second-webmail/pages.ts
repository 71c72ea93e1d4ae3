import type { Page } from "@playwright/test";
import { PASSWORD, type SecondWebmail } from "./server.ts";

/** Ends on the inbox. Whoever was logged in before is logged out. */
export async function logIn(page: Page, server: SecondWebmail, address: string, view = "dynamic") {
  // The open inbox would notice the loss of its cookies and navigate by itself.
  await page.goto("about:blank");
  await page.context().clearCookies({ name: `Horde${new URL(server.url).port}` });
  await page.goto(server.url);
  await page.locator("#horde_user").fill(address);
  await page.locator("#horde_pass").fill(PASSWORD);
  await page.locator("#horde_select_view").selectOption(view);
  await page.locator("#login-button").click();
  await page.locator(".vpRow, .vpEmpty, .messageList").first().waitFor();
}

/** Loads the inbox afresh, and selects a message in it. */
export async function openMessage(page: Page, server: SecondWebmail, subject: string) {
  await page.goto(`${server.url}imp/dynamic.php?page=mailbox`);
  return selectMessage(page, subject);
}

/** Clicks the first message with that subject and returns its body in the preview pane. No page is loaded. */
export async function selectMessage(page: Page, subject: string) {
  await page.locator(".vpRow .msgSubject").getByText(subject, { exact: true }).first().click();
  await page.locator("#previewMsg .subject").getByText(subject, { exact: true }).filter({ visible: true }).waitFor();
  return page.locator("#messageBody");
}
