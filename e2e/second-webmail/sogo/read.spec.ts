import { encryptedPart, entity, filePart, mail, multipart, signedPart, textPart } from "../../../test/support/mime.ts";
import { CAROL, expect } from "../../fixtures.ts";
import { button, downloaded, expectStatus, readerIn } from "../../sealwax.ts";
import { test } from "./fixtures.ts";
import { action, selectFolder, selectMessage } from "./pages.ts";

const BY_BOB = "signed by Bob <bob@example.org> | You have not verified this key yet.";
const EVERY_BYTE = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));

const pgpMime = async (gpg, subject, options = {}) =>
  mail(encryptedPart(await gpg.fromBob(textPart(`${subject} secret`))), { subject, ...options });

test("PGP/MIME with a file opens with no click, also in a window of its own", async ({ page, inbox, gpg }) => {
  // Large enough to come in more than one piece.
  const file = Buffer.concat([
    EVERY_BYTE,
    ...Array.from({ length: 8 }, () => crypto.getRandomValues(Buffer.alloc(65_536))),
  ]);
  const inner = multipart("mixed", [textPart("At the old mill. Grüße!"), filePart("plan.bin", file)]);
  await inbox([mail(encryptedPart(await gpg.fromBob(inner)))]);
  const body = await selectMessage(page, "Hello");
  const reader = readerIn(body);
  await expectStatus(reader, `Encrypted, ${BY_BOB}`);
  await expect(reader.getByText("At the old mill. Grüße!")).toBeVisible();
  expect((await downloaded(page, reader.getByTitle("Save plan.bin"))).data.equals(file)).toBe(true);
  await expect(body.getByText("untitled")).toBeHidden();
  expect(await page.content()).not.toContain("old mill");

  await page.setViewportSize({ width: 1400, height: 800 });
  const [window] = await Promise.all([page.waitForEvent("popup"), action(page, "viewer.openInPopup").click()]);
  await expect(readerIn(window).getByText("At the old mill. Grüße!")).toBeVisible();
});

for (const [charset, encoding] of [
  ["utf-8", "utf8"],
  ["iso-8859-1", "latin1"],
]) {
  test(`signed PGP/MIME in 8-bit ${charset} verifies, and fails if a byte differs`, async ({ page, inbox, gpg }) => {
    const headers = [`Content-Type: text/plain; charset=${charset}`, "Content-Transfer-Encoding: 8bit"];
    const part = entity(headers, "Grüße <&>\tfrom the mill  \n\n");
    const signature = await gpg.armored(["--detach-sign", "--local-user", gpg.keys.bob], Buffer.from(part, encoding));
    const signed = (content, subject) => Buffer.from(mail(signedPart(content, signature), { subject }), encoding);
    await inbox([signed(part, "Intact"), signed(part.replace("ü", "ö"), "Changed")]);
    const reader = readerIn(await selectMessage(page, "Intact"));
    await expectStatus(reader, `Not encrypted, ${BY_BOB}`);
    await expect(reader.getByText("Grüße <&>")).toBeVisible();
    await expectStatus(readerIn(await selectMessage(page, "Changed")), /bad signature/i);
  });
}

test("the signer is compared with the sender, whatever the name or the text says", async ({ page, inbox, gpg }) => {
  const from = '"bob@example.org" <carol@example.org>';
  const imitation = `<a ng-bind="::viewer.message.from[0].email">bob@example.org</a><pre>${await gpg.fromBob("Hi")}</pre>`;
  await inbox([
    await pgpMime(gpg, "Whole", { from }),
    mail(textPart(imitation, "text/html"), { from, subject: "Inline" }),
  ]);
  for (const subject of ["Whole", "Inline"]) {
    await expectStatus(
      readerIn(await selectMessage(page, subject)),
      "someone other than the sender: Bob <bob@example.org> | That key does not belong to carol@example.org.",
    );
  }
});

