import { readFileSync } from "node:fs";
import { openExtensionPage } from "../scripts/lib/browser.js";
import { EXPORTS } from "../test/support/exports.ts";
import { gnupg } from "../test/support/gnupg.ts";
import { expectAccessible } from "./accessibility.ts";
import { closeWith, encrypt, expectMessage, writePrivately } from "./composer.ts";
import { ALICE, BOB, expect, test } from "./fixtures.ts";
import { Installation } from "./installation.ts";
import { serveGmail } from "./replicas/gmail.ts";
import { asFile, button, downloaded, opened, PASSPHRASE, readerIn, unlock } from "./sealwax.ts";

const stored = (name) => readFileSync(new URL(`../background/features/backup/version-1/${name}`, import.meta.url));

async function alreadyHaveKey(context, files) {
  const popup = await openExtensionPage(context, "popup");
  const manager = await opened(context, button(popup, "I already have a key"));
  await expect(manager.getByText("Your FlowCrypt Backup")).toBeVisible();
  await expectAccessible(manager);
  await manager.getByLabel("Import keys").setInputFiles(files);
  return manager;
}

async function restoreIn(manager, passphrase) {
  await manager.getByRole("dialog").getByLabel("Passphrase").fill(passphrase);
  await button(manager, "Restore").click();
  await expect(manager.getByText("The backup is restored")).toBeVisible();
}

test.describe("at first start", () => {
  test.use({ keyring: "empty" });

  test("one door takes a backup, every program's export and junk at once, and each key opens its mail", async ({
    context,
    page,
    gmail,
  }) => {
    test.slow();
    const peer = gnupg();
    const all = [];
    for (const make of Object.values(EXPORTS)) all.push(await make(peer));
    const forgotten = (await peer.run(["--symmetric"], { input: "A letter", passphrase: "forgotten" })).stdout;
    await peer.close();
    const manager = await alreadyHaveKey(context, [
      ...all.map(({ content, name }) => asFile(content, name)),
      asFile(stored("backup.asc"), "backup.asc"),
      asFile(stored("backup.asc"), "copy.asc"),
      asFile(forgotten, "letter.gpg"),
      asFile("%PDF-1.7", "letter.pdf"),
    ]);

    await test.step("backups come first, and one may be passed over", async () => {
      await restoreIn(manager, "grüne Tür");
      await expect(manager.getByRole("dialog")).toContainText("copy.asc");
      await button(manager, "Cancel").click();
      await expect(manager.getByText("copy.asc was not restored.")).toBeVisible();
    });

    await test.step("each locked file asks for its code, and each other is accounted for", async () => {
      await expect(manager.getByText("keyring_all.asc: 2 keys")).toBeVisible();
      await expect(manager.getByRole("alert")).toContainText("letter.pdf: It seems to be a PDF");
      await expectAccessible(manager);
      for (const { name, code } of all.filter((one) => one.code)) {
        const form = manager.locator("form").filter({ hasText: name });
        await form.getByLabel(/Setup code|Password/).fill(code);
        await button(form, "Open file").click();
        await expect(manager.getByText(`${name}: `)).toBeVisible();
      }
      await manager.getByLabel("Passphrase", { exact: true }).fill("chosen");
      await button(manager, "Import").click();
      await expect(manager.getByText("9 keys added")).toBeVisible();
      await expect(manager.getByText("letter.gpg stayed locked, and was left out.")).toBeVisible();
      await expect(manager.getByText("The backup is restored")).toBeVisible();
    });

    all.push({ passphrase: "grüne Tür", mail: String(stored("to-greta.asc")), text: "For Greta" });
    for (const { passphrase } of all) await unlock(context, passphrase);
    const site = await gmail(all.map(({ mail }) => mail));
    await page.bringToFront();
    for (const [i, { text }] of all.entries()) {
      await site.open(page, i);
      await expect(readerIn(page).getByText(text)).toBeVisible();
    }
  });
});

test("a draft with its file goes on to a second browser, and the key in a setup message to GnuPG", async ({
  context,
  page,
  gmail,
  gpg,
  hosts,
}) => {
  test.slow();
  await (await gmail([])).compose(page, { to: BOB.address });
  const composer = await writePrivately(page, "Begun at home");
  await composer.getByLabel("Attach files").setInputFiles(asFile("The plans", "plans.txt"));
  await expect(composer.getByText("plans.txt")).toBeVisible();
  await expect(composer.getByText("Draft saved")).toBeVisible();
  await closeWith(composer);
  const manager = await openExtensionPage(context, "manager");

  await test.step("the setup message", async () => {
    await button(manager, "Copy to a phone").click();
    await manager.getByLabel("Passphrase").fill(PASSPHRASE);
    await button(manager, "Make a setup message").click();
    const code = (await manager.getByText(/^\d{4}-\d{4}-/).innerText()).replace(/\s/g, "");
    await expectAccessible(manager);
    const phone = gnupg();
    for (const name of ["Save as a key file", "Save as a mail"]) {
      const { data: input } = await downloaded(manager, button(manager, name));
      await phone.import((await phone.run(["--decrypt"], { input, passphrase: code })).stdout);
    }
    expect((await phone.attempt(["--decrypt"], { input: await gpg.fromBob("On the way") })).text).toBe("On the way");
    await phone.close();
    await button(manager, "Close").click();
  });

  await manager.getByRole("link", { name: "Mail", exact: true }).click();
  await manager.getByLabel("Remember mail that I open").check();
  await expect(manager.getByLabel("Search mail")).toBeEnabled();
  await manager.getByRole("link", { name: "Backup", exact: true }).click();
  await manager.getByLabel("Passphrase").fill(PASSPHRASE);
  const { data } = await downloaded(manager, button(manager, "Save everything"));

  const second = new Installation(hosts.args);
  try {
    const there = await second.start();
    const door = await alreadyHaveKey(there, asFile(data));
    await restoreIn(door, PASSPHRASE);
    await expect(door.getByText("It held 1 saved draft.")).toBeVisible();
    await expectAccessible(door);
    await button(door.getByRole("listitem").filter({ hasText: "Remember mail" }), "Turn on").click();
    await expect(door.getByText("Enabled")).toBeVisible();
    await door.getByRole("link", { name: "Mail", exact: true }).click();
    await expect(door.getByLabel("Remember mail that I open")).toBeChecked();
    await unlock(there);
    const [site, tab] = [
      await serveGmail(there, { account: ALICE.address, messages: [], hosts }),
      await there.newPage(),
    ];
    await site.compose(tab, { to: BOB.address });
    const resumed = await writePrivately(tab);
    await expectMessage(resumed, "Begun at home");
    await encrypt(resumed);
    expect((await gpg.open((await site.send(tab)).files[0].data)).text).toBe("The plans");
  } finally {
    await second.remove();
  }
});
