/** No editing lifts the question before quoted or restored text reaches someone new. Only discarding the draft does. */
import { closeWith, encrypt, expectMessage, messageIn, writePrivately } from "./composer.ts";
import { BOB, CAROL, expect, test } from "./fixtures.ts";
import { button, importKeys, lock, opened, readerIn, unlockIn } from "./sealwax.ts";

const QUOTE = /Bob's words/;

async function press(composer, ...keys) {
  for (const key of keys) await messageIn(composer).press(`Control+${key}`);
}

async function cutAll(composer) {
  await press(composer, "a", "x");
  await expectMessage(composer, "");
  await expect(composer.getByText("Draft saved")).toBeVisible();
}

async function expectQuestion(window, text = `This text was not written for ${CAROL.address}`) {
  await expect(window.getByText(text)).toBeVisible();
  await window.close();
}

test.beforeEach(async ({ context, gpg }) => importKeys(context, [await gpg.exportPublic(gpg.keys.carol)]));

async function reply({ page, gpg, gmail }) {
  const site = await gmail([await gpg.fromBob("Bob's words")]);
  await site.open(page, 0);
  await expect(readerIn(page).getByText(QUOTE)).toBeVisible();
  await site.reply(page);
  const composer = await writePrivately(page);
  await expectMessage(composer, QUOTE);
  return { site, composer };
}

test("a quote that is cut and pasted back, or typed over, keeps its audience", async ({
  context,
  page,
  gpg,
  gmail,
}) => {
  const { site, composer } = await reply({ page, gpg, gmail });
  await site.addRecipient(page, CAROL.address);
  await cutAll(composer);
  await press(composer, "v");
  await expectMessage(composer, QUOTE);
  await expectQuestion(await opened(context, button(composer, "Encrypt")));
  await expect(composer.getByText("You did not confirm it")).toBeVisible();

  await messageIn(composer).fill("Typed over");
  await press(composer, "v");
  await button(composer, "Sign only").click();
  await expectQuestion(await opened(context, button(composer, "Confirm")), "This text would go out unencrypted");
  expect(await page.content()).not.toMatch(QUOTE);
});

test("an emptied draft keeps its audience through a reload, until it is discarded", async ({
  context,
  page,
  gpg,
  gmail,
}) => {
  const { site, composer } = await reply({ page, gpg, gmail });
  await cutAll(composer);
  await page.reload();
  await site.compose(page, { to: [BOB.address, CAROL.address] });
  await writePrivately(page);
  await press(composer, "v");
  await expectMessage(composer, QUOTE);
  await expectQuestion(await opened(context, button(composer, "Encrypt")));

  await button(composer, "Discard").click();
  await closeWith(composer, "Delete this draft for good");
  await encrypt(await writePrivately(page, "Something else"));
});

test("a composer that is opened again while the key is locked is bound by its window's draft", async ({
  context,
  page,
  gpg,
  gmail,
}) => {
  const { site, composer } = await reply({ page, gpg, gmail });
  await cutAll(composer);
  await closeWith(composer);
  await lock(context);
  await site.addRecipient(page, CAROL.address);
  await writePrivately(page);
  await press(composer, "v");
  await expectMessage(composer, QUOTE);
  const prompt = await opened(context, button(composer, "Encrypt"));
  const [window] = await Promise.all([context.waitForEvent("page"), unlockIn(prompt)]);
  await expectQuestion(window);
});

test("undo brings no text into a new letter, and that letter is free", async ({ page, gmail }) => {
  const site = await gmail([]);
  await site.compose(page, { to: BOB.address });
  const composer = await writePrivately(page, "For Bob alone");
  await closeWith(composer);
  await site.addRecipient(page, CAROL.address);
  await writePrivately(page);
  await expectMessage(composer, "For Bob alone");
  await cutAll(composer);
  await button(composer, "Start a new one").click();
  await expect(button(composer, "Start a new one")).toBeHidden();
  await press(composer, "z");
  await messageIn(composer).pressSequentially("New");
  await expectMessage(composer, "New");
  await encrypt(composer);
});
