/** Outlook's windows are at about:blank, with the origin of their opener. */
import { openPopup } from "../scripts/lib/browser.js";
import { ALICE, BOB, expect, test } from "./fixtures.ts";
import { serveOutlook } from "./replicas/outlook.ts";
import { button, protectDraft, readerIn } from "./sealwax.ts";

test("a mail opens in a pop-out, the popup lists it, and Lock hides it", async ({ context, page, gpg }) => {
  const messages = [{ from: BOB, subject: "Hallo", text: await gpg.fromBob("In a window") }];
  await page.goto((await serveOutlook(context, { account: ALICE.address, messages })).url);
  const [window] = await Promise.all([page.waitForEvent("popup"), page.locator(".list > a").dblclick()]);
  await expect(readerIn(window).getByText("In a window")).toBeVisible();
  // Only the pop-out is left for the popup to speak of.
  await page.goto("about:blank");
  const popup = await openPopup(window);
  await expect(popup.getByText("Active on outlook.live.com")).toBeVisible();
  await expect(popup.getByRole("region", { name: "Messages in this tab" })).toContainText("signed by");
  await button(popup, "Lock").click();
  await expect(readerIn(window).getByText("Your key is locked")).toBeVisible();
});

test("the popup signs the draft in a pop-out", async ({ context, page, gpg }) => {
  const site = await serveOutlook(context, { account: ALICE.address, messages: [] });
  const window = await site.popOut(page, { to: BOB.address, text: "From a window" });
  await window.bringToFront();
  await protectDraft(window, "Sign");
  expect(await gpg.open((await site.send(window)).text)).toMatchObject({ signer: gpg.keys.alice });
});
