/** Plays the practice exchange through the real extension, as a new user would. It throws at the first thing that does not hold. */
import { expect as strictExpect } from "@playwright/test";
import { enableSite, openPopup } from "../lib/browser.js";

const expect = strictExpect.configure({ timeout: 20_000 });
const click = (where, name) => where.getByRole("button", { name, exact: true }).click();

async function draft(page, text) {
  await page.getByRole("link", { name: "Write" }).click();
  await page.getByLabel("Message").fill(text);
}

/** `say` is told each result, and `pause` each moment that is worth a picture. */
export async function play(context, inbox, { say = () => {}, pause = () => {} } = {}) {
  const page = await context.newPage();
  await page.goto(inbox.url);
  await enableSite(page);
  const reader = page.frameLocator("iframe");

  async function expectAnswer(...expected) {
    const status = reader.locator(".status-title");
    await expect(status).toHaveText(/^Encrypted, signed by .?Postbot/);
    for (const words of expected)
      await expect(reader.locator(".text")).toContainText(typeof words === "function" ? words() : words);
    expect(await page.content()).not.toContain(inbox.state.word);
    const text = (await reader.locator(".text").innerText()).replace(/^/gm, "    ");
    say(`Sealwax shows: ${(await status.innerText()).replace(/\p{Cf}/gu, "")}\n${text}\n`);
  }

  const popup = await openPopup(page);
  await popup.getByLabel("Name").fill("Practice User");
  await popup.getByLabel("Email address").fill("you@practice.example");
  await popup.getByLabel("Passphrase").fill(crypto.randomUUID());
  await click(popup, "Create key");
  await expect(popup.getByText("Your key is ready")).toBeVisible();
  say("Created a key in the popup.");

  await click(reader, "Import key");
  await expect(reader.getByText("Imported.")).toBeVisible();
  say("Imported the correspondent's key from the welcome mail.");

  await draft(page, "");
  await click(popup, "Write privately");
  const composer = page.frameLocator("iframe");
  const greeting = "Hello Postbot, this is my first private mail.";
  await composer.getByRole("textbox", { name: "Message" }).fill(greeting);
  expect(await page.content()).not.toContain(greeting);
  await click(composer, "Encrypt and send");
  say('Sent a mail through "Write privately", with the public key.\n');
  await expectAnswer(greeting, () => `The word of the day is ${inbox.state.word}.`);
  await pause({ page, popup });

  for (const [action, finding] of [
    ["Sign", "not encrypted"],
    ["Encrypt", "encrypted"],
  ]) {
    const answer = `This answer went through "${action} draft". Grüße!`;
    await draft(page, answer);
    await click(popup, `${action} draft`);
    await click(popup, "Confirm");
    await expect(page.getByLabel("Message")).toHaveValue(/^-----BEGIN PGP/);
    say(`Sent an answer through "${action} draft".\n`);
    await click(page, "Send");
    await expectAnswer(`Your answer was ${finding}. Your signature is good.`, answer);
  }
}
