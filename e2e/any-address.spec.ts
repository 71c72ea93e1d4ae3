import { readFile } from "node:fs/promises";
import PostalMime from "postal-mime";
import { openExtensionPage, openPopup } from "../scripts/lib/browser.js";
import { gnupg } from "../test/support/gnupg.ts";
import { expectAccessible } from "./accessibility.ts";
import { confirmIn, encrypt, expectRecipients, expectSealed, typeSharedPassword, writePrivately } from "./composer.ts";
import { BOB, CAROL, expect, test } from "./fixtures.ts";
import { Installation } from "./installation.ts";
import { SITES } from "./outgoing.ts";
import { asFile, button, contactRow, downloaded, importKeys, opened, PASSPHRASE } from "./sealwax.ts";

const TEAM = "team@lists.example";
const TEXT = "The key is under the mat.";

const rulesIn = (manager) => manager.getByRole("region", { name: "Lists, aliases and domains" });

async function tick(manager, names) {
  const dialog = manager.getByRole("dialog");
  for (const name of names) await dialog.getByRole("checkbox", { name: new RegExp(`^${name}`) }).click();
  await button(dialog, "Save").click();
}

async function choose(manager, target, names) {
  await button(manager, "Choose keys").click();
  await manager.getByLabel("Address or domain").fill(target);
  await tick(manager, names);
  await expect(manager.getByRole("dialog")).toHaveCount(0);
}

/** Whether a GnuPG that has only this secret key, or this password, finds the text in a mail. */
async function opens(raw, gpg, { key, passphrase }) {
  const { text } = await PostalMime.parse(raw);
  const [input] = /-----BEGIN PGP MESSAGE.*?END PGP MESSAGE-----/s.exec(text?.includes("BEGIN") ? text : raw);
  const reader = gnupg();
  if (key) await reader.import(await gpg.exportSecret(key));
  return (await reader.attempt(["--decrypt"], { input, passphrase }).finally(reader.close)).text.includes(TEXT);
}

