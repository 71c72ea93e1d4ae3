import { enableSite } from "../scripts/lib/browser.js";
import { SHARED_MAILS } from "../test/support/shared-mails.ts";
import { expect, test } from "./fixtures.ts";
import { logIn, selectMessage } from "./roundcube/pages.ts";
import { button, importKeys, opened, PASSPHRASE, readerIn, unlock } from "./sealwax.ts";

test.use({ keyring: "empty" });
test.skip(SHARED_MAILS.length === 0, "../shared/data is absent");

const SHA1 = 2;
const ADDRESS = "archive@example.org";
const grouped = (fingerprint) => fingerprint.replace(/.{4}(?!$)/g, "$& ");
const plain = (text) => text.replace(/\p{Cf}/gu, "").replace(/\s+/g, " ");

/** What a person sees of a mail: the webmail's own text, and the text in Sealwax's frames. */
async function shownIn(preview) {
  const texts = { page: plain(await preview.locator("#messagebody").innerText()), reader: "" };
  for (const frame of await preview.locator("iframe[data-sealwax]").all()) {
    texts.reader += plain(await frame.contentFrame().locator("main").innerText());
    for (const html of await frame.contentFrame().locator("iframe").all()) {
      texts.reader += plain(await html.contentFrame().locator("body").innerText());
    }
  }
  return texts;
}

function expectedStatus({ name, expect: { encrypted, signatures } }) {
  const [signature] = signatures;
  // The one signature here stands outside the encryption, and so says nothing about the text.
  if (!signature || name.endsWith("encrypted-inside-signed")) return encrypted ? /Encrypted, not signed/ : undefined;
  // The manifest calls it correct, and notes that a policy of today refuses it.
  if (signature.hash === SHA1) return /Encrypted, the signature cannot be trusted.*SHA1/;
  const words = { true: "signed by ", false: "bad signature", null: "signed with an unknown key" }[signature.valid];
  return new RegExp(`${encrypted ? "Encrypted" : "Not encrypted"}, ${words}`);
}

async function expectResult(preview, entry) {
  const { bodyContains = "", protectedSubject = "", attachments = [], autocrypt = [], signatures } = entry.expect;
  const status = expectedStatus(entry);
  await expect(async () => {
    const { page, reader } = await shownIn(preview);
    if (status) expect(reader).toMatch(status);
    expect(status && !entry.password ? reader : page).toContain(plain(bodyContains));
    expect(reader).toContain(protectedSubject);
    if (!entry.password) for (const { filename } of attachments) expect(reader).toContain(filename);
    for (const { fingerprint } of [...autocrypt, ...(entry.expect.autocryptGossip ?? [])]) {
      expect(reader).toContain(grouped(fingerprint));
    }
    if (entry.expect.encrypted && !entry.password && bodyContains) expect(page).not.toContain(bodyContains);
  }).toPass({ timeout: 30_000 });
  for (const { signer } of signatures.filter(({ valid }) => valid)) {
    await button(readerIn(preview), "Details").first().click();
    await expect(readerIn(preview).locator(".details")).toContainText(grouped(signer));
  }
}

// Autocrypt's samples give other names to the keys that the rest use, so they get a keyring of their own.
const isAutocrypt = ({ name }) => name.startsWith("autocrypt");
const GROUPS = {
  "Thunderbird, KMail, notmuch and Delta Chat": SHARED_MAILS.filter((entry) => !isAutocrypt(entry)),
  Autocrypt: SHARED_MAILS.filter(isAutocrypt),
};

for (const [programs, entries] of Object.entries(GROUPS)) {
  test(`mail from ${programs}, delivered by IMAP, opens in Roundcube`, async ({ context, page, roundcube }) => {
    test.slow();
    const files = new Map(
      entries.flatMap(({ files, key, cert }) => [
        [files.key, key],
        [files.cert, cert],
      ]),
    );
    await importKeys(context, [...files.values()].filter(Boolean), PASSPHRASE);
    await unlock(context);
    const uids = [];
    for (const { raw } of entries) uids.push(await roundcube.deliver(ADDRESS, raw));
    await logIn(page, roundcube, ADDRESS);
    await enableSite(page);
    for (const [index, entry] of entries.entries()) {
      await test.step(entry.name, async () => {
        const preview = await selectMessage(page, uids[index]);
        if (entry.password) {
          const prompt = await opened(context, button(readerIn(preview), "Enter password"));
          await prompt.getByLabel("Password").fill(entry.password);
          await button(prompt, "Open message").click();
          const review = await opened(context, button(readerIn(preview), "Review"));
          await expect(review.locator("form")).toContainText(grouped(entry.expect.containsSecretKey));
        }
        await expectResult(preview, entry);
      });
    }
  });
}
