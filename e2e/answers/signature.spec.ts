import { textPart } from "../../test/support/mime.ts";
import { closeWith, encrypt, expectMessage, messageIn, writePrivately } from "../composer.ts";
import { BOB, expect } from "../fixtures.ts";
import { button, lock, opened, unlockIn } from "../sealwax.ts";
import { inline, pgpMime, SITES, test } from "./sites.ts";

const signature = ["Alice {Mill}", 'The "Old" Lane 1'];
const BLOCK = 'Alice \\{Mill\\}\nThe "Old" Lane 1';

/** Outlook puts the signature above the quote, and the others below. */
const laidOut = (name, quote) =>
  new RegExp(name === "Outlook" ? `^Yes\\.\n\n${BLOCK}\n\n${quote}$` : `^Yes\\.\n\n${quote}\n\n-- \n${BLOCK}$`);

for (const name of SITES) {
  test(`${name}: the signature stands below the answer and outside the quote`, async ({ page, gpg, serve }) => {
    test.slow();
    const mails = [pgpMime(await gpg.fromBob(textPart("At nine?"))), inline(await gpg.fromBob("At nine?"))];
    const site = await serve(name, mails, { signature });
    async function answer(expected) {
      const composer = await writePrivately(page);
      await expectMessage(composer, /Old/);
      await expect(composer.getByText("came from the webmail's editor")).toHaveCount(0);
      await page.keyboard.type("Yes.");
      await encrypt(composer);
      expect((await site.send()).text).toMatch(expected);
    }
    for (const index of [0, 1]) {
      await site.open(index);
      await site.reply();
      await answer(laidOut(name, ".*Bob.*\n> At nine\\?"));
    }
    await site.open(1);
    await site.forward();
    await site.addRecipient(BOB.address);
    await answer(laidOut(name, "[^]*Bob[^]*\n(> )?At nine\\?"));
    await site.compose(BOB.address);
    await answer(new RegExp(`^Yes\\.\n\n(-- \n)?${BLOCK}$`));
  });
}

test("Roundcube: a quote that comes after unlocking goes above the signature", async ({
  context,
  page,
  gpg,
  serve,
}) => {
  const site = await serve("Roundcube", [pgpMime(await gpg.fromBob(textPart("At nine?")))], { signature });
  await site.open(0);
  await lock(context);
  await site.reply();
  const composer = await writePrivately(page);
  await messageIn(composer).pressSequentially("Yes.");
  await unlockIn(await opened(context, button(composer, "Unlock")));
  await expectMessage(composer, laidOut("Roundcube", ".*wrote:\n+> At nine\\?"));
  await closeWith(composer);
});
