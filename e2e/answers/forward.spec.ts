import PostalMime from "postal-mime";
import { entity, filePart, multipart, textPart } from "../../test/support/mime.ts";
import { expectAccessible } from "../accessibility.ts";
import { composerIn, confirmIn, encrypt, expectMessage, expectSealed, messageIn, writePrivately } from "../composer.ts";
import { BOB, CAROL, expect } from "../fixtures.ts";
import { button, importKeys, lock, opened, unlockIn } from "../sealwax.ts";
import { inline, pgpMime, SITES, test } from "./sites.ts";

const PICTURE = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==",
  "base64",
);
const PAY = Buffer.from([0, 1, 2, 255, 13, 10, 10]);
const RICH = multipart(
  "mixed",
  [
    multipart("related", [
      textPart('<p>See the <b>mill</b>.</p><img src="cid:map@bob">', "text/html"),
      filePart("map.png", PICTURE, "image/png", "Content-ID: <map@bob>"),
    ]),
    filePart("pay.xls", PAY),
    filePart("notes.txt", "At nine.", "text/plain"),
  ],
  "Subject: The mill",
);
const FILES = { "map.png": PICTURE, "pay.xls": PAY, "notes.txt": Buffer.from("At nine.") };
const OLD_PARTS = ["PGPMIME version identification", "OpenPGP encrypted message.asc"];

const fileList = (composer) => composer.getByRole("list", { name: "Attachments" });
const toAlice = (gpg, text, ...args) => gpg.armored(["--encrypt", "--recipient", gpg.keys.alice, ...args], text);

test.beforeEach(async ({ context, gpg }) => importKeys(context, [await gpg.exportPublic(gpg.keys.carol)]));

async function encryptFor(address, context, composer, file) {
  const window = await opened(context, button(composer, "Encrypt"));
  await expect(window.getByText(`This text was not written for ${address}`)).toBeVisible();
  await expect(window.getByText(file).first()).toBeVisible();
  await confirmIn(window);
}

/** Outlook has no button that Sealwax knows for removing a file, so there the user does it. */
async function expectCopiesGone(name, site, composer, copies) {
  for (const copy of name === "Outlook" ? copies : []) {
    await expect(composer.getByRole("alert")).toContainText(copy);
    await site.removeFile(copy);
  }
  await expectSealed(composer);
}

