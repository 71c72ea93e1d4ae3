import PostalMime from "postal-mime";
import { enableSite } from "../scripts/lib/browser.js";
import { filePart, mail, multipart, textPart } from "../test/support/mime.ts";
import { encrypt, expectMessage, expectSealed, writePrivately } from "./composer.ts";
import { ALICE, BOB, expect, test } from "./fixtures.ts";
import { serveGmail } from "./replicas/gmail.ts";
import { serveOutlook } from "./replicas/outlook.ts";
import { compose, logIn, openMessage, send } from "./roundcube/pages.ts";
import { asFile, button, expectStatus, readerIn } from "./sealwax.ts";

const AWKWARD = "bill\r\n\u202efdp.exe";
const TIDIED = "bill___fdp.exe";

for (const [name, serve] of [
  ["Gmail", serveGmail],
  ["Outlook", serveOutlook],
]) {
  test(`${name}: the subject is the first line of the encrypted text, and files can go under numbers`, async ({
    context,
    page,
    gpg,
  }) => {
    const site = await serve(context, { account: ALICE.address, messages: [] });
    await site.compose(page, { to: BOB.address, subject: "" });
    const composer = await writePrivately(page, "At nine.");
    await composer.getByLabel("Private subject").fill("Geheime Grüße");
    await composer.getByLabel("Attach files").setInputFiles([asFile("Terms", "merger.txt"), asFile("Sum", AWKWARD)]);
    await composer.getByLabel("Hide file names").click();
    await expect(composer.getByLabel("Hide file names")).toBeChecked();
    await encrypt(composer);
    const { subject, text, files } = await site.send(page);
    expect(JSON.stringify(site.requests)).not.toMatch(/Geheime|merger/);
    expect(subject).toBe("...");
    expect((await gpg.open(text)).text).toMatch(/^Subject: Geheime Grüße\n\nAt nine\.\n/);
    expect(files.map((file) => file.name)).toEqual(["Attachment1.pgp", "Attachment2.pgp"]);
    expect((await gpg.open(files[0].data)).status).toMatch(/PLAINTEXT \w+ \d+ merger\.txt/);
    expect((await gpg.open(files[1].data)).status).toContain(TIDIED);
  });

  test(`${name}: a subject in the site's field goes inside, and a file's name arrives without controls`, async ({
    context,
    page,
    gpg,
  }) => {
    const site = await serve(context, { account: ALICE.address, messages: [] });
    await site.compose(page, { to: BOB.address, subject: "Wait..." });
    const composer = await writePrivately(page, "At nine.");
    await composer.getByLabel("Attach files").setInputFiles(asFile("Sum", AWKWARD));
    await expect(composer.getByRole("list", { name: "Attachments" })).toContainText(TIDIED);
    await encrypt(composer);
    const { subject, text, files } = await site.send(page);
    expect([subject, files[0].name]).toEqual(["...", `${TIDIED}.pgp`]);
    expect((await gpg.open(text)).text).toMatch(/^Subject: Wait\.\.\.\n\n/);
  });

  test(`${name}: the first line shows as the subject, and a reply goes under it`, async ({ context, page, gpg }) => {
    const text = await gpg.fromBob("Subject: The mill\n\nAt nine?");
    const site = await serve(context, { account: ALICE.address, messages: [{ from: BOB, subject: "...", text }] });
    await site.open(page, 0);
    await expect(readerIn(page).getByRole("heading")).toHaveText("The mill");
    await expect(readerIn(page).locator(".text")).toHaveText("At nine?");
    await site.forward(page);
    await site.addRecipient(page, BOB.address);
    const composer = await writePrivately(page);
    await expect(composer.getByLabel("Private subject")).toHaveValue(/^\w+: The mill$/);
    await expectMessage(composer, /^(?!.*Subject: The mill).*At nine\?/s);
  });
}

