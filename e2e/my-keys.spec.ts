import { openExtensionPage } from "../scripts/lib/browser.js";
import { readColons } from "../test/certificates/colons.ts";
import { gnupg } from "../test/support/gnupg.ts";
import { expectAccessible } from "./accessibility.ts";
import { ALICE, expect, test } from "./fixtures.ts";
import { button, downloaded, PASSPHRASE } from "./sealwax.ts";

const DAY = 86_400_000;
const [HOME, WORK] = [ALICE.address, "alice@work.example"].map((address) => `Alice <${address}>`);

test("GnuPG confirms each change that the manager makes to a key", async ({ context, gpg }) => {
  const manager = await openExtensionPage(context, "manager");
  const popup = await openExtensionPage(context, "popup");
  const myKeys = manager.getByRole("region", { name: "My keys" });
  const dialog = manager.getByRole("dialog");
  const addressRow = (userId) => myKeys.locator("details").getByRole("listitem").filter({ hasText: userId });
  const badge = () => manager.evaluate(() => chrome.action.getBadgeText({}));
  async function submit(label) {
    await expectAccessible(manager);
    await button(dialog, label).click();
    await expect(dialog).toBeHidden();
  }
  async function inGnupg() {
    const { data: input } = await downloaded(manager, button(myKeys, "Export public key"));
    return readColons((await gpg.run(["--with-colons", "--show-keys"], { input })).text)[0];
  }
  await manager.bringToFront();
  await myKeys.getByText("Addresses, expiry and more").click();

  await test.step("addresses", async () => {
    await button(myKeys, "Add an address").click();
    await dialog.getByLabel("Email address").fill("alice@work.example");
    await submit("Add");
    await expect(button(myKeys, "Add an address")).toBeFocused();
    expect((await inGnupg()).userIds).toMatchObject([{ value: HOME }, { value: WORK, status: "valid" }]);
    await button(addressRow(WORK), "Make main").click();
    await expect(addressRow(WORK).getByText("Main", { exact: true })).toBeVisible();
    expect((await inGnupg()).userIds[0].value).toBe(WORK);
    await button(addressRow(HOME), "Revoke").click();
    await submit("Revoke address");
    expect((await inGnupg()).userIds).toMatchObject([{ status: "valid" }, { value: HOME, status: "revoked" }]);
  });

  await test.step("an expiry, its reminder, and renewal by one click in the popup", async () => {
    const day = new Date(Date.now() + 10 * DAY).toLocaleDateString("sv");
    await button(myKeys, "Change expiry").click();
    await dialog.getByLabel("The key expires").selectOption("On a day that I choose");
    await dialog.getByLabel("Last day").fill(day);
    await submit("Save");
    expect((await inGnupg()).expires.toLocaleDateString("sv")).toBe(day);
    await expect(myKeys.getByText("This key expires on")).toBeVisible();
    await expect.poll(badge).toBe("!");
    await expectAccessible(manager);
    await button(popup, "Renew for two years").click();
    await expect(popup.getByText("Renewed until")).toBeVisible();
    expect(Math.round(((await inGnupg()).expires - Date.now()) / DAY)).toBe(730);
    await expect.poll(badge).toBe("");
  });

  await test.step("a new subkey and a new passphrase, with which GnuPG opens old mail", async () => {
    await button(myKeys, "Replace subkey").click();
    await dialog.getByLabel("Passphrase").fill(PASSPHRASE);
    await submit("Replace");
    expect((await inGnupg()).subkeys).toMatchObject([{ status: "revoked" }, { status: "valid", uses: "e" }]);

    await button(myKeys, "Change passphrase").click();
    await dialog.getByLabel("Current passphrase").fill(PASSPHRASE);
    await dialog.getByLabel("New passphrase").fill("a newer one");
    await dialog.getByLabel("Type it again").fill("a newer on");
    await button(dialog, "Save").click();
    await expect(dialog.getByRole("alert")).toContainText("The two passphrases differ");
    await dialog.getByLabel("Type it again").fill("a newer one");
    await submit("Save");

    const [peer, passphrase] = [gnupg(), "a newer one"];
    await button(myKeys, "Back up secret key").click();
    await dialog.getByLabel("Passphrase").fill(passphrase);
    await peer.import((await downloaded(manager, button(dialog, "Save backup"))).data, { passphrase });
    const input = await gpg.armored(["--encrypt", "--recipient", gpg.keys.alice], "To the old subkey");
    expect((await peer.run(["--decrypt"], { input, passphrase })).text).toBe("To the old subkey");
    await peer.close();
  });

  await test.step("revoking a locked key asks for its passphrase", async () => {
    await button(popup, "Lock").click();
    await button(myKeys, "Revoke key").click();
    await dialog.getByLabel("Passphrase").fill("a newer one");
    await dialog.getByLabel("Someone else may have it").check();
    await expect(button(dialog, "Revoke for good")).toBeDisabled();
    await dialog.getByRole("checkbox").check();
    await submit("Revoke for good");
    const { data: input } = await downloaded(manager, button(myKeys, "Export public key"));
    expect((await gpg.run(["--list-packets"], { input })).text).toContain("revocation reason 0x02");
    expect((await inGnupg()).status).toBe("revoked");
  });
});
