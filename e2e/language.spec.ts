import { cpSync } from "node:fs";
import { EXTENSION, openExtensionPage } from "../scripts/lib/browser.js";
import { readJson } from "../scripts/lib/run.js";
import { entryFor, messageName } from "../scripts/locales/catalogue.js";
import { scratch } from "../test/support/process.ts";
import { ALICE, BOB, expect, test } from "./fixtures.ts";
import { serveGmail } from "./replicas/gmail.ts";
import { button, expectStatus, readerIn } from "./sealwax.ts";

const GERMAN = readJson("_locales/de/messages.json");
const german = (english) => GERMAN[messageName(english)].message;
const DOLLARS = "$1, a$b$c and $$";

test.use({ keyring: "locked" });

test("a browser in German shows German in Sealwax's pages, in the webmail and in its own list", async ({
  installation,
  gpg,
}) => {
  // No sentence has a dollar sign today, so this copy of the build gets one.
  const copy = scratch();
  cpSync(EXTENSION, copy.folder, { recursive: true });
  copy.write(JSON.stringify({ ...GERMAN, dollars: entryFor(DOLLARS) }), "_locales/de/messages.json");
  const inGerman = { locale: "de-DE", args: ["--lang=de"], env: { ...process.env, LANGUAGE: "de" } };
  const context = await installation.start({ extension: copy.folder, ...inGerman });

  const popup = await openExtensionPage(context, "popup");
  await expect(button(popup, german("Unlock"))).toBeVisible();
  await expect(button(popup, "Unlock")).toHaveCount(0);
  await expect(popup.locator("html")).toHaveAttribute("lang", "de");
  const [description, dollars] = await popup.evaluate(() => [
    chrome.runtime.getManifest().description,
    chrome.i18n.getMessage("dollars"),
  ]);
  expect(description).toBe(german(readJson("manifest.json").description));
  expect(dollars).toBe(DOLLARS);

  const manager = await openExtensionPage(context, "manager", "#settings");
  const lockTime = manager.getByLabel(german("Keys lock again after"));
  await expect(lockTime.getByRole("option", { selected: true })).toHaveText("1 Stunde");
  await expect(
    manager.getByText(german("This translation was written by a language model, and may have mistakes.")),
  ).toBeVisible();

  const messages = [{ from: BOB, subject: "Hallo", text: await gpg.fromBob("Hallo") }];
  const site = await serveGmail(context, { account: ALICE.address, messages });
  await site.open(popup, 0);
  await expectStatus(readerIn(popup), german("Your key is locked"));
  await site.compose(popup, { to: BOB.address });
  await expect(button(popup, german("Write privately"))).toBeVisible();
  await context.close();
  copy.remove();
});