for (const [name, enter] of Object.entries(SITES)) {
  test(`${name}: a list's mail goes to the keys chosen for it, and a domain's to those for the domain`, async ({
    context,
    page,
    roundcube,
    gpg,
  }) => {
    await importKeys(context, [await gpg.exportPublic(gpg.keys.carol)]);
    const site = await enter({ context, page, roundcube });
    const readers = (raw) => Promise.all([gpg.keys.bob, gpg.keys.carol].map((key) => opens(raw, gpg, { key })));
    await site.compose(TEAM);
    let composer = await writePrivately(page, TEXT);
    await expectRecipients(composer, [/team.*No key/]);

    const manager = await opened(context, button(composer, "Choose keys"));
    await expect(manager.getByLabel("Address or domain")).toHaveValue(TEAM);
    await expect(manager.getByRole("checkbox")).toHaveCount(3);
    await expect(manager.getByRole("checkbox", { checked: true })).toHaveCount(0);
    await expectAccessible(manager);
    await tick(manager, ["Bob", "Carol"]);
    await choose(manager, "Lists.Example", ["Carol"]);
    await expect(rulesIn(manager).getByRole("listitem")).toHaveText([/^@lists.example Carol/, /^team@.* Bob, Carol/]);
    await expectAccessible(manager);

    await page.bringToFront();
    await expectRecipients(composer, [/team.*Your choice.*Bob, Carol/]);
    await expectAccessible(composer);
    await encrypt(composer);
    expect(await page.content()).not.toContain("Carol");
    expect(await readers(await site.send())).toEqual([true, true]);

    await site.compose("Anyone@LISTS.example");
    composer = await writePrivately(page, TEXT);
    await expectRecipients(composer, [/anyone.*Your choice.*Carol$/i]);
    await encrypt(composer);
    expect(await readers(await site.send())).toEqual([false, true]);
  });

  test(`${name}: a chosen key that is revoked or deleted holds the mail until the user takes it out`, async ({
    context,
    page,
    roundcube,
    gpg,
  }) => {
    const dora = await gpg.generate(`Dora <dora.${name}@example.org>`);
    await importKeys(context, [await gpg.exportPublic(gpg.keys.carol), await gpg.exportPublic(dora)]);
    const manager = await openExtensionPage(context, "manager");
    await choose(manager, TEAM, ["Bob", "Carol", "Dora"]);
    await page.bringToFront();
    const site = await enter({ context, page, roundcube });
    await site.compose(TEAM);
    const composer = await writePrivately(page, TEXT);
    await expectRecipients(composer, [/Your choice.*Bob, Carol, Dora/]);

    const revocation = await readFile(gpg.home.path(`openpgp-revocs.d/${dora}.rev`), "utf8");
    await gpg.import(revocation.replace(":-----BEGIN", "-----BEGIN"));
    await manager.getByLabel("Import keys").setInputFiles(asFile(await gpg.exportPublic(dora)));
    await button(manager, "Import").click();
    await button(contactRow(manager, "Carol"), "Details").click();
    await button(manager.getByRole("dialog"), "Delete").click();
    await expect(manager.getByText(/You chose it for.*team@lists.example/)).toBeVisible();
    await button(manager, "Delete key").click();
    const causes = /Carol.? was deleted.*Dora.? is revoked/;
    await expect(rulesIn(manager).getByText(causes)).toBeVisible();
    await manager.close();

    await expectRecipients(composer, [/team.*Key not usable/]);
    await expect(composer.getByText(causes)).toBeVisible();
    await button(composer, "Encrypt").click();
    await expect(composer.getByText("Nothing was encrypted")).toBeVisible();

    const changing = await opened(context, button(composer, "Change keys"));
    await tick(changing, ["Dora"]);
    await expect(changing.getByText("A ticked key cannot be used")).toBeVisible();
    await tick(changing, [".?Carol"]);
    await expectRecipients(composer, [/Your choice.*Bob$/]);
    await changing.close();
    await encrypt(composer);
    const raw = await site.send();
    const keys = [gpg.keys.bob, gpg.keys.carol, dora];
    expect(await Promise.all(keys.map((key) => opens(raw, gpg, { key })))).toEqual([true, false, false]);
  });

  test(`${name}: a shared password is rated, typed twice, and shown beside those whom it serves`, async ({
    context,
    page,
    roundcube,
    gpg,
  }) => {
    const site = await enter({ context, page, roundcube });
    await site.compose([BOB.address, CAROL.address]);
    const composer = await writePrivately(page, TEXT);
    const window = await opened(context, button(composer, "Use a shared password"));
    await window.getByLabel("Shared password").fill(CAROL.address);
    await expect(window.getByText("Easy to guess")).toBeVisible();
    await button(window, "Suggest words").click();
    await expect(window.getByText("Looks strong")).toBeVisible();
    const passphrase = await window.getByLabel("Shared password").inputValue();
    await window.getByLabel("Type it again").fill(`${passphrase}.`);
    await button(window, "Confirm").click();
    await expect(window.getByText("The two passwords differ")).toBeVisible();
    await expectAccessible(window);
    await typeSharedPassword(window, passphrase);
    await confirmIn(window);
    await expectSealed(composer);
    await expectRecipients(composer, [/bob.*Known/, /carol.*Shared password/]);

    // A key that comes afterwards is not one that this mail was encrypted to.
    await importKeys(context, [await gpg.exportPublic(gpg.keys.carol)]);
    await expectRecipients(composer, [/bob.*Known/, /carol.*Shared password/]);
    const raw = await site.send();
    expect(await opens(raw, gpg, { passphrase })).toBe(true);
    expect(await opens(raw, gpg, { key: gpg.keys.bob })).toBe(true);
  });

  test(`${name}: contacts are completed in the composer and the popup, and the page sees none of it`, async ({
    context,
    page,
    roundcube,
    gpg,
  }) => {
    const ann = await gpg.generate(`Ånn Boström <ann.${name}@example.net>`);
    await importKeys(context, [await gpg.exportPublic(ann)]);
    const site = await enter({ context, page, roundcube });
    await site.compose([]);
    const composer = await writePrivately(page, TEXT);
    const field = composer.getByRole("combobox", { name: "Recipients' addresses" });
    await field.pressSequentially("bo");
    const options = composer.getByRole("listbox", { name: "Contacts" }).getByRole("option");
    await expect(options).toHaveText([/^ann.*Ånn Boström$/, `${BOB.address} Bob`]);
    await expectAccessible(composer);
    expect(await page.content()).not.toMatch(/Boström|bob@/);
    await field.press("ArrowDown");
    await field.press("Enter");
    await field.pressSequentially("ann b");
    await options.click();
    await expectRecipients(composer, [/bob.*Known/, /ann.*Known/]);
    await encrypt(composer);
    const armor = await (name === "Roundcube"
      ? page.locator("[name=_pgpmime]").inputValue()
      : page.getByRole("textbox", { includeHidden: true }).filter({ hasText: "BEGIN PGP" }).innerText());
    expect(await opens(`\n${armor}`, gpg, { key: ann })).toBe(true);

    await page.reload();
    await site.compose([]);
    await page.keyboard.type(TEXT);
    const popup = await openPopup(page);
    await button(popup, "Encrypt draft").click();
    await popup.getByLabel("Recipients' addresses").pressSequentially("bob");
    await popup.getByRole("option", { name: BOB.address }).click();
    await expectRecipients(popup, [/bob.*Known/]);
  });
}

test("a choice is checked, comes back from a backup, and can be removed", async ({ context, hosts }) => {
  const manager = await openExtensionPage(context, "manager");
  await choose(manager, TEAM, ["Bob"]);
  await button(manager, "Choose keys").click();
  for (const [target, names, error] of [
    ["two@a.example, b.example", [], "neither an address nor a domain"],
    [TEAM.toUpperCase(), [], "No key is ticked"],
    [TEAM.toUpperCase(), ["Alice"], "already chosen keys"],
  ]) {
    await manager.getByLabel("Address or domain").fill(target);
    await tick(manager, names);
    await expect(manager.getByRole("alert")).toContainText(error);
  }
  const saving = await openExtensionPage(context, "manager", "#backup");
  await saving.getByLabel("Passphrase").fill(PASSPHRASE);
  const { data } = await downloaded(saving, button(saving, "Save everything"));

  const other = new Installation(hosts.args);
  try {
    const restoring = await openExtensionPage(await other.start(), "manager", "#backup");
    await restoring.getByLabel("Choose a backup").setInputFiles(asFile(data));
    await restoring.getByLabel("Passphrase").last().fill(PASSPHRASE);
    await button(restoring, "Restore").click();
    await expect(restoring.getByText("The backup is restored")).toBeVisible();
    await restoring.getByRole("link", { name: "Keys", exact: true }).click();
    await expect(rulesIn(restoring).getByRole("listitem")).toHaveText([/^team@lists.example Bob/]);
    await button(restoring, "Remove").click();
    await button(restoring.getByRole("dialog"), "Remove").click();
    await expect(rulesIn(restoring).getByRole("listitem")).toHaveCount(0);
    await expect(contactRow(restoring, "Bob")).toBeVisible();
  } finally {
    await other.remove();
  }
});
