/** What cannot be undone is said beforehand, and what is said of a key is true. */
import { readFileSync } from "node:fs";
import { openExtensionPage } from "../scripts/lib/browser.js";
import { fakedTime } from "../test/certificates/colons.ts";
import { gnupg } from "../test/support/gnupg.ts";
import { expectAccessible } from "./accessibility.ts";
import { expect, test } from "./fixtures.ts";
import { asFile, button, contactRow, downloaded, opened, readerIn } from "./sealwax.ts";

const BACKUP = readFileSync(new URL("../background/features/backup/version-1/backup.asc", import.meta.url));

test("a restore keeps the present settings, offers the backup's, and remembers its site", async ({ context }) => {
  const popup = await openExtensionPage(context, "popup");
  const letters = popup.getByRole("contentinfo").locator("b");
  const mine = await letters.innerText();
  const manager = await openExtensionPage(context, "manager", "#backup");
  await manager.getByLabel("Choose a backup").setInputFiles(asFile(BACKUP));
  await manager.getByRole("dialog").getByLabel("Passphrase").fill("grüne Tür");
  await button(manager, "Restore").click();
  await expect(manager.getByText("The backup is restored")).toBeVisible();
  await expect(manager.getByText(`Now: ${mine}. In the backup: K7Q.`)).toBeVisible();
  await expect(manager.getByText("Now: 1 hour. In the backup: 5 minutes.")).toBeVisible();
  await expect(popup.getByRole("region", { name: "Your keys" }).getByRole("listitem")).toHaveText([/Alice/, /Greta/]);
  await expect(letters).toHaveText(mine);
  await expectAccessible(manager);

  await manager.getByLabel("Personal mark").check();
  await button(manager, "Take the ticked ones from the backup").click();
  await expect(letters).toHaveText("K7Q");
  await manager.getByRole("link", { name: "Settings" }).click();
  await expect(manager.getByLabel("Keys lock again after")).toHaveValue("60");
  await expect(button(manager.getByRole("listitem").filter({ hasText: "127.0.0.1:8001" }), "Allow")).toBeVisible();
});

test("one's own revocation certificate, also from a mail, revokes only after a warning", async ({
  context,
  page,
  gmail,
}) => {
  const manager = await openExtensionPage(context, "manager");
  await manager.getByText("Addresses, expiry and more").click();
  await button(manager, "Change expiry").click();
  await button(manager, "Save").click();
  await expect(manager.getByText("It works until")).toBeVisible();
  const { data } = await downloaded(manager, button(manager, "Save a revocation certificate"));

  await (await gmail([String(data)])).open(page, 0);
  await expect(readerIn(page).getByText("Revokes your own key")).toBeVisible();
  const review = await opened(context, button(readerIn(page), "Review"));
  await expect(review.getByRole("alert")).toContainText("This revokes your own key");
  await expect(button(review, "Import")).toBeDisabled();
  await expectAccessible(review);
  await review.getByLabel("I understand that this cannot be undone").check();
  await button(review, "Import").click();
  await expect(manager.getByText("This key was revoked")).toBeVisible();
  await expect(manager.getByText("It works until")).toBeHidden();
});

test("deleting a key names whom it has verified, and a new key needs a revocation certificate of its own", async ({
  context,
}) => {
  const manager = await openExtensionPage(context, "manager", "#start");
  const step = manager.getByRole("listitem").filter({ hasText: "Keep a revocation certificate" });
  await downloaded(manager, button(step, "Save a revocation certificate"));
  await expect(step.getByText("Done")).toBeVisible();

  await manager.getByRole("link", { name: "Keys" }).click();
  const dialog = manager.getByRole("dialog");
  await button(manager, "Back up secret key").click();
  await expect(dialog).toContainText("easier to guess from the file");
  await button(dialog, "Cancel").click();
  await button(contactRow(manager, "Bob"), "Verify").click();
  await button(dialog, "They match").click();
  await expect(dialog).toBeHidden();
  await button(manager, "Delete").click();
  await expect(dialog).toContainText("1 contact will no longer be verifiedThis key holds your verification of Bob.");
  await expectAccessible(manager);
  await dialog.getByRole("checkbox").check();
  await button(dialog, "Delete key").click();

  await button(manager, "New key").click();
  await dialog.getByLabel("Email address").fill("alice@example.org");
  await dialog.getByLabel("Passphrase").fill("a second start");
  await button(dialog, "Create key").click();
  await expect(dialog).toBeHidden();
  await manager.getByRole("link", { name: "First steps" }).click();
  await expect(button(step, "Save a revocation certificate")).toBeVisible();
  await expect(step.getByText("Done")).toBeHidden();
});

test("the preview of one's own expired key says to renew it, and not to ask its owner", async ({ context }) => {
  const [peer, options] = [gnupg(), { passphrase: "old", args: fakedTime(Date.UTC(2020, 0)), expires: "1y" }];
  const key = await peer.exportSecret(await peer.generate("old@example.org", options), options);
  await peer.close();
  const manager = await openExtensionPage(context, "manager");
  await manager.getByLabel("Import keys").setInputFiles(asFile(key));
  await expect(manager.getByText("This key expired on")).toContainText("you can renew it");
});
