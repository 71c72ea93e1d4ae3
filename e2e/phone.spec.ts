import { extensionUrl } from "../scripts/lib/browser.js";
import { filePart, multipart, textPart } from "../test/support/mime.ts";
import { composerIn, expectSealed, messageIn, typeSharedPassword } from "./composer.ts";
import { ALICE, BOB, CAROL, expect, test } from "./fixtures.ts";
import { serveGmail } from "./replicas/gmail.ts";
import { button, contactRow, PASSPHRASE, readerIn } from "./sealwax.ts";

const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true };

/** Runs in a page or a frame. What reaches beyond its sides, and each control that is below WCAG's 24 pixels. */
function misfits(root: HTMLElement) {
  const controls = "button, a.button, .tab, select, summary, input:not([type=checkbox], [type=radio], [type=file])";
  const found = [...root.querySelectorAll("body *:not(svg *, .unseen, .unseen *)")].filter((element) => {
    const { left, right, width, height } = element.getBoundingClientRect();
    if (width === 0 || !element.checkVisibility({ visibilityProperty: true })) return false;
    const isCut = !!element.parentElement.closest(".one-line");
    const bounds = (element.closest("dialog, .card") ?? root).getBoundingClientRect();
    const isOutside = left < Math.max(bounds.left, 0) - 1 || right > Math.min(bounds.right, root.clientWidth) + 1;
    return (isOutside && !isCut) || (element.matches(controls) && Math.min(width, height) < 24);
  });
  return found.map(({ outerHTML }) => outerHTML.slice(0, 120));
}

async function expectFits(where) {
  expect.soft(await where.locator(":root").evaluate(misfits)).toEqual([]);
}

test.use({ keyring: "locked" });

test("every page works by touch at 360 pixels", async ({ installation, gpg, hosts }) => {
  test.slow();
  const context = await installation.start(PHONE);
  const [page] = context.pages();
  const tap = (where, name) => button(where, name).first().tap();
  async function windowFrom(where, name) {
    const [window] = await Promise.all([context.waitForEvent("page"), tap(where, name)]);
    await window.getByRole("heading").first().waitFor();
    return window;
  }

  await test.step("the popup, the manager's views, and their dialogs", async () => {
    await page.goto(extensionUrl("popup.html"));
    await button(page, "Unlock").waitFor();
    await expectFits(page);
    await page.goto(extensionUrl("manager.html"));
    await contactRow(page, BOB.address).waitFor();
    for (const summary of await page.locator("summary").all()) await summary.tap();
    await expectFits(page);
    for (const name of ["Find a key", "Change passphrase", "Verify"]) {
      await tap(page, name);
      await page.getByRole("dialog").waitFor();
      await expectFits(page);
      await page.keyboard.press("Escape");
    }
    for (const link of (await page.getByRole("navigation").getByRole("link").all()).slice(1)) {
      await link.tap();
      await expect(link).toHaveAttribute("aria-current", "page");
      await expect(page.getByText("Loading…")).toHaveCount(0);
      await expectFits(page);
    }
    await page.goto(extensionUrl(`consent.html?address=${CAROL.address}`));
    await button(page, "Not now").waitFor();
    await expectFits(page);
  });

  const text = await gpg.fromBob(
    multipart("mixed", [textPart("On the road"), filePart("timetable-of-the-night-trains.txt", "22:10")]),
  );
  const site = await serveGmail(context, {
    account: ALICE.address,
    hosts,
    messages: [{ from: BOB, subject: "Hi", text }],
  });

  await test.step("the reader, and the passphrase's window", async () => {
    await site.open(page, 0);
    const reader = readerIn(page);
    await button(reader, "Unlock").waitFor();
    await expectFits(reader);
    const prompt = await windowFrom(reader, "Unlock");
    await prompt.getByLabel("Passphrase").fill(PASSPHRASE);
    await expectFits(prompt);
    await prompt.keyboard.press("Enter");
    await reader.getByText("On the road").waitFor();
    await expectFits(reader);
  });

  await test.step("the composer, and its question", async () => {
    await site.compose(page, { to: CAROL.address });
    await tap(page, "Write privately");
    const composer = composerIn(page);
    await messageIn(composer).fill("Vogelbeere");
    await button(composer, "Use a shared password").waitFor();
    await expectFits(composer);
    const question = await windowFrom(composer, "Use a shared password");
    await typeSharedPassword(question, "tell it by phone");
    await expectFits(question);
    await Promise.all([question.waitForEvent("close"), tap(question, "Confirm").catch(() => {})]);
    await expectSealed(composer);
    await expectFits(composer);
  });
});
