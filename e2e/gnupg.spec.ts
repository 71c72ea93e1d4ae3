/** Real Chromium, the host as `sealwax connect` registers it, a real gpg-agent, and a scripted pinentry. */
import { cpSync, readFileSync, rmSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { EXTENSION, launch, openExtensionPage, openPopup } from "../scripts/lib/browser.js";
import { readKeys } from "../src/openpgp/key/secret-key.ts";
import { gnupgWithPinentry, KEY_TYPES, PIN } from "../test/support/agent.ts";
import { gnupg } from "../test/support/gnupg.ts";
import { mail, textPart } from "../test/support/mime.ts";
import { SEALWAX, scratch, succeed } from "../test/support/process.ts";
import { expectAccessible } from "./accessibility.ts";
import { closeWith, composerIn, expectSealed, messageIn } from "./composer.ts";
import { asFile, button, contactRow, expectStatus, importKeys, lock, readerIn } from "./sealwax.ts";
import { expectHits, turnOn } from "./search/pages.ts";

const PAGE = "<!doctype html><title>Mail</title><pre></pre><textarea aria-label='Draft' rows='9' cols='70'></textarea>";

/** No script can click the browser's question, so this copy of the build has the permission from the start. */
function permittedCopy(home): string {
  cpSync(EXTENSION, home.path("extension"), { recursive: true });
  const { optional_permissions, ...manifest } = JSON.parse(readFileSync(home.path("extension/manifest.json"), "utf8"));
  manifest.permissions.push(...optional_permissions);
  home.write(JSON.stringify(manifest), "extension/manifest.json");
  return home.path("extension");
}

/** Runs in a page of the extension. */
async function stored() {
  const done = (request) =>
    new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
  const database = await done(indexedDB.open("sealwax"));
  const records = await done(database.transaction("keys").objectStore("keys").getAll());
  const { session } = await chrome.storage.session.get("session");
  return { keys: records.map(({ bytes }) => [...bytes]), session, local: await chrome.storage.local.get() };
}

test("keys that stay in GnuPG are linked, open mail on a click, and sign drafts", async () => {
  test.slow();
  const [home, gpg] = [scratch(), gnupgWithPinentry()];
  const env = { ...process.env, HOME: home.folder, GNUPGHOME: gpg.home.folder, XDG_CONFIG_HOME: "", XDG_DATA_HOME: "" };
  const sealwax = (command) => succeed(SEALWAX, [command], { env });
  const context = await launch(home.path(".config/chromium"), {
    extension: permittedCopy(home),
    env: { ...env, GNUPGHOME: home.path("elsewhere") },
  });
  try {
    const keys = {};
    for (const [name, algorithms] of Object.entries(KEY_TYPES)) keys[name] = await gpg.make(name, algorithms);
    const encrypt = async (text, ...recipients) => (await gpg.run(["-ea", ...recipients], { input: text })).text;
    await context.route("https://mail.google.com/**", (route) =>
      route.fulfill({ contentType: "text/html", body: PAGE }),
    );
    const manager = await openExtensionPage(context, "manager");
    const page = await context.newPage();
    await page.goto("https://mail.google.com/");
    const [reader, editor] = [readerIn(page), page.getByLabel("Draft")];
    const show = async (armor) => {
      await page.locator("pre").evaluate((pre, text) => pre.replaceChildren(text), armor);
      await expectStatus(reader, "This message is for your key in GnuPG");
    };
    const startSigning = async (fingerprint, text) => {
      await editor.fill(text);
      const popup = await openPopup(page);
      await button(popup, "Sign draft").click();
      await popup.getByRole("combobox").selectOption(fingerprint);
      await button(popup, "Confirm").click();
      return popup;
    };

    await test.step("without a host or an agent, the manager says what to do", async () => {
      await manager.bringToFront();
      await button(manager, "Use keys from GnuPG").click();
      await expect(manager.getByRole("alert")).toContainText("Run “sealwax connect”");
      await expectAccessible(manager);
      await succeed(SEALWAX, ["connect"], { env: { ...env, GNUPGHOME: `${home.write("")}/none` } });
      await button(manager, "Try again").click();
      await expect(manager.getByRole("alert")).toContainText("GnuPG's agent does not answer");
    });

    await test.step("the agent's keys are listed and linked", async () => {
      await sealwax("connect");
      await button(manager, "Try again").click();
      await expect(manager.getByRole("dialog").getByRole("checkbox", { checked: true })).toHaveCount(5);
      await expectAccessible(manager);
      await button(manager, "Link keys").click();
      await expect(manager.getByText("5 keys linked")).toBeVisible();
      await page.bringToFront();
    });

    for (const [name, fingerprint] of Object.entries(keys)) {
      await test.step(`${name} opens a mail, and signs a draft that GnuPG verifies`, async () => {
        await show(await encrypt(`For ${name}`, "-r", fingerprint));
        expect(gpg.takePrompts()).toEqual([]);
        await button(reader, "Open with GnuPG").click();
        await expect(reader.getByText(`For ${name}`)).toBeVisible();
        const popup = await startSigning(fingerprint, `From ${name}`);
        await expect(editor).toHaveValue(/BEGIN PGP SIGNATURE/);
        await popup.close();
        const { text, stderr } = await gpg.run(["--decrypt"], { input: await editor.inputValue() });
        expect([text.trim(), /VALIDSIG (\w+)/.exec(stderr)?.[1]]).toEqual([`From ${name}`, fingerprint]);
        expect(gpg.takePrompts()).toHaveLength(2);
      });
    }

    await test.step("a linked key certifies a contact", async () => {
      const peer = gnupg();
      const contact = await peer.exportPublic(await peer.generate("Bob <bob@example.org>")).finally(peer.close);
      await importKeys(context, [contact]);
      await manager.bringToFront();
      await button(contactRow(manager, "Bob"), "Verify").click();
      await button(manager, "They match").click();
      await expect(contactRow(manager, "Bob").getByText("Verified", { exact: true })).toBeVisible();
      expect(gpg.takePrompts()).toEqual([expect.stringContaining("to sign")]);
    });

    await test.step("the search asks for a PIN only on a click, and has the mail that was opened before", async () => {
      const mailPage = await turnOn(context);
      await page.bringToFront();
      await show(await encrypt("Remember me", "-r", keys.ed25519));
      await button(reader, "Open with GnuPG").click();
      await expect(reader.getByText("Remember me")).toBeVisible();
      expect(gpg.takePrompts()).toHaveLength(1);
      await mailPage.bringToFront();
      await button(mailPage, "Open the search with GnuPG").click();
      await expectHits(mailPage, "remember", ["Remember me"]);
      expect(gpg.takePrompts()).toHaveLength(1);
      const old = mail(textPart(await encrypt("From a file", "-r", keys.p256)));
      await mailPage.getByLabel("Add mail files").setInputFiles(asFile(old, "old.eml"));
      await expectHits(mailPage, "file", ["From a file"]);
      expect(gpg.takePrompts()).toHaveLength(1);
      await mailPage.close();
    });

    await test.step("storage holds no secret key, and locking shuts the mail", async () => {
      const { keys: records, session, local } = await manager.evaluate(stored);
      const { secretKeys } = await readKeys(Uint8Array.from(records.flat()));
      expect(secretKeys.flatMap(({ secrets }) => secrets.map(({ state }) => state))).toEqual(Array(10).fill("stub"));
      expect([session.keys, local]).toEqual([{}, {}]);
      await lock(context);
      await page.bringToFront();
      await expectStatus(reader, "This message is for your key in GnuPG");
      expect((await manager.evaluate(stored)).session).toBeUndefined();
    });

    await test.step("a cancelled PIN, a wrong one and a long wait each have their words", async () => {
      await show(await encrypt("At last", "-R", keys.p256, "-R", keys.ed25519));
      await expectAccessible(reader);
      gpg.answer("cancel");
      await button(reader, "Open with GnuPG").click();
      await expectStatus(reader, "The PIN entry was cancelled");
      expect(gpg.takePrompts()).toHaveLength(1);
      gpg.answer("000000");
      await button(reader, "Open with GnuPG").click();
      await expectStatus(reader, "Wrong PIN");
      await expectAccessible(reader);
      gpg.answer("wait");
      await button(reader, "Open with GnuPG").click();
      await expect(reader.getByText(/security key/)).toBeVisible();
      gpg.answer(PIN);
      await expect(reader.getByText("At last")).toBeVisible();
    });

    await test.step("what a closed composer had begun to sign never reaches the page", async () => {
      const composer = composerIn(page);
      async function sign(text) {
        await editor.focus();
        await button(await openPopup(page), "Write privately").click();
        await messageIn(composer).fill(text);
        await button(composer, "Sign only").click();
        await composer.locator("footer").getByRole("combobox").selectOption(keys.ed25519);
        await button(composer, "Confirm").click();
        await expect(composer.getByText(/security key/)).toBeVisible();
      }
      await editor.fill("");
      gpg.answer("wait");
      await sign("The old text");
      await closeWith(composer);
      await sign("The new text");
      gpg.answer(PIN);
      await expectSealed(composer, "Signed, not encrypted");
      await expect(editor).toHaveValue(/\nThe new text\n/);
      await button(composer, "Edit").click();
      await closeWith(composer);
      await expect(editor).toHaveValue("");
    });

    await test.step("a draft outlasts each failure", async () => {
      gpg.answer("cancel");
      const popup = await startSigning(keys.ed25519, "Keep this");
      const again = async (words) => {
        await button(popup, "Confirm").click();
        await expect(popup.getByRole("alert")).toContainText(words);
      };
      await expect(popup.getByRole("alert")).toContainText("The PIN entry was cancelled");
      gpg.answer("000000");
      await again("Wrong PIN");
      rmSync(gpg.home.path("private-keys-v1.d"), { recursive: true });
      await again("GnuPG does not have this key");
      await sealwax("disconnect");
      await again("Sealwax is not connected to GnuPG");
      await expect(editor).toHaveValue("Keep this");
    });
  } finally {
    await context.close();
    await gpg.close();
    home.remove();
  }
});
