/** Other programs' mail opens in Outlook however the site downloads it, and also where no selector fits. */
import PostalMime from "postal-mime";
import { hasSharedData } from "../../test/support/shared-data.ts";
import { SHARED_MAILS } from "../../test/support/shared-mails.ts";
import { FILE_HOST, WAYS } from "../replicas/outlook-downloads.ts";
import { button, clickInFrame, expectStatus, importKeys, PASSPHRASE, readerIn, unlock } from "../sealwax.ts";
import { clickCard, downloadMail, expect, pgpMime, test } from "./outlook.ts";

for (const scramble of [false, true]) {
  for (const download of WAYS) {
    test(`by ${download}${scramble ? ", scrambled" : ""}: a card and the .eml each open in their mail`, async ({
      page,
      gpg,
      outlook,
    }) => {
      const mails = [await pgpMime(gpg, "One"), await pgpMime(gpg, "Two", "ATT00001"), await pgpMime(gpg, "Three")];
      const site = await outlook(mails, { download, scramble });
      const reader = readerIn(page);
      for (const [index, text, open] of [
        [0, "One", clickCard],
        [1, "Two", () => clickCard(page, "ATT00001")],
        [2, "Three", downloadMail],
      ]) {
        await site.open(page, index);
        await expectStatus(reader, "This mail has OpenPGP attachments");
        await open(page);
        await expect(reader.locator(".text")).toHaveText([text]);
        await expectStatus(reader, /^Encrypted, signed by Bob/);
        await expect(page.locator("iframe[data-sealwax]")).toHaveCount(1);
      }
    });
  }
}

for (const download of ["link", "address", "window", "fetch", "xhr"]) {
  test(`by ${download} from Outlook's host for attachments, Sealwax's button opens the mail`, async ({
    page,
    gpg,
    outlook,
  }) => {
    await outlook([await pgpMime(gpg, "From afar")], { download, filesAt: `https://${FILE_HOST}` });
    await clickInFrame(button(readerIn(page), "Open"));
    await expect(readerIn(page).locator(".text")).toHaveText(["From afar"]);
  });
}

/** As Outlook lists a mail's parts. One without a name gets a number. */
async function asShown({ raw, expect: { encrypted, bodyContains } }) {
  const { from, attachments } = await PostalMime.parse(raw);
  const names = attachments.map(({ filename }, i) => filename ?? `ATT0000${i + 1}`);
  const files = attachments.map(({ content }) => new Uint8Array(content));
  const payload = names[files.findIndex((file) => /^\s*-----BEGIN PGP MESSAGE/.test(Buffer.from(file).toString()))];
  return { from, raw, attachments: names, files, payload: encrypted && payload, bodyContains };
}

test.describe("the shared PGP/MIME mails", () => {
  test.use({ keyring: "empty" });
  test.skip(!hasSharedData, "../shared/data is absent");
  const cases = SHARED_MAILS.filter(
    ({ raw, expect }) =>
      expect.bodyContains && /application\/pgp-(encrypted|signature)/i.test(Buffer.from(raw).toString()),
  );

  for (const scramble of [false, true]) {
    test(`open under the ways in turn${scramble ? ", scrambled" : ""}`, async ({ context, page, outlook }) => {
      test.slow();
      await importKeys(
        context,
        [...new Map(cases.flatMap(({ files, key }) => (key ? [[files.key, key]] : []))).values()],
        PASSPHRASE,
      );
      await unlock(context);
      const mails = await Promise.all(cases.map(asShown));
      expect(mails.length).toBeGreaterThan(WAYS.length);
      // SEALWAX_EVERY_WAY=1 tries each mail under each way, which takes minutes.
      const isDue = (index, way) => process.env.SEALWAX_EVERY_WAY || (index + 5 * scramble) % WAYS.length === way;
      if (process.env.SEALWAX_EVERY_WAY) test.setTimeout(0);
      for (const [way, download] of WAYS.entries()) {
        // A mail that has been opened would open again without a download, unless its sender is shown otherwise.
        const shown = mails.map(({ from, ...mail }) => ({ ...mail, from: { ...from, name: download } }));
        const site = await outlook(shown, { download, scramble });
        for (const [index, { payload, bodyContains }] of mails.entries()) {
          if (!isDue(index, way)) continue;
          await site.open(page, index);
          await (payload ? clickCard(page, payload) : downloadMail(page));
          const texts = () =>
            Promise.all(
              page
                .frames()
                .slice(1)
                .map((frame) => frame.locator("body").textContent({ timeout: 1000 }).catch(String)),
            );
          await expect
            .poll(async () => String(await texts()), `${cases[index].name} by ${download}`)
            .toContain(bodyContains);
        }
      }
    });
  }
});
