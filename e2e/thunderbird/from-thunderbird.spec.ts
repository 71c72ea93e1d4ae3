import { enableSite, openExtensionPage } from "../../scripts/lib/browser.js";
import { ALICE, BOB, expect } from "../fixtures.ts";
import { logIn, openMessage } from "../roundcube/pages.ts";
import { asFile, downloaded, expectStatus, readerIn } from "../sealwax.ts";
import { test } from "./fixtures.ts";

const SUBJECT = "Geheime Grüße";
const WORDS = "Grüße, 日本語";
const CONTENTS = {
  plain: { text: `${WORDS}\nFrom here on\n\n\n` },
  "formatted with a file": { html: `<p><b>${WORDS}</b></p>`, files: { "Pläne.txt": "At nine." } },
};
const PROTECTIONS = {
  encrypted: [{ encrypt: true }, /multipart\/encrypted/, /^Encrypted, signed by Bob/],
  signed: [{}, /multipart\/signed/, /^Not encrypted, signed by Bob/],
  "unobtrusively signed": [{ unobtrusive: true }, /^Sig: t=p/m, /^Not encrypted, signed by Bob/],
};

/** Each gives the place where Sealwax shows the mail. Outlook has no source, so there the user downloads it. */
const READERS = {
  async Roundcube(raw, { page, roundcube }) {
    await logIn(page, roundcube, ALICE.address);
    await enableSite(page);
    return readerIn(await openMessage(page, roundcube, await roundcube.deliver(ALICE.address, raw)));
  },
  async Gmail(raw, { page, gmail }) {
    const attachments = raw.includes("Sig: t=p") ? [] : ["OpenPGP.asc"];
    await (await gmail([{ from: BOB, text: "", raw, attachments }])).open(page, 0);
    return readerIn(page);
  },
  async "a downloaded file"(raw, { page }) {
    const manager = await openExtensionPage(page.context(), "manager", "#files");
    await manager.getByLabel("Open a file").setInputFiles(asFile(raw, "mail.eml"));
    return manager.getByRole("region", { name: "Read a downloaded mail" });
  },
};

for (const [protection, [options, shape, status]] of Object.entries(PROTECTIONS))
  for (const [kind, content] of Object.entries(CONTENTS))
    test(`Thunderbird's mail opens: ${protection}, ${kind}`, async ({ thunderbird, page, roundcube, gmail }) => {
      const raw = await thunderbird.write({ to: ALICE.address, subject: SUBJECT, ...content, ...options });
      expect(String(raw)).toMatch(shape);
      for (const [place, open] of Object.entries(READERS))
        await test.step(place, async () => {
          const reader = await open(raw, { page, roundcube, gmail });
          await expectStatus(reader, status);
          if (options.encrypt) await expect(reader.getByRole("heading", { name: SUBJECT })).toBeVisible();
          if (content.text) return expect(reader.locator(".text")).toHaveText(content.text);
          await expect(reader.frameLocator("iframe").locator("b")).toHaveText(WORDS);
          const file = reader.getByRole("button", { name: /Pläne.txt/ });
          expect(String((await downloaded(file.page(), file)).data)).toBe("At nine.");
        });
    });

test("an unobtrusive signature is bad once the text has changed", async ({ thunderbird, page, roundcube }) => {
  const raw = await thunderbird.write({ to: ALICE.address, subject: "Sum", text: "Pay 100", unobtrusive: true });
  // Thunderbird sends signed text in base64.
  expect(String(raw)).toContain(btoa("Pay 10"));
  const changed = String(raw).replace(btoa("Pay 10"), btoa("Pay 90"));
  await expectStatus(await READERS.Roundcube(changed, { page, roundcube }), /bad signature/);
});
