/** What a user does on the manager's page "Mail". */
import { expect } from "@playwright/test";
import { openExtensionPage } from "../../scripts/lib/browser.js";

export const rememberingIn = (manager) => manager.getByRole("checkbox", { name: "Remember mail that I open" });

export async function turnOn(context) {
  const manager = await openExtensionPage(context, "manager");
  await manager.getByRole("link", { name: "Mail", exact: true }).click();
  await rememberingIn(manager).check();
  await expect(manager.getByRole("heading", { name: "Forget mail" })).toBeVisible();
  return manager;
}

export const hitsIn = (page) => page.locator("li.hit");

export const countIn = (manager) => manager.getByRole("region", { name: "Remembered mail" }).getByRole("status");

/** Searches, and expects one hit with each of these texts. */
export async function expectHits(page, query, texts) {
  await page.getByLabel("Search mail").fill(query);
  await expect(hitsIn(page)).toHaveCount(texts.length);
  await expect(hitsIn(page)).toContainText(texts);
}

export const mboxOf = (mails) => mails.map((raw) => `From - Mon Jan  1 00:00:00 2024\r\n${raw}\r\n`).join("");