test("inline armor, signed text and an encrypted attachment open", async ({ page, inbox, gpg }) => {
  const text = "Columns:\tone\ttwo\n   three spaces, Grüße\n>>deep quote\n> see https://example.org/a?b=c&d";
  const file = filePart("plan.bin.pgp", await gpg.fromBob(EVERY_BYTE));
  await inbox([
    mail(textPart(await gpg.fromBob("At the old mill. Grüße!")), { subject: "Encrypted" }),
    mail(textPart(await gpg.clearsign(text)), { subject: "Signed" }),
    mail(multipart("mixed", [textPart("Attached"), file]), { subject: "File" }),
  ]);
  const reader = readerIn(await selectMessage(page, "Encrypted"));
  await expectStatus(reader, /^Encrypted, signed by Bob/);
  await expect(reader.getByText("At the old mill. Grüße!")).toBeVisible();
  await expect(page.locator(".msg-body").getByText("BEGIN PGP MESSAGE")).toBeHidden();

  await selectMessage(page, "Signed");
  await expectStatus(reader, /^Not encrypted, signed by Bob/);
  expect(await reader.locator(".text").textContent()).toBe(text);

  await selectMessage(page, "File");
  await expectStatus(reader, /^Attached file: Encrypted, signed by Bob/);
  expect((await downloaded(page, reader.getByTitle("Save plan.bin"))).data).toEqual(EVERY_BYTE);
});

test("moving between mails and folders leaves one frame, which shows the selected mail", async ({
  page,
  inbox,
  gpg,
}) => {
  const mails = await Promise.all(["First", "Second", "Filed"].map((subject) => pgpMime(gpg, subject)));
  await inbox([...mails, mail(textPart("Nothing to hide."), { subject: "Ordinary" })]);
  const frames = page.locator("iframe[data-sealwax]");
  async function expectShown(subject) {
    await expect(readerIn(page).getByText(`${subject} secret`)).toBeVisible();
    await expect(frames).toHaveCount(1);
  }

  // A mail that was selected before comes from SOGo's cache in the page.
  for (const subject of ["First", "Second", "First"]) {
    await selectMessage(page, subject);
    await expectShown(subject);
  }
  await page.goBack();
  await expectShown("Second");
  await expect(await selectMessage(page, "Ordinary")).toContainText("Nothing to hide.");
  await expect(frames).toHaveCount(0);

  // There "Filed" gets the UID that "First" has in the inbox.
  const name = "2 Entwürfe_SP & (a+b)~";
  await page.evaluate((name) => $mailboxController.account.$newMailbox("0/folderINBOX", name).then(() => {}), name);
  await page.reload();
  await selectMessage(page, "Ordinary");
  await page.evaluate(async () => {
    const inbox = $mailboxController.selectedFolder;
    await inbox.$copyMessages([{ uid: 3 }], `/${inbox.children[0].id}`);
  });
  await page.locator(".sg-folder").first().click();
  await selectFolder(page, name);
  await selectMessage(page, "Filed");
  await expectShown("Filed");
  await selectFolder(page, "Inbox");
  await expect(frames).toHaveCount(0);
  await selectMessage(page, "First");
  await expectShown("First");
});

test("a source that does not come is reported, and can be tried again", async ({ page, inbox, gpg }) => {
  await inbox([await pgpMime(gpg, "First")]);
  await page.route(/folderINBOX\/1\?/, (route) => route.fulfill({ status: 502, body: "Bad Gateway" }));
  const reader = readerIn(await selectMessage(page, "First"));
  await button(reader, "Try again").waitFor();
  await page.unrouteAll();
  await button(reader, "Try again").click();
  await expect(reader.getByText("First secret")).toBeVisible();
});

test("a key in an attachment or an Autocrypt header shows as a card", async ({ page, inbox, gpg }) => {
  const from = `Carol <${CAROL.address}>`;
  const key = filePart("carol.asc", await gpg.exportPublic(gpg.keys.carol), "application/pgp-keys");
  const keydata = Buffer.from((await gpg.run(["--export", gpg.keys.carol])).stdout).toString("base64");
  const headers = [`Autocrypt: addr=${CAROL.address}; keydata=${keydata.replace(/.{64}/g, "\n $&")}`];
  await inbox([
    mail(multipart("mixed", [textPart("Hi"), key]), { from, subject: "Attached key" }),
    mail(textPart("Hi"), { from, headers, subject: "The sender's key" }),
  ]);
  for (const kind of ["Attached key", "The sender's key"]) {
    await expect(readerIn(await selectMessage(page, kind)).locator(".offer")).toContainText(`${kind}: Carol`);
  }
});