/** PGP/MIME has it as a part, and an inline mail in its formatted text. */
function expectPicture(name, { html, files }) {
  if (name !== "Roundcube") return expect(html).toContain(`src="data:image/png;base64,${PICTURE.toString("base64")}"`);
  expect(html).toMatch(/<img[^>]* src="cid:/);
  expect(Object.values(files)).toContainEqual(PICTURE);
}

async function expectWholeMail(data) {
  const mail = await PostalMime.parse(data);
  expect(mail).toMatchObject({ subject: "The mill", from: { address: BOB.address } });
  expect(mail.html).toContain('<b>mill</b>.</p><img src="cid:map@bob">');
  expect(Object.fromEntries(mail.attachments.map((one) => [one.filename, Buffer.from(one.content)]))).toEqual(FILES);
  expect(mail.attachments[0].contentId).toBe("<map@bob>");
}

for (const name of SITES) {
  test(`${name}: a forward of PGP/MIME carries its text, picture and files under the real subject`, async ({
    context,
    page,
    gpg,
    serve,
  }) => {
    const site = await serve(name, [pgpMime(await gpg.fromBob(RICH))]);
    await site.open(0);
    await site.forward();
    await site.addRecipient(CAROL.address);
    const composer = await writePrivately(page);
    await expectMessage(composer, /See the mill\./);
    await expect(fileList(composer)).toContainText(/pay\.xls.*notes\.txt/);
    await expectAccessible(composer);
    await expect(page.locator("iframe[data-sealwax]")).toHaveCount(name === "Gmail" ? 1 : 0);
    await encryptFor(CAROL.address, context, composer, "pay.xls");
    await expectCopiesGone(name, site, composer, OLD_PARTS);
    const sent = await site.send();
    const { "map.png": picture, ...others } = sent.files;
    expect(others).toEqual({ "pay.xls": PAY, "notes.txt": FILES["notes.txt"] });
    expectPicture(name, sent);
    expect(sent.text).toContain("See the mill.");
    expect(sent.html).toContain("<b>mill</b>");
    expect(sent.subject).toBe("Fwd: The mill");
    expect(sent.outside).not.toMatch(/[Tt]he mill/);
  });

  test(`${name}: a forward of inline mail carries its files, but for one that another has signed`, async ({
    page,
    gpg,
    serve,
  }) => {
    const files = {
      "plan.txt.pgp": await gpg.fromBob("At nine."),
      "stolen.txt.pgp": await toAlice(gpg, "Carol's secret", "--sign", "--local-user", gpg.keys.carol),
    };
    const site = await serve(name, [inline(await gpg.fromBob("See the plan."), files)]);
    await site.open(0);
    await site.forward();
    await site.addRecipient(BOB.address);
    const composer = await writePrivately(page);
    await expectMessage(composer, /^\n\n.*See the plan\.$/s);
    await expect(composer.getByText(/Not forwarded: \W?stolen\.txt\.pgp/)).toBeVisible();
    await expect(fileList(composer).getByRole("listitem")).toHaveText([/plan\.txt/]);
    // Bob has signed all of it, so he gets it back without a question.
    await button(composer, "Encrypt").click();
    if (name !== "Roundcube") {
      await expect(composer.getByRole("alert")).toContainText("stolen.txt.pgp");
      await site.removeFile("stolen.txt.pgp");
    }
    await expectCopiesGone(name, site, composer, ["plan.txt.pgp"]);
    const sent = await site.send();
    expect(sent.files).toEqual({ "plan.txt": Buffer.from("At nine.") });
    expect(sent.text).toMatch(/See the plan\.$/);
  });

  test(`${name}: an inline mail's subject line, formatting and picture are forwarded`, async ({ page, gpg, serve }) => {
    const html = `<div>See the <b>mill</b>.</div><img src="data:image/png;base64,${PICTURE.toString("base64")}">`;
    const text = await gpg.fromBob("Subject: The mill\n\nSee the mill.");
    const site = await serve(name, [inline(text, { "PGPexch.htm.pgp": await gpg.fromBob(html) }, "...")]);
    await site.open(0);
    await site.forward();
    await site.addRecipient(BOB.address);
    const composer = await writePrivately(page);
    await button(composer, "Encrypt").click();
    await expectCopiesGone(name, site, composer, ["PGPexch.htm.pgp"]);
    const sent = await site.send();
    expect(sent.subject).toBe("Fwd: The mill");
    expect(sent.html).toContain("<b>mill</b>");
    expectPicture(name, sent);
  });

  test(`${name}: a file that nobody signed does not go back to the mail's sender unasked`, async ({
    context,
    page,
    gpg,
    serve,
  }) => {
    const files = { "found.txt.pgp": await toAlice(gpg, "Somebody's secret") };
    const site = await serve(name, [inline(await gpg.fromBob("Send this back."), files)]);
    await site.open(0);
    await site.forward();
    await site.addRecipient(BOB.address);
    await encryptFor(BOB.address, context, await writePrivately(page), "found.txt");
  });

  test(`${name}: the composer turns a forward into an attached mail`, async ({ context, page, gpg, serve }) => {
    const site = await serve(name, [pgpMime(await gpg.fromBob(RICH))]);
    await site.open(0);
    await site.forward();
    await site.addRecipient(CAROL.address);
    const composer = await writePrivately(page);
    await button(composer, "Forward as attachment").click();
    await expect(fileList(composer).getByRole("listitem")).toHaveText([/The mill\.eml/]);
    await encryptFor(CAROL.address, context, composer, "The mill.eml");
    await expectCopiesGone(name, site, composer, OLD_PARTS);
    const sent = await site.send();
    expect(Object.keys(sent.files)).toEqual(["The mill.eml"]);
    await expectWholeMail(sent.files["The mill.eml"]);
  });
}

for (const name of ["Roundcube", "Gmail"]) {
  test(`${name}: the site's "Forward as attachment" attaches the mail opened, and not its ciphertext`, async ({
    context,
    page,
    gpg,
    serve,
  }) => {
    const plan = { "plan.txt.pgp": await gpg.fromBob("At nine.") };
    const site = await serve(name, [
      pgpMime(await gpg.fromBob(RICH)),
      inline(await gpg.fromBob("See the plan."), plan),
    ]);
    async function forward(index, file) {
      await site.open(index);
      await site.forwardAsAttachment();
      if (name === "Roundcube") await messageIn(composerIn(page)).waitFor();
      await site.addRecipient(CAROL.address);
      const composer = await writePrivately(page);
      await encryptFor(CAROL.address, context, composer, file);
      await expectSealed(composer);
      const sent = await site.send();
      expect(Object.keys(sent.files)).toEqual([file]);
      return sent;
    }
    const first = await forward(0, "The mill.eml");
    await expectWholeMail(first.files["The mill.eml"]);
    expect(first.subject).toBe("Fwd: The mill");
    const second = await PostalMime.parse((await forward(1, "Hallo.eml")).files["Hallo.eml"]);
    expect(second.text.trim()).toBe("See the plan.");
    expect(second.attachments.map((one) => [one.filename, String(Buffer.from(one.content))])).toEqual([
      ["plan.txt", "At nine."],
    ]);
  });

  test(`${name}: a forward that was begun while locked gets its text and files on unlocking`, async ({
    context,
    page,
    gpg,
    serve,
  }) => {
    const inner = multipart("mixed", [textPart("See the file."), filePart("pay.xls", PAY)]);
    const site = await serve(name, [pgpMime(await gpg.fromBob(inner))]);
    await site.open(0);
    await lock(context);
    await site.forward();
    await site.addRecipient(BOB.address);
    const composer = await writePrivately(page);
    await expect(composer.getByText("not in this mail until your key has opened them")).toBeVisible();
    await messageIn(composer).pressSequentially("For you.");
    await unlockIn(await opened(context, button(composer, "Unlock")));
    await expectMessage(composer, /^For you\..*See the file\.$/s);
    await encrypt(composer);
    expect((await site.send()).files).toEqual({ "pay.xls": PAY });
  });
}

test("Roundcube: an inline mail's open files go along too, and a mail attached to it stays shut", async ({
  page,
  gpg,
  serve,
}) => {
  const nested = pgpMime(await gpg.fromBob(textPart("Nested secret"))).raw;
  const raw = inline("").raw.replace(/Content-Type: multipart.*/s, () =>
    multipart("mixed", [
      textPart("Look."),
      entity(["Content-Type: message/rfc822", "Content-Disposition: attachment"], nested),
    ]),
  );
  const site = await serve("Roundcube", [inline(await gpg.fromBob("See the list."), { "list.csv": "a,b" }), { raw }]);
  await site.open(0);
  await site.forward();
  await site.addRecipient(BOB.address);
  await encrypt(await writePrivately(page));
  expect((await site.send()).files).toEqual({ "list.csv": Buffer.from("a,b") });

  await site.open(1);
  await site.forward();
  const composer = await writePrivately(page);
  await expectMessage(composer, /Look\.$/);
  await expect(fileList(composer)).toHaveCount(0);
});

test("Outlook: what was not downloaded is named, and the site's copy of it holds the mail", async ({
  page,
  gpg,
  serve,
}) => {
  const site = await serve("Outlook", [
    inline(await gpg.fromBob("See the plan."), { "plan.txt.pgp": await gpg.fromBob("At nine.") }),
  ]);
  await site.open(0, false);
  await site.forward();
  await site.addRecipient(BOB.address);
  const composer = await writePrivately(page);
  await expect(composer.getByText(/Not forwarded: \W?plan\.txt\.pgp/)).toBeVisible();
  await button(composer, "Encrypt").click();
  await expect(composer.getByRole("alert")).toContainText("plan.txt.pgp");
});

test("Outlook: a mail that the site has attached holds the forward", async ({ page, gpg, serve }) => {
  const site = await serve("Outlook", [inline(await gpg.fromBob("See the plan."))]);
  await site.open(0);
  await site.forwardAsAttachment();
  await site.addRecipient(BOB.address);
  const composer = await writePrivately(page, "For you.");
  await button(composer, "Encrypt").click();
  await expect(composer.getByRole("alert")).toContainText("Hallo.eml");
});
