import { randomBytes } from "node:crypto";
import { openExtensionPage } from "../scripts/lib/browser.js";
import { join, makeKey, packetsOf } from "../test/certificates/make.ts";
import { expectAccessible } from "./accessibility.ts";
import { BOB, CAROL, expect, test } from "./fixtures.ts";
import { asFile, button, contactRow } from "./sealwax.ts";

const CODE = "9503-1923-2307-1980-7833-0983-1998-7562-1111";

/** A key with a photo of 67 KB, as most of the bulk of a real keyring is photos and signatures. */
async function bulkyKey(i) {
  const { certificate } = await makeKey({ userIds: [`Person ${i} <person${i}@example.org>`], subkeys: [] });
  return join([...packetsOf(certificate), { tag: 17, body: randomBytes(67_000) }]);
}

// An unlocked browser is compared with its baseline afterwards, which is slow for so large a keyring.
test.use({ keyring: "locked" });

test("keys come by file, paste and drop, in a setup message and by the hundred, each after a preview", async ({
  context,
  gpg,
}) => {
  const carol = await gpg.exportPublic(gpg.keys.carol);
  const manager = await openExtensionPage(context, "manager");
  const choose = (...files) => manager.getByLabel("Import keys").setInputFiles(files);
  const previewed = (text) => manager.locator("form").getByRole("listitem").filter({ hasText: text });

  await test.step("a file that is no key is named", async () => {
    await choose(asFile("%PDF-1.7 and so on", "letter.pdf"));
    await expect(manager.getByRole("alert")).toContainText("letter.pdf: It seems to be a PDF document");
  });

  await test.step("pasting and dropping anywhere on the page, and the field for pasting", async () => {
    for (const type of ["paste", "drop", "field"]) {
      if (type === "field") {
        await button(manager, "Paste a key").click();
        await manager.getByLabel("Text that holds the key").fill(carol.replaceAll("\n", " "));
        await expectAccessible(manager);
        await button(manager, "Continue").click();
      } else {
        await manager.getByRole("heading", { name: "Contacts" }).evaluate(
          (target, [type, text]) => {
            const data = new DataTransfer();
            if (type === "paste") data.setData("text/plain", text);
            else data.items.add(new File([text], "carol.asc"));
            const Kind = type === "paste" ? ClipboardEvent : DragEvent;
            target.dispatchEvent(new Kind(type, { bubbles: true, clipboardData: data, dataTransfer: data }));
          },
          [type, carol],
        );
      }
      await expect(previewed(CAROL.address)).toContainText("Adds a new contact");
      await button(manager, "Cancel").click();
      await expect(manager.getByLabel("Import keys")).toBeFocused();
    }
  });

  await test.step("files as people save them, and a bad one stops no other", async () => {
    await choose(
      asFile(Buffer.from(`\ufeffHere is my key:\r\n${carol.replaceAll("\n", "\r\n")}`, "utf16le"), "notepad.txt"),
      asFile(`\ufeff${await gpg.exportPublic(gpg.keys.bob)}`),
      asFile((await gpg.run(["--export", gpg.keys.alice])).stdout, "pubring.gpg"),
      asFile(carol.slice(0, 200), "cut.asc"),
    );
    await expect(manager.getByRole("alert")).toContainText("cut.asc: The armor is cut short");
    await expect(previewed(BOB.address)).toContainText("You already have this key");
    await expectAccessible(manager);
    await button(manager, "Import").click();
    await expect(manager.getByText("1 key added, 0 updated, 2 unchanged.")).toBeVisible();
  });

  await test.step("a setup message asks for its code, and its key for a passphrase", async () => {
    const input = await gpg.exportSecret(gpg.keys.carol);
    const { text } = await gpg.run(["--armor", "--symmetric"], { input, passphrase: CODE });
    const armor = text.replace("\n", "\nPassphrase-Format: numeric9x4\nPassphrase-Begin: 95\n");
    await choose(asFile(`<html><body><pre>\n${armor}</pre></body></html>`, "autocrypt-setup-message.html"));
    await manager.getByLabel("Setup code").fill(CODE.replace("1111", "1112"));
    await button(manager, "Open file").click();
    await expect(manager.getByRole("alert")).toContainText("That does not open the file");
    await expectAccessible(manager);
    await manager.getByLabel("Setup code").fill(CODE.replaceAll("-", " "));
    await button(manager, "Open file").click();
    await expect(previewed(CAROL.address)).toContainText("its secret is added");
    await manager.getByLabel("Passphrase", { exact: true }).fill("chosen just now");
    await button(manager, "Import").click();
    await expect(manager.getByRole("region", { name: "My keys" })).toContainText(CAROL.address);
  });

  await test.step("14 MB of keys are all there after a reload, in a list that holds only what is near", async () => {
    const file = Buffer.concat(await Promise.all(Array.from({ length: 210 }, (_, i) => bulkyKey(i + 1))));
    expect(file.length).toBeGreaterThan(14e6);
    await choose(gpg.home.write(file));
    await button(manager, "Import").click();
    await expect(manager.getByText("210 keys added")).toBeVisible();
    await manager.reload();
    await expect(manager.getByText("211 contacts")).toBeVisible();
    expect(await contactRow(manager, "").count()).toBeLessThan(50);
    await button(contactRow(manager, BOB.address), "Details").focus();
    await manager.evaluate(() => scrollTo(0, document.body.scrollHeight));
    await expect(contactRow(manager, "person210@")).toBeInViewport();
    await expect(contactRow(manager, "person210@")).toHaveAttribute("aria-posinset", "211");
    await manager.keyboard.press("Tab");
    await expect(button(contactRow(manager, "person1@"), "Verify")).toBeFocused();
    await manager.getByLabel("Search contacts").fill("person150");
    await expect(contactRow(manager, "")).toHaveText([/Person 150/]);
  });
});
