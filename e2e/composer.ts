/** What a user does in the composer. */
import { expect } from "@playwright/test";
import { button } from "./sealwax.ts";

export const composerIn = (where) => where.locator("iframe[src$='composer.html']").contentFrame();

export const messageIn = (composer) => composer.getByRole("textbox", { name: "Message" });

/** The lines in the field "Message". Use this and `expectMessage`, and never the field's value. */
export const textIn = (composer) =>
  messageIn(composer).evaluate((field) =>
    // biome-ignore lint/performance/useDomNodeTextContent: only what is on the screen counts
    [...field.children].map((line) => line.innerText.replace(/\n$/, "").replaceAll("\u200b", "")).join("\n"),
  );

export const expectMessage = (composer, expected: string | RegExp) =>
  expect
    .poll(() => textIn(composer))
    .toEqual(typeof expected === "string" ? expected : expect.stringMatching(expected));

/** Opens the composer of the compose window in `where`, and puts `text` in the place of what it starts with. */
export async function writePrivately(where, text?) {
  const composer = composerIn(where);
  // For an answer to an encrypted mail, it opens by itself and the button goes.
  await expect(async () => {
    if (await messageIn(composer).isVisible()) await messageIn(composer).focus();
    else await button(where, "Write privately").click({ timeout: 2000 });
  }).toPass();
  await (text === undefined ? messageIn(composer).focus() : messageIn(composer).fill(text));
  return composer;
}

export const expectSealed = (composer, title = "Encrypted and signed") =>
  expect(composer.getByRole("heading")).toHaveText(title);

export async function encrypt(composer) {
  await button(composer, "Encrypt").click();
  await expectSealed(composer);
}

/** Each recipient with its state. */
export const expectRecipients = (composer, expected) =>
  expect(composer.getByRole("list", { name: "Recipients" }).getByRole("listitem")).toHaveText(expected);

/** The text of an inline mail, without the subject in its first line and the sender's key at its end. */
export const withoutKey = (text) =>
  text.replace(/^Subject: .*\r?\n\r?\n/, "").replace(/\s*-----BEGIN PGP PUBLIC KEY.*/s, "");

export async function typeSharedPassword(window, password) {
  for (const label of ["Shared password", "Type it again"]) await window.getByLabel(label).fill(password);
}

/** The window can be gone before Playwright hears that the click went through. */
export async function confirmIn(window, name = "Confirm") {
  await Promise.all([
    window.waitForEvent("close"),
    button(window, name)
      .click()
      .catch(() => {}),
  ]);
}

/** A real click can wait for ever for the answer of a frame that it has removed. */
export async function closeWith(composer, name = "Close") {
  await button(composer, name).evaluate((target) => void setTimeout(() => target.click(), 50));
  await expect(composer.owner()).toHaveCount(0);
}
