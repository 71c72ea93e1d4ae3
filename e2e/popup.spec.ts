import { openPopup } from "../scripts/lib/browser.js";
import { expectAccessible } from "./accessibility.ts";
import { ALICE, BOB, CAROL, expect, test } from "./fixtures.ts";
import { button, downloaded, lock, opened, PASSPHRASE, readerIn } from "./sealwax.ts";

/** What browsers allow a popup, with nothing that only scrolling the whole of it would show. */
async function expectToFit(popup) {
  expect((await popup.locator("body").boundingBox()).height).toBeLessThanOrEqual(600);
  const beyond = (main) => [main.scrollHeight - main.clientHeight, main.scrollWidth - main.clientWidth];
  expect(await popup.locator("main").evaluate(beyond)).toEqual([0, 0]);
}

test("the popup fits 600 pixels with a tab full of messages, unlocked and locked", async ({
  context,
  page,
  gpg,
  gmail,
}) => {
  const blocks = await Promise.all(["one", "two", "three", "four", "five"].map((text) => gpg.fromBob(text)));
  const forged = (await gpg.clearsign("Pay 10")).replace("Pay 10", "Pay 99");
  await (await gmail([[...blocks, forged].join("\n")])).open(page, 0);
  await expect(readerIn(page).getByText("one", { exact: true })).toBeVisible();
  const popup = await openPopup(page);
  const listed = popup.getByRole("region", { name: "Messages in this tab" }).getByRole("listitem");
  await expect(listed).toHaveCount(6);
  await expect(popup.getByText("Check 1 of 6")).toBeVisible();
  await expect(listed.filter({ hasText: "bad signature" })).toBeInViewport({ ratio: 0.5 });
  await expectToFit(popup);
  await expectAccessible(popup);

  await lock(context);
  await page.bringToFront();
  await expect(listed.first()).toContainText("locked");
  await expect(button(popup, "Unlock")).toBeVisible();
  await expectToFit(popup);
});

test("the popup shows, saves, finds and imports keys", async ({ context, page, gpg }) => {
  const popup = await openPopup(page);
  await popup.bringToFront();
  const fingerprintIn = async (input) =>
    /^fpr:+(\w+)/m.exec((await gpg.run(["--with-colons", "--show-keys"], { input })).text)[1];

  await test.step("the user's key has its expiry, and GnuPG reads its public half", async () => {
    const own = popup.getByRole("region", { name: "Your key" });
    await expect(own).toContainText(ALICE.address);
    await expect(own).toContainText(/Never expires|Expires .*\d{4}/);
    const { data } = await downloaded(popup, button(own, "Save as a file"));
    expect(String(data)).toMatch(/^-----BEGIN PGP PUBLIC KEY BLOCK/);
    expect(await fingerprintIn(data)).toBe(gpg.keys.alice);
  });

  const field = popup.getByLabel("Text that holds the key");
  await test.step("a pasted key is shown before it is imported", async () => {
    await button(popup, "Contacts").click();
    await button(popup, "Paste a key").click();
    await expect(field).toBeFocused();
    await field.fill("Dear Alice");
    await expect(popup.getByText("No key found")).toBeVisible();
    await expect(button(popup, "Import")).toBeDisabled();
    await field.fill(`Here it is:\n\n${await gpg.armored(["--export", gpg.keys.carol])}`.replace(/^/gm, "> "));
    await expect(popup.getByText("Adds a new contact.")).toBeVisible();
    await expectToFit(popup);
    await expectAccessible(popup);
    await button(popup, "Import").click();
    await expect(popup.getByText("Imported.")).toBeVisible();
  });

  await test.step("a secret key goes to the manager, and nothing is imported meanwhile", async () => {
    const dora = await gpg.generate("Dora <dora@example.org>", { passphrase: PASSPHRASE });
    await field.fill(await gpg.armored(["--export-secret-keys", dora], undefined, { passphrase: PASSPHRASE }));
    const manager = await opened(context, button(popup, "Review"));
    await expect(manager.getByText("Adds a secret key to your own keys.")).toBeVisible();
    await manager.close();
    await popup.bringToFront();
    await button(popup, "Back").click();
  });

  await test.step("a contact is found, with whether it is verified", async () => {
    const contacts = popup.getByRole("list", { name: "Contacts" }).getByRole("listitem");
    await expect(contacts).toContainText([BOB.address, CAROL.address]);
    await popup.getByLabel("Search contacts").fill("CAR");
    await expect(contacts).toHaveText([/Carol.*Not verified/]);
    await expectAccessible(popup);
    expect(await fingerprintIn((await downloaded(popup, button(contacts, "Save as a file"))).data)).toBe(
      gpg.keys.carol,
    );
    await button(popup, "Back").click();
    await expect(button(popup, "Contacts")).toBeFocused();
    await expect(popup.getByRole("region", { name: "Your key", exact: true })).toBeVisible();
  });
});
