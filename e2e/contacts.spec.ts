import { openExtensionPage } from "../scripts/lib/browser.js";
import { gnupg } from "../test/support/gnupg.ts";
import { expectAccessible } from "./accessibility.ts";
import { BOB, expect, test } from "./fixtures.ts";
import { asFile, button, contactRow, downloaded, expectStatus, readerIn } from "./sealwax.ts";

test("contacts are searched, verified, vouched for by an introducer, replaced, looked back on and deleted", async ({
  context,
  page,
  gpg,
  gmail,
}) => {
  const peer = gnupg();
  const at = (day) => ["--faked-system-time", `${day}T120000!`];
  const admin = await peer.generate("Admin <admin@corp.example>");
  const sam = await peer.generate("Sämi <sam@corp.example>", { expires: "1y", args: at("20200110") });
  const lapsed = await peer.exportPublic(sam);
  await peer.run([...at("20220310"), "--quick-set-expire", sam, "never"]);
  await peer.run(["--local-user", admin, "--quick-sign-key", sam]);
  const newBob = await peer.generate(`Bob <${BOB.address}>`);
  const text = (await peer.run(["--local-user", sam, "--clearsign"], { input: "Hello" })).text;
  await (await gmail([{ text, from: { name: "Sam", address: "sam@corp.example" } }])).open(page, 0);

  const manager = await openExtensionPage(context, "manager");
  const dialog = manager.getByRole("dialog").last();
  const rows = manager.getByRole("region", { name: "Contacts" }).getByRole("listitem");
  await manager
    .getByLabel("Import keys")
    .setInputFiles([asFile(lapsed), asFile((await peer.run(["--export"])).stdout)]);
  await peer.close();

  await test.step("a changed key is flagged in the import and the list, and is used once it is chosen", async () => {
    await expect(manager.getByText(`You already have a different key for ${BOB.address}`)).toBeVisible();
    await button(manager, "Import").click();
    await expect(rows.filter({ hasText: "Key changed" })).toContainText(newBob.slice(-4));
    await expectAccessible(manager);
    await button(manager, "Review").click();
    const rivals = dialog.getByRole("listitem").getByRole("listitem");
    await expect(rivals).toHaveText([/Another key.*In use/, /This key.*Key changed/]);
    await expectAccessible(manager);
    await button(dialog, "Use it instead").click();
    await expect(rivals.first()).toHaveText(/This key.*In use/);
    await expect(manager.getByText("Key changed")).toHaveCount(0);
    await manager.keyboard.press("Escape");
  });

  await test.step("search", async () => {
    const search = manager.getByLabel("Search contacts");
    await search.fill("sami");
    await expect(rows).toHaveText([/sam@corp.example/]);
    await search.fill(gpg.keys.bob.slice(-16));
    await expect(manager.getByText("1 of 4 contacts")).toBeVisible();
    await search.fill("nobody");
    await expect(manager.getByText("No contact has that name")).toBeVisible();
    await search.clear();
  });

  await test.step("a verified introducer's word reaches the reader", async () => {
    await expectStatus(readerIn(page), /signed by Sämi.*not verified/i);
    await button(contactRow(manager, "Admin"), "Verify").click();
    await expect(dialog).toContainText(admin.replace(/.{4}(?!$)/g, "$& "));
    await expectAccessible(manager);
    await button(dialog, "They match").click();
    await button(contactRow(manager, "Admin"), "Details").click();
    await dialog.getByText("Trust as an introducer").click();
    await expect(dialog.getByLabel("Domain")).toHaveValue("corp.example");
    await button(dialog, "Trust for this domain").click();
    await expect(dialog).toContainText("Vouches for addresses at corp.example");
    await expectAccessible(manager);
    await button(dialog, "Close").click();
    await expect(button(contactRow(manager, "Admin"), "Details")).toBeFocused();
    await expectStatus(readerIn(page), "The key is verified.");
  });

  await test.step("the timeline, and the key as it stood on a day", async () => {
    await button(contactRow(manager, "Sämi"), "Details").click();
    await expect(dialog).toContainText("Verified by Admin");
    const exported = await downloaded(manager, button(dialog, "Export public key"));
    expect((await gpg.run(["--with-colons", "--show-keys"], { input: exported.data })).text).toContain(sam);
    await button(dialog, "History").click();
    await expect(dialog.getByRole("list", { name: "Timeline" }).getByRole("listitem")).toHaveText([
      /2020.*Made\. Good until .*2021/,
      /2021.*Expired/,
      /2022.*Renewed by its owner\. It no longer expires/,
      /Verified by the introducer Admin/,
    ]);
    await dialog.getByLabel("Show it as it stood on").fill("2021-06-01");
    await expect(dialog.getByRole("status")).toContainText("good for neither encrypting nor signing");
    await expect(dialog.getByRole("list", { name: "Verdicts" })).toContainText("2021, and had not been renewed");
    await expectAccessible(manager);
    await dialog.getByRole("button", { name: "2020" }).click();
    await expect(dialog.getByRole("status")).toContainText("good for encrypting and for signing");
    await button(dialog, "Close").click();
    await button(dialog, "Close").click();
  });

  await test.step("taking a verification back, and deleting", async () => {
    await button(contactRow(manager, "Admin"), "Details").click();
    await button(dialog, "Take back verification").click();
    await button(dialog, "Take it back").click();
    await expectStatus(readerIn(page), /not verified/i);
    await button(dialog, "Delete").click();
    await expectAccessible(manager);
    await button(dialog, "Delete key").click();
    await expect(rows).toHaveCount(3);
  });
});
