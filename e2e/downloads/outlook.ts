import { encryptedPart, exchangePart, mail, textPart } from "../../test/support/mime.ts";
import { ALICE, BOB, test as base } from "../fixtures.ts";
import { serveOutlook } from "../replicas/outlook.ts";

export { expect } from "../fixtures.ts";

export const PAYLOAD = "OpenPGP encrypted message.asc";

/** PGP/MIME from Bob, as Outlook shows it. */
export async function pgpMime(gpg, text, name = PAYLOAD) {
  const armor = await gpg.fromBob(textPart(text));
  return name === PAYLOAD
    ? {
        attachments: ["PGPMIME version identification", name],
        files: ["Version: 1\r\n", armor],
        raw: mail(exchangePart(armor)),
      }
    : { attachments: [name], files: [armor], raw: mail(encryptedPart(armor)) };
}

export const clickCard = (page, name = PAYLOAD) => page.getByText(name, { exact: true }).last().click();

export async function downloadMail(page) {
  await page.getByTitle("Weitere Aktionen").last().click();
  await page.getByText("Als EML herunterladen").click();
}

export const test = base.extend({
  /** Serves the Outlook replica with these mails, and opens the first. `saved` lists what the browser has downloaded. */
  outlook: async ({ context, page, hosts }, use) => {
    await use(async (mails, options = {}) => {
      const messages = mails.map((one) => ({ from: BOB, subject: "Hallo", ...one }));
      const site = await serveOutlook(context, {
        account: ALICE.address,
        messages,
        hosts,
        download: "link",
        ...options,
      });
      const saved = [];
      page.on("download", (download) => saved.push(download.suggestedFilename()));
      await page.goto(site.url);
      // A person's pointer moves for longer than Sealwax takes to start watching. A test's does not.
      await page.evaluate(() =>
        document.addEventListener("sealwax-click", () => document.body.toggleAttribute("watched", true)),
      );
      await site.open(page, 0);
      await page.locator("body[watched]").waitFor();
      return { ...site, saved };
    });
  },
});
