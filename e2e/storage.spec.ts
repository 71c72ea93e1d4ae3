import { appendFileSync, readFileSync } from "node:fs";
import { allowHost, EXTENSION_ID, openExtensionPage } from "../scripts/lib/browser.js";
import { BOB, expect, test } from "./fixtures.ts";
import { otherBuild } from "./other-build.ts";
import { serveGmail } from "./replicas/gmail.ts";
import { contactRow, expectStatus, readerIn, unlock } from "./sealwax.ts";

/** Release 0.1.0 stored this. These files never change: a new format gets files of its own beside them. */
const stored = (name) => readFileSync(new URL(`stored/${name}`, import.meta.url), "utf8");
const SITE = "http://127.0.0.1:8001/";

/** Runs in the worker. It makes the database from the fixture's own schema, so that this build has to take it over. */
function replaceDatabase(json) {
  const { name, version, stores } = JSON.parse(json, (_, value) =>
    value?.base64 ? Uint8Array.from(atob(value.base64), (character) => character.charCodeAt(0)) : value,
  );
  indexedDB.deleteDatabase(name);
  const request = indexedDB.open(name, version);
  request.onupgradeneeded = () => {
    for (const [storeName, { keyPath, indexes, records }] of Object.entries(stores)) {
      const store = request.result.createObjectStore(storeName, { keyPath });
      for (const [index, options] of Object.entries(indexes)) store.createIndex(index, options.keyPath, options);
      for (const [key, value] of Object.entries(records)) store.put(value, keyPath ? undefined : key);
    }
  };
  return new Promise((resolve) => request.addEventListener("success", () => resolve(request.result.close())));
}

async function expectKeys(context) {
  const manager = await openExtensionPage(context, "manager");
  await expect(manager.getByRole("region", { name: "My keys" }).getByRole("listitem")).toHaveText([
    /Dörte.*doerte@example.org/,
    /Rita.*rita@example.org/,
  ]);
  await expect(contactRow(manager, "")).toHaveText([/^BobVerified/, /^CarolNot verified/, /^Carol AgainKey changed/]);
  return manager;
}

test.use({ keyring: "empty" });

test("what version 1 stored opens whole, and outlasts a restart with an update from another folder", async ({
  context,
  installation,
}) => {
  await allowHost(context, SITE);
  await installation.inWorker(replaceDatabase, stored("version-1.json"));
  await expectKeys(context);

  const update = otherBuild(() => ({ version: "99.0" }));
  appendFileSync(update.path("background.js"), "globalThis.isUpdate = true;");
  const updated = await installation.start({ extension: update.folder });
  // Chromium goes on with the worker that it has stored, until an unpacked extension is reloaded in developer mode.
  const [page] = updated.pages();
  await page.goto("chrome://extensions/strings.m.js");
  await page.evaluate(async (id) => {
    await chrome.developerPrivate.updateProfileConfiguration({ inDeveloperMode: true });
    await chrome.developerPrivate.reload(id, { failQuietly: true, populateErrorForUnpacked: true });
  }, EXTENSION_ID);
  const manager = await expectKeys(updated);
  expect(await installation.inWorker(() => globalThis.isUpdate)).toBe(true);
  await manager.getByRole("link", { name: "Settings" }).click();
  await expect(manager.getByRole("combobox", { name: /lock/i })).toHaveValue("15");
  await expect(manager.getByText(new URL(SITE).host)).toBeVisible();

  const messages = ["to-doerte.asc", "to-rita.asc"].map((name) => ({
    from: BOB,
    subject: "Hallo",
    text: stored(name),
  }));
  await (await serveGmail(updated, { account: "doerte@example.org", messages, thread: true })).open(page, 0);
  for (const [i, [passphrase, text]] of [
    ["version one", "For Dörte"],
    ["from gnupg", "For Rita"],
  ].entries()) {
    await unlock(updated, passphrase);
    await expect(readerIn(page, i).getByText(text)).toBeVisible();
    await expectStatus(readerIn(page, i), /signed by Bob.*The key is verified/);
  }
  const { letters } = JSON.parse(stored("version-1.json")).stores.settings.records.mark;
  await expect(readerIn(page).locator(".mark text").first()).toHaveText(letters);
  update.remove();
});
