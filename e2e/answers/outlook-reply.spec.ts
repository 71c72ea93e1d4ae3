/** In Outlook, PGP/MIME is opened from a download. */
import { encryptedPart, entity, mail } from "../../test/support/mime.ts";
import { encrypt, expectMessage, messageIn, textIn, writePrivately } from "../composer.ts";
import { clickCard, downloadMail, PAYLOAD, test as withOutlook } from "../downloads/outlook.ts";
import { CAROL, expect } from "../fixtures.ts";
import { button, importKeys, opened, readerIn } from "../sealwax.ts";
import { pgpMime, test } from "./sites.ts";

const INNER = entity(["Content-Type: text/plain", "Subject: The mill"], "At nine?");

test("a reply quotes the downloaded mail, which has left the page, and no mail that was shown before", async ({
  page,
  gpg,
  serve,
}) => {
  const site = await serve("Outlook", [pgpMime(await gpg.fromBob(INNER)), pgpMime(await gpg.fromBob("Another"))]);
  await site.open(0);
  await site.reply();
  let composer = await writePrivately(page);
  await expectMessage(composer, /^\n\nVon: Bob\n> At nine\?$/);
  await messageIn(composer).pressSequentially("Yes.");
  await encrypt(composer);
  const sent = await site.send();
  expect(sent).toMatchObject({ text: "Yes.\n\nVon: Bob\n> At nine?", subject: "Re: The mill" });
  expect(sent.outside).not.toMatch(/At nine|The mill/);

  await site.open(1, false);
  await site.reply();
  composer = await writePrivately(page);
  await expectMessage(composer, /Von: Bob$/);
});

test("in a conversation too, and a stranger's mail goes to its new sender only after a question", async ({
  context,
  page,
  gpg,
  serve,
}) => {
  await importKeys(context, [await gpg.exportPublic(gpg.keys.carol)]);
  const site = await serve("Outlook", [{ ...pgpMime(await gpg.fromBob(INNER)), from: CAROL }], { thread: true });
  await site.open(0, false);
  await button(readerIn(page), "Open").click();
  await expect(readerIn(page).getByText("At nine?")).toBeVisible();
  await site.reply();
  const composer = await writePrivately(page);
  await expectMessage(composer, /> At nine\?$/);
  const window = await opened(context, button(composer, "Encrypt"));
  await expect(window.getByText(`This text was not written for ${CAROL.address}`)).toBeVisible();
});

const CASES = {
  "the mail itself, saved as a file": [true, (armor) => ({ raw: mail(encryptedPart(armor)) })],
  "a saved mail that names another sender": [false, (armor) => ({ raw: mail(encryptedPart(armor)), from: CAROL })],
  "an attached mail": [false, (armor) => ({ attachments: ["old.eml"], files: [mail(encryptedPart(armor))] })],
  "an encrypted part beside text": [false, (armor) => ({ text: "Please answer", files: [armor] })],
};

for (const [what, [isQuoted, make]] of Object.entries(CASES)) {
  withOutlook(`${what} is ${isQuoted ? "" : "not "}quoted`, async ({ page, gpg, outlook }) => {
    const message = { attachments: [PAYLOAD], ...make(await gpg.fromBob(INNER)) };
    const site = await outlook([message]);
    await (message.raw ? downloadMail(page) : clickCard(page, message.attachments[0]));
    await expect(readerIn(page).getByText("At nine?")).toBeVisible();
    await site.reply(page);
    await page.locator("#divRplyFwdMsg").waitFor({ state: "attached" });
    const composer = await writePrivately(page);
    await expectMessage(composer, /Von: /);
    expect((await textIn(composer)).includes("At nine?")).toBe(isQuoted);
  });
}
