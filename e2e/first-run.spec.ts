import { readFileSync } from "node:fs";
import { allowHost, openExtensionPage } from "../scripts/lib/browser.js";
import { readColons } from "../test/certificates/colons.ts";
import { gnupg } from "../test/support/gnupg.ts";
import { expectAccessible } from "./accessibility.ts";
import { expect, test } from "./fixtures.ts";
import { asFile, button, downloaded, opened } from "./sealwax.ts";

const WARNING = "Removing the extension deletes your keys";
const BACKUP = readFileSync(new URL("../background/features/backup/version-1/backup.asc", import.meta.url));

test.use({ keyring: "empty" });

test("a beginner gets from installation to a key that is backed up and tried, and restores an older one", async ({
  context,
}) => {
  const peer = gnupg();
  const listed = async () => readColons((await peer.run(["--with-colons", "--list-secret-keys"])).text);
  const popup = await openExtensionPage(context, "popup");
  const field = popup.getByLabel("Passphrase");

  await test.step("a browser that will not keep the key says so before one is made", async () => {
    await expect(button(popup, "Create key")).toBeVisible();
    await expect(popup.getByText("may not keep your key")).toBeHidden();
    const [worker] = context.serviceWorkers();
    await worker.evaluate(() => Object.assign(navigator.storage, { persist: async () => false }));
    await popup.reload();
    await expect(popup.getByText("may not keep your key")).toBeVisible();
  });

  const passphrase = await test.step("the popup rates a passphrase, suggests one and makes the key", async () => {
    await popup.getByLabel("Name").fill("Ada Lovelace");
    await popup.getByLabel("Email address").fill("ada@example.org");
    await field.fill("Lovelace1815");
    await expect(popup.getByText("Easy to guess")).toBeVisible();
    await button(popup, "Suggest words").click();
    await expect(field).toHaveValue(/^\w+( \w+){5}$/);
    await expect(popup.getByText("Looks strong")).toBeVisible();
    const words = await field.inputValue();
    await expect(popup.getByText(words)).toBeVisible();
    await popup.getByText("Advanced").click();
    await expectAccessible(popup);
    await popup.getByRole("radio", { name: "RSA" }).check();
    await field.press("Enter");
    await expect(popup.getByText("Your key is ready")).toBeVisible({ timeout: 60_000 });
    await popup.reload();
    await expect(popup.getByText(WARNING)).toBeVisible();
    await expectAccessible(popup);
    return words;
  });

  const guide = await opened(context, button(popup, "Finish setting up"));

  await test.step("GnuPG takes the backup, and the warning goes", async () => {
    await button(guide, "Save a backup").click();
    await guide.getByLabel("Passphrase").fill(passphrase);
    await expectAccessible(guide);
    await peer.import((await downloaded(guide, button(guide, "Save backup"))).data, { passphrase });
    expect(await listed()).toMatchObject([{ status: "valid", secret: "+", subkeys: [{ secret: "+" }] }]);
    expect((await peer.run(["--list-keys"])).text).toContain("rsa3072");
    await expect(popup.getByText(WARNING)).toBeHidden();
  });

  await test.step("the revocation certificate revokes the key in GnuPG", async () => {
    await peer.import((await downloaded(guide, button(guide, "Save a revocation certificate"))).data);
    expect(await listed()).toMatchObject([{ status: "revoked" }]);
  });

  await test.step("the practice message opens under the chosen mark", async () => {
    const swatch = guide
      .getByRole("button", { pressed: false })
      .filter({ has: guide.locator(".mark") })
      .nth(2);
    const letters = await swatch.locator(".mark-badge").textContent();
    await swatch.click();
    await expect(popup.getByRole("contentinfo").locator("b")).toHaveText(letters);
    await button(guide, "Open it").click();
    await expect(guide.getByText("It works.")).toBeVisible();
    await expect(guide.getByText(/^Encrypted, signed by .?Ada Lovelace/)).toBeVisible();
    await expect(guide.locator(".status .mark-badge")).toHaveText(letters);
    await expect(guide.getByText("You are all set")).toBeVisible();
    await expect(button(popup, "Finish setting up")).toBeHidden();
    await expectAccessible(guide);
  });

  await test.step("a backup from another browser adds to that, and its site is allowed anew", async () => {
    await guide.getByRole("link", { name: "Backup" }).click();
    await guide.getByLabel("Choose a backup").setInputFiles(asFile(BACKUP));
    const dialog = guide.getByRole("dialog");
    await dialog.getByLabel("Passphrase").fill("rote Tür");
    await button(dialog, "Restore").click();
    await expect(dialog.getByRole("alert")).toContainText("Wrong passphrase");
    await expectAccessible(guide);
    await dialog.getByLabel("Passphrase").fill("grüne Tür");
    await button(dialog, "Restore").click();
    await expect(guide.getByText("It held 1 key of your own. It held 1 contact.")).toBeVisible();
    await expectAccessible(guide);
    await allowHost(context, "http://127.0.0.1:8001");
    await button(guide, "Allow").click();
    await expect(guide.getByText("Enabled")).toBeVisible();
  });

  await test.step("the other key becomes the default, and GnuPG finds both in a backup of everything", async () => {
    await guide.getByRole("link", { name: "Keys" }).click();
    const topKey = popup.getByRole("region", { name: "Your keys" }).getByRole("listitem").first();
    await expect(topKey).toContainText("Ada Lovelace");
    await button(guide, "Use by default").click();
    await expect(topKey).toContainText("Greta");
    await guide.getByRole("link", { name: "Backup" }).click();
    await guide.getByLabel("Passphrase").fill(passphrase);
    const { data: input } = await downloaded(guide, button(guide, "Save everything"));
    const { text } = await peer.run(["--decrypt"], { input, passphrase });
    expect(text.match(/BEGIN PGP PRIVATE KEY BLOCK/g)).toHaveLength(2);
    expect(JSON.parse(text.split("\n\n")[0]).settings.sites).toEqual(["http://127.0.0.1:8001"]);
  });
  await peer.close();
});
