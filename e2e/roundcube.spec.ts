import PostalMime from "postal-mime";
import { enableSite, openExtensionPage } from "../scripts/lib/browser.js";
import { gnupg } from "../test/support/gnupg.ts";
import { encryptedPart, entity, mail, textPart } from "../test/support/mime.ts";
import { showInNotmuch } from "../test/support/notmuch.ts";
import { encrypt, expectMessage, expectSealed, writePrivately } from "./composer.ts";
import { ALICE, BOB, CAROL, expect, test } from "./fixtures.ts";
import { compose, logIn, openMessage, send } from "./roundcube/pages.ts";
import { asFile, button, expectStatus, importKeys, protectDraft, readerIn } from "./sealwax.ts";

const LONG = "A sentence that is far longer than any line in a mail should be, so that somebody has to wrap it.";
const DRAFT = `Hello Bob,\n\n${LONG}\n- a<b and more\nFrom here: Grüße, 日本語  \n> quoted\n-- \nAlice`;
const words = (text) => text.trim().split(/\s+/);

test.beforeEach(async ({ page, roundcube }) => logIn(page, roundcube, ALICE.address));

test("a mail that GnuPG signed and encrypted opens once the site is enabled, and names its signer", async ({
  page,
  roundcube,
  gpg,
}) => {
  const uid = await roundcube.deliver(
    ALICE.address,
    mail(textPart(await gpg.fromBob("Meet me at the old mill. Grüße!"))),
  );
  const preview = await openMessage(page, roundcube, uid);
  await expect(preview.getByText("BEGIN PGP MESSAGE")).toBeVisible();
  await expect(preview.locator("iframe")).toHaveCount(0);

  await enableSite(page);
  const reader = readerIn(preview);
  await expect(reader.getByText("Meet me at the old mill. Grüße!")).toBeVisible();
  await expectStatus(reader, "Encrypted, signed by Bob <bob@example.org> | You have not verified this key yet.");
  await expect(preview.getByText("BEGIN PGP MESSAGE")).toBeHidden();

  const manager = await openExtensionPage(page.context(), "manager", "#settings");
  await button(manager, "Disable").click();
  await expect(preview.locator("iframe")).toHaveCount(0);
  await expect(preview.getByText("BEGIN PGP MESSAGE")).toBeVisible();
});

test("signed text that Roundcube has reshaped verifies against the mail's source", async ({ page, roundcube, gpg }) => {
  await enableSite(page);
  const text = "Columns:\tone\ttwo\n   three spaces,  two spaces\n>>deep quote\n> see https://example.org/a?b=c&d\n";
  const uid = await roundcube.deliver(ALICE.address, mail(textPart(await gpg.clearsign(text))));
  const reader = readerIn(await openMessage(page, roundcube, uid));
  await expectStatus(reader, /^Not encrypted, signed by Bob/);
  expect(await reader.locator(".text").textContent()).toBe(text.trimEnd());
});

for (const html of [false, true]) {
  const editor = html ? "HTML editor" : "plain editor";

  test(`a draft signed in the ${editor} is sent, and GnuPG accepts its signature`, async ({ page, roundcube, gpg }) => {
    await enableSite(page);
    // The HTML editor turns a typed "- " into a list.
    const text = html ? DRAFT.replace("\n- ", "\n").replace("\n> ", "\n") : DRAFT;
    await compose(page, roundcube, { to: BOB.address, subject: "Signed", text, html });
    await protectDraft(page, "Sign", (popup) => expect(popup.locator(".preview")).toContainText("Hello Bob"));
    await send(page);
    const opened = await gpg.open((await PostalMime.parse((await roundcube.nextSent()).raw)).text);
    expect(opened).toMatchObject({ signer: gpg.keys.alice, encrypted: false });
    expect(words(opened.text)).toEqual(words(text));
  });

  test(`a draft encrypted in the ${editor} is sent, and GnuPG opens it`, async ({ page, roundcube, gpg }) => {
    await enableSite(page);
    const text = html ? `Hello Bob,\n${LONG}` : DRAFT;
    await compose(page, roundcube, { to: `Bob <${BOB.address}>`, subject: "Encrypted", text, html });
    await protectDraft(page, "Encrypt", (popup) => expect(popup.getByText(BOB.address)).toBeVisible());
    await send(page);
    const { raw } = await roundcube.nextSent();
    expect(String(raw)).not.toContain("Hello Bob");
    const opened = await gpg.open((await PostalMime.parse(raw)).text);
    expect(opened).toMatchObject({ signer: gpg.keys.alice, encrypted: true, text });
    expect(opened.status.match(/ENC_TO/g)).toHaveLength(2);
  });
}

