import { appendFileSync, readFileSync } from "node:fs";
import * as openpgp from "openpgp";
import PostalMime from "postal-mime";
import { allowHost, EXTENSION_ID, enableSite, openExtensionPage } from "../scripts/lib/browser.js";
import { confirmIn, encrypt, expectMessage, expectRecipients, expectSealed, writePrivately } from "./composer.ts";
import { ALICE, BOB, CAROL, expect, test } from "./fixtures.ts";
import { otherBuild } from "./other-build.ts";
import { serveGmail } from "./replicas/gmail.ts";
import { compose, logIn, send } from "./roundcube/pages.ts";
import { button, contactRow, expectStatus, opened, PASSPHRASE, readerIn, unlock } from "./sealwax.ts";

/** Release 0.1.0 stored this. These files never change: a new format gets files of its own beside them. */
const stored = (name) => readFileSync(new URL(`stored/${name}`, import.meta.url), "utf8");
const SITE = "http://127.0.0.1:8001/";

/** Runs in the worker. It makes each database from the fixture's own schema, so that this build has to take it over. */
async function replaceDatabases(json) {
  const parsed = JSON.parse(json, (_, value) => {
    if (value?.base64) return Uint8Array.from(atob(value.base64), (character) => character.charCodeAt(0));
    // JSON has no Infinity.
    return value?.number ? Number(value.number) : value;
  });
  for (const { name, version, stores } of [parsed].flat()) {
    indexedDB.deleteDatabase(name);
    const request = indexedDB.open(name, version);
    request.onupgradeneeded = () => {
      for (const [storeName, { keyPath, indexes, records }] of Object.entries(stores)) {
        const store = request.result.createObjectStore(storeName, { keyPath });
        for (const [index, options] of Object.entries(indexes)) store.createIndex(index, options.keyPath, options);
        const entries = Array.isArray(records) ? records : Object.entries(records);
        for (const [key, value] of entries) store.put(value, keyPath ? undefined : key);
      }
    };
    await new Promise((resolve) => request.addEventListener("success", () => resolve(request.result.close())));
  }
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
  await installation.inWorker(replaceDatabases, stored("version-1.json"));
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
  await expect(manager.getByText(new URL(SITE).origin)).toBeVisible();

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
  await expect(readerIn(page).locator(".mark-badge").first()).toHaveText(letters);
  update.remove();
});

/**
 * All three databases of one profile: Alice's key, Bob's and Carol's, Dave's as seen in a mail, a draft that a closed
 * Roundcube tab left open, and a reply to Bob in Gmail that was put aside after Carol had been added to it.
 */
test.describe("a profile with drafts from version 1", () => {
  const PROFILE = stored("version-1-profile.json");
  const storedSite = /http:\/\/127\.0\.0\.1:\d+/g;

  async function restart(installation, json) {
    await installation.inWorker(replaceDatabases, json);
    const context = await installation.start();
    await unlock(context);
    return { context, page: await context.newPage() };
  }

  /** OpenPGP.js decrypts with Alice's secret key as the profile holds it, which GnuPG 2.2 cannot unlock. */
  async function decrypt(armoredMessage) {
    const [, { bytes }] = JSON.parse(PROFILE)[0].stores.keys.records.find(([, { own }]) => own);
    const privateKey = await openpgp.readPrivateKey({ binaryKey: Buffer.from(bytes.base64, "base64") });
    const decryptionKeys = await openpgp.decryptKey({ privateKey, passphrase: PASSPHRASE });
    return (await openpgp.decrypt({ message: await openpgp.readMessage({ armoredMessage }), decryptionKeys })).data;
  }

  test("the draft comes back with its text, its subject and the bytes of its file", async ({
    installation,
    roundcube,
  }) => {
    const text = "Hello Bob,\n\nhere are the plans. Grüße, 日本語\n\nAlice";
    // Roundcube has another port in each run.
    const { page } = await restart(installation, PROFILE.replace(storedSite, new URL(roundcube.url).origin));
    await logIn(page, roundcube, ALICE.address);
    await enableSite(page);
    await compose(page, roundcube, { to: BOB.address, subject: "", text: "" });
    const composer = await writePrivately(page);
    await expectMessage(composer, text);
    await expect(composer.getByLabel("Private subject")).toHaveValue("Geheime Pläne");
    await expect(composer.getByText("Pläne.bin")).toBeVisible();
    await encrypt(composer);
    await send(page);

    const { raw } = await roundcube.nextSent();
    const sent = await PostalMime.parse(await decrypt(/-----BEGIN.*END PGP MESSAGE-----/s.exec(raw)[0]));
    expect([sent.subject, sent.text.trimEnd()]).toEqual(["Geheime Pläne", text]);
    const file = sent.attachments.find(({ filename }) => filename === "Pläne.bin");
    expect([...new Uint8Array(file.content)]).toEqual([...Array(256).keys()]);
  });

  test("the reply still asks before its quote goes to a recipient who was added", async ({ installation, hosts }) => {
    const text = "Yes, at nine.\n\nBob schrieb:\n> Meet me at the old mill.";
    const { context, page } = await restart(installation, PROFILE);
    const site = await serveGmail(context, { account: ALICE.address, messages: [], hosts });
    await site.compose(page, { to: [BOB.address, CAROL.address] });
    const composer = await writePrivately(page);
    await expectMessage(composer, text);
    const window = await opened(context, button(composer, "Encrypt"));
    await expect(window.getByText(`This text was not written for ${CAROL.address}`)).toBeVisible();
    await expect(window.getByText(/not written for/)).not.toContainText(BOB.address);
    await expect(page.locator(".Am.Al")).toHaveText("");
    await confirmIn(window);
    await expectSealed(composer);
    expect(await decrypt((await site.send(page)).text)).toContain(text);
  });

  test("a key that was seen in a mail is there for an answer to its sender", async ({ installation, hosts }) => {
    const { context, page } = await restart(installation, PROFILE);
    const site = await serveGmail(context, { account: ALICE.address, messages: [], hosts });
    await site.compose(page, { to: "dave@example.org" });
    const composer = await writePrivately(page, "Hello Dave");
    await expectRecipients(composer, [/^dave@example.org(Found just now|Known)$/]);
    await encrypt(composer);
  });
});
