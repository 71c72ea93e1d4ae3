import { cpSync } from "node:fs";
import { EXTENSION, enableSite, openExtensionPage } from "../scripts/lib/browser.js";
import { gnupg } from "../test/support/gnupg.ts";
import { scratch } from "../test/support/process.ts";
import { expectAccessible } from "./accessibility.ts";
import { ALICE, BOB, expect, test } from "./fixtures.ts";
import { serveGmail } from "./replicas/gmail.ts";
import { button, downloaded, expectStatus, importKeys, PASSPHRASE, protectDraft, readerIn, unlock } from "./sealwax.ts";

const row = (manager, text) => manager.getByRole("listitem").filter({ hasText: text });

test.describe("a new installation", () => {
  test.use({ keyring: "empty" });

  test("a key from the popup works in GnuPG, a GnuPG key works here, and both outlast a restart and a move", async ({
    context,
    installation,
  }) => {
    const popup = await openExtensionPage(context, "popup");
    await popup.getByLabel("Name").fill("Dörte <b>");
    await popup.getByLabel("Email address").fill("doerte@example.org");
    await popup.getByLabel("Passphrase").fill("another passphrase");
    await button(popup, "Create key").click();
    await expect(popup.getByRole("alert")).toContainText("A name cannot hold < or >");
    await popup.getByLabel("Name").fill("Dörte");
    await button(popup, "Create key").click();
    await button(popup, "Save a backup").click();
    await popup.getByLabel("Passphrase").fill("another passphrase");
    const firstBackup = await downloaded(popup, button(popup, "Save backup"));
    expect(String(firstBackup.data)).toContain("BEGIN PGP PRIVATE KEY BLOCK");
    await button(popup, "Copy my public key").click();
    await expect(popup.getByText("Copied.")).toBeVisible();
    const pasted = await context.newPage();
    await pasted.setContent("<textarea></textarea>");
    await pasted.getByRole("textbox").press("ControlOrMeta+V");
    const peer = gnupg();
    const { stderr } = await peer.import(await pasted.getByRole("textbox").inputValue());
    const fingerprint = /IMPORT_OK 1 (\w+)/.exec(stderr)[1];
    const toDoerte = await peer.run(
      ["--armor", "--trust-model", "always", "--encrypt", "--recipient", "Dörte <doerte@example.org>"],
      { input: "For Dörte" },
    );

    // An RSA key under GnuPG's own protection, imported without its passphrase.
    const rsa = await peer.generate("Rita <rita@example.org>", { algorithm: "default", passphrase: PASSPHRASE });
    await importKeys(context, [await peer.exportSecret(rsa, { passphrase: PASSPHRASE })]);
    const toRita = await peer.run(["--armor", "--encrypt", "--recipient", rsa], { input: "For Rita" });

    const elsewhere = scratch();
    cpSync(EXTENSION, elsewhere.folder, { recursive: true });
    const restarted = await installation.start({ extension: elsewhere.folder });
    const page = await restarted.newPage();
    const messages = [toDoerte, toRita].map(({ text }) => ({ from: BOB, subject: "Hallo", text }));
    const site = await serveGmail(restarted, { account: "doerte@example.org", messages, thread: true });
    await site.open(page, 0);
    await expectStatus(readerIn(page, 0), "Your key is locked");
    await unlock(restarted, "another passphrase");
    await expect(readerIn(page, 0).getByText("For Dörte")).toBeVisible();
    await expectStatus(readerIn(page, 1), "Your key is locked");
    await unlock(restarted, PASSPHRASE.normalize("NFD"));
    await expect(readerIn(page, 1).getByText("For Rita")).toBeVisible();

    for (const signer of [fingerprint, rsa]) {
      await site.compose(page, { to: BOB.address, subject: "Hallo", text: "From me" });
      await protectDraft(page, "Sign", (review) =>
        signer === rsa ? review.getByLabel("Signed as").selectOption(rsa) : undefined,
      );
      expect((await peer.run(["--verify"], { input: (await site.send(page)).text })).stderr).toContain(
        `VALIDSIG ${signer}`,
      );
    }

    const manager = await openExtensionPage(restarted, "manager");
    await button(row(manager, "Dörte"), "Back up secret key").click();
    await manager.getByLabel("Passphrase").fill("not the one");
    await button(manager, "Save backup").click();
    await expect(manager.getByRole("alert")).toContainText("Wrong passphrase");
    await manager.getByLabel("Passphrase").fill("another passphrase");
    const backup = await downloaded(manager, button(manager, "Save backup"));
    expect(backup.name).toContain("SECRET");
    await peer.import(backup.data, { passphrase: "another passphrase" });
    expect((await peer.attempt(["--decrypt"], { input: toDoerte.text, passphrase: "wrong" })).status).not.toBe(0);
    expect((await peer.run(["--decrypt"], { input: toDoerte.text, passphrase: "another passphrase" })).text).toBe(
      "For Dörte",
    );
    await peer.close();
    elsewhere.remove();
  });
});

test("deleting a secret key takes a confirmation, its mail then stays shut, and a new key can be made", async ({
  context,
  page,
  gpg,
  gmail,
}) => {
  await (await gmail([await gpg.fromBob("Soon gone")])).open(page, 0);
  await expect(readerIn(page).getByText("Soon gone")).toBeVisible();
  const manager = await openExtensionPage(context, "manager");
  await button(row(manager, ALICE.address), "Delete").click();
  await expect(manager.getByText("becomes unreadable for good")).toBeVisible();
  await expect(button(manager, "Delete key")).toBeDisabled();
  await expect(manager.getByRole("dialog")).toContainText("saved drafts");
  await expectAccessible(manager);
  await manager.getByRole("checkbox").check();
  await button(manager, "Delete key").click();
  await expect(manager.getByText("You have no key yet")).toBeVisible();
  await expectAccessible(manager);
  await expectStatus(readerIn(page), "You don't have the key");
  await expect(row(manager, BOB.address)).toBeVisible();

  await manager.getByRole("link", { name: "First steps" }).click();
  await expect(button(manager, "Create key")).toBeVisible();
  await expectAccessible(manager);
  await manager.goBack();
  await button(manager, "New key").click();
  await manager.getByLabel("Email address").fill(ALICE.address);
  await manager.getByLabel("Passphrase").fill(PASSPHRASE);
  await expectAccessible(manager);
  await button(manager, "Create key").click();
  await expect(button(manager, "Save a backup")).toBeVisible();
});

test("an enabled site stays enabled after a restart, and no other port of its host is", async ({
  page,
  installation,
  gpg,
}) => {
  const html = `<pre>${await gpg.clearsign("Hello")}</pre>`;
  const visit = async (tab, url) => {
    await tab.route(url, (route) => route.fulfill({ contentType: "text/html", body: html }));
    await tab.goto(url);
  };
  await visit(page, "http://127.0.0.1:8001/");
  await enableSite(page);

  const restarted = await installation.start();
  const [enabled, other] = [await restarted.newPage(), await restarted.newPage()];
  await visit(other, "http://127.0.0.1:8002/");
  await visit(enabled, "http://127.0.0.1:8001/");
  await expectStatus(readerIn(enabled), /signed by Bob/);
  await expect(other.getByText("BEGIN PGP SIGNED MESSAGE")).toBeVisible();
  await expect(other.locator("iframe")).toHaveCount(0);
});