test("a Bcc recipient can read the mail, which does not name their key", async ({ page, context, roundcube, gpg }) => {
  await enableSite(page);
  await importKeys(context, [await gpg.exportPublic(gpg.keys.carol)]);
  await compose(page, roundcube, { to: BOB.address, subject: "Quiet", text: "For both of you." });
  await page
    .locator("[name=_bcc]")
    .evaluate((field, address) => Object.assign(field, { value: address }), CAROL.address);
  await protectDraft(page, "Encrypt", (popup) => expect(popup.getByText("does not name Bcc recipients")).toBeVisible());
  const { text, status } = await gpg.open(await page.locator("#composebody").inputValue());
  expect(text).toBe("For both of you.");
  const named = status.match(/(?<=ENC_TO )\w+/g);
  const carol = (await gpg.run(["--with-colons", "--list-keys", gpg.keys.carol])).text;
  expect(named.filter((id) => /^0+$/.test(id))).toHaveLength(1);
  expect(named.filter((id) => carol.includes(id))).toEqual([]);

  const onlyCarol = gnupg();
  await onlyCarol.import(await gpg.exportSecret(gpg.keys.carol));
  const asCarol = await onlyCarol.attempt(["--decrypt"], { input: await page.locator("#composebody").inputValue() });
  await onlyCarol.close();
  expect(asCarol.text).toBe("For both of you.");
});

test("the composer sends true PGP/MIME, which GnuPG opens and notmuch reads, with the subject and a file inside", async ({
  page,
  roundcube,
  gpg,
}) => {
  await enableSite(page);
  await compose(page, roundcube, { to: BOB.address, subject: "", text: "", html: true });
  let composer = await writePrivately(page, DRAFT);
  await composer.getByLabel("Private subject").fill("Geheime Grüße");
  await composer.getByLabel("Attach files").setInputFiles(asFile("At nine.", "Pläne für 日本.txt"));
  await expect(composer.getByText("Pläne")).toBeVisible();
  await expect(composer.getByText("Draft saved")).toBeVisible();

  await page.reload();
  await expect(page.getByText("Your private draft is saved.")).toBeVisible();
  await page.locator("#compose_to .recipient-input input").fill(BOB.address);
  composer = await writePrivately(page);
  await expectMessage(composer, DRAFT);

  await test.step("a file that Roundcube would drop stops it", async () => {
    await page.locator("#uploadform input[type=file]").setInputFiles(asFile("Open", "open.txt"));
    await page.locator("#attachment-list a.delete").waitFor();
    await button(composer, "Encrypt").click();
    await expect(composer.getByRole("alert")).toContainText("would be lost");
    await page.locator("#attachment-list a.delete").click();
    await expect(page.locator("#attachment-list li")).toHaveCount(0);
  });
  await encrypt(composer);
  await send(page);

  const { raw } = await roundcube.nextSent();
  expect(String(raw)).not.toMatch(/Hello Bob|Geheime|Sealwax/);
  const opened = await gpg.open(/-----BEGIN.*END PGP MESSAGE-----/s.exec(raw)[0]);
  expect(opened).toMatchObject({ signer: gpg.keys.alice, encrypted: true });
  const bob = gnupg();
  await bob.import(await gpg.exportSecret(gpg.keys.bob));
  await bob.import(await gpg.exportPublic(gpg.keys.alice));
  const shown = await showInNotmuch(raw, bob.home.folder).finally(bob.close);
  expect(shown.headers.Subject).toBe("Geheime Grüße");
  expect(shown.crypto).toMatchObject({
    decrypted: { status: "full", "header-mask": { Subject: "..." } },
    signed: { encrypted: true, status: [{ status: "good", fingerprint: gpg.keys.alice }] },
  });
  const [{ "content-type": type, content: parts }] = shown.body;
  expect([type, parts[0]["content-type"]]).toEqual(["multipart/encrypted", "application/pgp-encrypted"]);
  expect(parts[1].content).toMatchObject([
    { content: DRAFT },
    { filename: "Pläne für 日本.txt", "content-length": 12 },
    { "content-type": "application/pgp-keys" },
  ]);
});

test("a reply quotes a PGP/MIME mail under its true subject, and a file goes along with a mail that is only signed", async ({
  page,
  roundcube,
  gpg,
}) => {
  await enableSite(page);
  const inner = entity(["Content-Type: text/plain", "Subject: The mill"], "At nine?");
  await openMessage(
    page,
    roundcube,
    await roundcube.deliver(ALICE.address, mail(encryptedPart(await gpg.fromBob(inner)), { subject: "..." })),
  );
  await page.locator("#toolbar-menu a.reply").click();
  let composer = await writePrivately(page);
  await expectMessage(composer, /wrote:\n> At nine\?$/);
  await expect(composer.getByLabel("Private subject")).toHaveValue("Re: The mill");
  await encrypt(composer);
  await send(page);
  expect(
    (await gpg.open(/-----BEGIN.*END PGP MESSAGE-----/s.exec((await roundcube.nextSent()).raw)[0])).text,
  ).toContain("> At nine?");

  await compose(page, roundcube, { to: CAROL.address, subject: "Terms", text: "" });
  composer = await writePrivately(page, DRAFT);
  await composer.getByLabel("Attach files").setInputFiles(asFile("Terms", "terms.txt"));
  await button(composer, "Sign only").click();
  await button(composer, "Confirm").click();
  await expectSealed(composer, "Signed, not encrypted");
  await expect(page.locator("#attachment-list a.delete")).toHaveCount(2);
  await send(page);
  const { text, attachments } = await PostalMime.parse((await roundcube.nextSent()).raw);
  expect((await gpg.open(text)).signer).toBe(gpg.keys.alice);
  expect(attachments.map(({ filename }) => filename)).toEqual(["terms.txt", "terms.txt.sig"]);
});