test.describe("Roundcube", () => {
  test.beforeEach(async ({ page, roundcube }) => {
    await logIn(page, roundcube, ALICE.address);
    await enableSite(page);
  });

  test("PGP/MIME records its outer headers as RFC 9788 says, beside the older form", async ({
    page,
    roundcube,
    gpg,
  }) => {
    await compose(page, roundcube, { to: BOB.address, subject: "The mill", text: "" });
    const composer = await writePrivately(page, "At nine.");
    await composer.getByLabel("Attach files").setInputFiles(asFile("Sum", AWKWARD));
    await expect(composer.getByText(TIDIED)).toBeVisible();
    await encrypt(composer);
    await send(page);
    const { raw } = await roundcube.nextSent();
    expect((await PostalMime.parse(raw)).subject).toBe("...");
    const inner = await PostalMime.parse((await gpg.open(/-----BEGIN.*END PGP MESSAGE-----/s.exec(raw)[0])).bytes);
    const values = (name) => inner.headers.filter(({ key }) => key === name).map(({ value }) => value);
    expect(values("content-type")[0]).toMatch(/protected-headers="v1";\s+hp="cipher"/);
    expect(values("hp-outer")).toEqual([
      `From: ${ALICE.address}`,
      `To: ${BOB.address}`,
      `Date: ${values("date")}`,
      "Subject: ...",
    ]);
    expect([inner.subject, inner.attachments[0].filename]).toEqual(["The mill", TIDIED]);
  });

  test("a file that is only signed arrives under a name without controls", async ({ page, roundcube }) => {
    await compose(page, roundcube, { to: BOB.address, subject: "Terms", text: "" });
    const composer = await writePrivately(page, "See the file.");
    await composer.getByLabel("Attach files").setInputFiles(asFile("Sum", AWKWARD));
    await button(composer, "Sign only").click();
    await button(composer, "Confirm").click();
    await expectSealed(composer, "Signed, not encrypted");
    await expect(page.locator("#attachment-list a.delete")).toHaveCount(2);
    await send(page);
    const { attachments } = await PostalMime.parse((await roundcube.nextSent()).raw);
    expect(attachments.map(({ filename }) => filename).sort()).toEqual([TIDIED, `${TIDIED}.sig`]);
  });

  test("an inline mail shows its subject, and the name that a numbered file has inside", async ({
    page,
    roundcube,
    gpg,
  }) => {
    const parts = [
      textPart(await gpg.fromBob("Subject: The mill\n\nAt nine?")),
      filePart("Attachment1.pgp", await gpg.fromBob("Terms", "--set-filename", "merger.txt")),
    ];
    const uid = await roundcube.deliver(ALICE.address, mail(multipart("mixed", parts), { subject: "..." }));
    const preview = await openMessage(page, roundcube, uid);
    await expect(readerIn(preview).getByRole("heading")).toHaveText("The mill");
    await expect(readerIn(preview, 1).getByTitle("Save merger.txt")).toBeVisible();
  });

  test("a mail with the server's footer reads as whole, and the footer stands outside its status", async ({
    page,
    roundcube,
    gmail,
  }) => {
    const removeFooter = await roundcube.addFooter("Sent by Example Ltd.");
    try {
      await compose(page, roundcube, { to: ALICE.address, subject: "The mill", text: "" });
      await encrypt(await writePrivately(page, "At nine?"));
      await send(page);
    } finally {
      await removeFooter();
    }
    const { raw } = await roundcube.nextSent();
    expect(String(raw)).toMatch(/multipart\/encrypted.*Example Ltd.*Version: 1/s);

    async function expectWhole(reader) {
      await expectStatus(reader, /^Encrypted, signed by/);
      await expect(reader.locator("section .text")).toHaveText(["At nine?", "Sent by Example Ltd."]);
      await expect(reader.locator("section").first()).not.toContainText("Example Ltd");
      await expectStatus(reader, /^Not encrypted, not signed/, 1);
    }
    await expectWhole(readerIn(await openMessage(page, roundcube, await roundcube.deliver(ALICE.address, raw))));
    await page.locator("#toolbar-menu a.reply").click();
    await expectMessage(await writePrivately(page), /> At nine\?/);

    const site = await gmail([
      { from: ALICE, text: "Sent by Example Ltd.", attachments: ["noname", "encrypted.asc"], raw },
    ]);
    await site.open(page, 0);
    await expectWhole(readerIn(page));
  });
});
