import { expectAccessible } from "./accessibility.ts";
import {
  confirmIn,
  expectRecipients,
  expectSealed,
  messageIn,
  typeSharedPassword,
  writePrivately,
} from "./composer.ts";
import { ALICE, BOB, expect, test } from "./fixtures.ts";
import { SITES } from "./outgoing.ts";
import { asFile, button, opened } from "./sealwax.ts";

const KEYLESS = ["constanze.oberhuber", "dagobert.fairweather", "evangeline.rasmussen"].map(
  (one) => `${one}@example.com`,
);
const FILES = Array.from({ length: 6 }, (_, i) => asFile("Figures", `Quarterly report, part ${i + 1} (final).pdf`));

/** Whole, in the window, and under nothing of Sealwax's or the site's. */
async function expectInView(page, target) {
  await expect(target).toBeInViewport({ ratio: 0.99 });
  const { x, y, width, height } = await target.boundingBox();
  const topmost = (point) => document.elementFromPoint(...point)?.src;
  expect(await page.evaluate(topmost, [x + width / 2, y + height - 2])).toMatch(/composer\.html$/);
  const isOnTop = (element) => {
    const { left, right, bottom } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint((left + right) / 2, bottom - 2));
  };
  expect(await target.evaluate(isOnTop)).toBe(true);
}

for (const [name, enter] of Object.entries(SITES))
  test(`${name}: at 1280×640, with five recipients and six files, what blocks sending is in view`, async ({
    context,
    page,
    roundcube,
  }) => {
    await page.setViewportSize({ width: 1280, height: 640 });
    const site = await enter({ context, page, roundcube });
    await site.compose([BOB.address, ALICE.address, ...KEYLESS]);
    const composer = await writePrivately(page, "At nine.");
    await composer.getByLabel("Attach files").setInputFiles(FILES);
    await expect(composer.getByRole("list", { name: "Attachments" }).getByRole("listitem")).toHaveCount(6);
    await expectRecipients(composer, [/Known/, /Verified/, /No key/, /No key/, /No key/]);
    const blocking = [
      composer.getByText(new RegExp(`Without a usable key: .?${KEYLESS.join(", ")}`)),
      composer.getByRole("list", { name: "Recipients" }).getByText("No key").first(),
      ...["Invite them", "Use a shared password", "Encrypt and send"].map((label) => button(composer, label)),
    ];
    for (const target of blocking) await expectInView(page, target);

    await messageIn(composer).press("Control+Enter");
    const refusal = composer.getByRole("alert").filter({ hasText: "Nothing was encrypted" });
    for (const target of [refusal, ...blocking]) await expectInView(page, target);
    await expectAccessible(composer);
  });

test("Outlook: so is the field for a recipient of whom the page shows only the name", async ({ context, page }) => {
  await page.setViewportSize({ width: 1280, height: 640 });
  const site = await SITES.Outlook({ context, page });
  await site.compose([ALICE.address, ...KEYLESS, `Bob <${BOB.address}>`]);
  const composer = await writePrivately(page, "At nine.");
  await composer.getByLabel("Attach files").setInputFiles(FILES);
  await expectRecipients(composer, [/Verified/, /No key/, /No key/, /No key/]);
  await messageIn(composer).press("Control+Enter");
  await expectInView(page, composer.getByText("A recipient's address is missing"));
  await expectInView(page, composer.getByLabel("Address of Bob"));
});

for (const [name, enter] of Object.entries(SITES))
  test(`${name}: so is what holds such a mail back once it is encrypted`, async ({ context, page, roundcube }) => {
    await page.setViewportSize({ width: 1280, height: 640 });
    const site = await enter({ context, page, roundcube });
    await site.compose([BOB.address, ALICE.address, ...KEYLESS]);
    const composer = await writePrivately(page, "At nine.");
    await composer.getByLabel("Attach files").setInputFiles(FILES);
    await expect(composer.getByRole("list", { name: "Attachments" }).getByRole("listitem")).toHaveCount(6);
    const window = await opened(context, button(composer, "Use a shared password"));
    await typeSharedPassword(window, "tell it by phone");
    await confirmIn(window);
    await expectSealed(composer);
    await expectInView(page, composer.getByText("Shared password").last());

    if (name === "Roundcube") await page.locator("#compose_to .recipient a.remove").first().click();
    else for (let i = 0; i < FILES.length; i++) await page.locator(".upload .remove").first().click();
    await site.sendButton().click();
    await expectInView(page, composer.getByRole("alert"));
    await expectInView(page, button(composer, "Edit"));
  });
