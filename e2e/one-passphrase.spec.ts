/** A key has one passphrase, and each window says which one it wants. */
import { openExtensionPage } from "../scripts/lib/browser.js";
import { gnupg } from "../test/support/gnupg.ts";
import { expectAccessible } from "./accessibility.ts";
import { ALICE, BOB, expect, test } from "./fixtures.ts";
import {
  asFile,
  button,
  downloaded,
  expectStatus,
  importKeys,
  lock,
  opened,
  PASSPHRASE,
  readerIn,
  unlock,
} from "./sealwax.ts";

test.use({ keyring: "locked" });

async function startChange(manager, next) {
  await button(manager, "Change passphrase").click();
  const dialog = manager.getByRole("dialog");
  await dialog.getByLabel("Current passphrase").fill(PASSPHRASE);
  await dialog.getByLabel("New passphrase").fill(next);
  await dialog.getByLabel("Type it again").fill(next);
  await button(dialog, "Save").click();
  return dialog;
}

async function expectRefused(context, passphrase) {
  const popup = await openExtensionPage(context, "popup");
  await popup.getByLabel("Passphrase").fill(passphrase);
  await button(popup, "Unlock").click();
  await expect(popup.getByRole("alert")).toContainText("Wrong passphrase");
  await popup.close();
}

async function addWorkKey(context) {
  const [peer, options] = [gnupg(), { passphrase: "for work" }];
  const fingerprint = await peer.generate("Alice <alice@work.example>", options);
  await importKeys(context, [await peer.exportSecret(fingerprint, options)]);
  const { text: mail } = await peer.run(["--armor", "--encrypt", "--recipient", fingerprint], { input: "For work" });
  await peer.close();
  return mail;
}

test("a subkey that GnuPG added under the old passphrase does not bring that back", async ({
  context,
  page,
  gpg,
  gmail,
}) => {
  const [peer, options] = [gnupg(), { passphrase: PASSPHRASE }];
  await peer.import(await gpg.exportSecret(gpg.keys.alice, options), options);
  await peer.run(["--quick-add-key", gpg.keys.alice, "cv25519", "encr"], options);
  const update = await peer.exportSecret(gpg.keys.alice, options);
  const encrypting = ["--armor", "--trust-model", "always", "--encrypt", "--recipient", gpg.keys.alice];
  const { text: mail } = await peer.run(encrypting, { input: "To the new subkey" });
  await peer.close();

  const manager = await openExtensionPage(context, "manager");
  await manager.getByText("Addresses, expiry and more").click();
  await expect(await startChange(manager, "the new one")).toBeHidden();
  await manager.getByLabel("Import keys").setInputFiles(asFile(update));
  await manager.getByLabel("Current passphrase").fill("the new one");
  await button(manager, "Import").click();
  await expect(manager.getByRole("alert")).toContainText("The other passphrase is wrong");
  await expectAccessible(manager);
  await manager.getByLabel("The key's passphrase in the file").fill(PASSPHRASE);
  await button(manager, "Import").click();
  await expect(manager.getByText("0 keys added, 1 updated")).toBeVisible();

  await expectRefused(context, PASSPHRASE);
  await unlock(context, "the new one");
  await (await gmail([mail])).open(page, 0);
  await expect(readerIn(page).getByText("To the new subkey")).toBeVisible();
});

test("“Cancel” during “Change passphrase” keeps the old one", async ({ context }) => {
  const manager = await openExtensionPage(context, "manager");
  await manager.getByText("Addresses, expiry and more").click();
  // The work is held at its start, so that the click is in time on any machine.
  await manager.evaluate(
    () =>
      new Promise((held) => {
        navigator.locks.request("keys", () => new Promise((release) => held(void Object.assign(window, { release }))));
      }),
  );
  const dialog = await startChange(manager, "the new one");
  await button(dialog, "Cancel").click();
  await manager.evaluate("release()");
  await expect(dialog).toBeHidden();
  await manager.evaluate(() => navigator.locks.request("keys", () => {}));
  await expectRefused(context, "the new one");
  await unlock(context);
});

test("the unlock window names the key that a mail needs, and stays after another key's passphrase", async ({
  context,
  page,
  gmail,
}) => {
  await (await gmail([await addWorkKey(context)])).open(page, 0);
  const prompt = await opened(context, button(readerIn(page), "Unlock"));
  await expect(prompt.getByRole("main")).toContainText("This needs your key:alice@work.example");
  await expect(prompt.getByRole("main")).not.toContainText(ALICE.address);
  await prompt.getByLabel("Passphrase").fill(PASSPHRASE);
  await button(prompt, "Unlock").click();
  await expect(prompt.getByText("That was the passphrase of another of your keys")).toBeVisible();
  await expectAccessible(prompt);
  await prompt.getByLabel("Passphrase").fill("for work");
  await Promise.all([prompt.waitForEvent("close"), button(prompt, "Unlock").click()]);
  await expect(readerIn(page).getByText("For work")).toBeVisible();
});

test("mail for a key and a password offers both, and the password window keeps its mail", async ({
  context,
  page,
  gpg,
  gmail,
}) => {
  const both = ["--symmetric", "--encrypt", "--recipient", gpg.keys.alice];
  const site = await gmail([await gpg.armored(both, "Either way", { passphrase: "open sesame" }), "An ordinary mail"]);
  await site.open(page, 0);
  await expect(button(readerIn(page), "Unlock")).toBeVisible();
  const prompt = await opened(context, button(readerIn(page), "Enter password"));
  await expect(prompt.getByText(`The mail from ${BOB.address}`)).toBeVisible();
  await site.open(page, 1);
  await expect(page.locator("iframe[data-sealwax]")).toHaveCount(0);
  await prompt.getByLabel("Password").fill("open sesame");
  await Promise.all([prompt.waitForEvent("close"), button(prompt, "Open message").click()]);
  await site.open(page, 0);
  await expect(readerIn(page).getByText("Either way")).toBeVisible();
  await lock(context);
  await expectStatus(readerIn(page), "Your key is locked");
});

test("a backup of two keys with two passphrases warns of GnuPG, and asks for the second", async ({ context }) => {
  const mail = await addWorkKey(context);
  await unlock(context, "for work");
  const manager = await openExtensionPage(context, "manager", "#backup");
  await manager.getByLabel("Passphrase").fill(PASSPHRASE);
  await downloaded(manager, button(manager, "Save everything"));
  await expect(manager.getByText("Sealwax can restore all of this file, but GnuPG cannot")).toBeVisible();
  await expectAccessible(manager);
  await manager.getByLabel("Passphrase of alice@work.example").fill("for work");
  const { data: input } = await downloaded(manager, button(manager, "Save again"));
  await expect(manager.getByText("but GnuPG cannot")).toBeHidden();

  const peer = gnupg();
  const keys = await peer.run(["--decrypt"], { input, passphrase: PASSPHRASE });
  expect((await peer.import(keys.stdout)).stderr).toContain("secret keys imported: 2");
  expect((await peer.run(["--decrypt"], { input: mail, passphrase: "for work" })).text).toBe("For work");
  await peer.close();
});
