import { openExtensionPage } from "../scripts/lib/browser.js";
import { gnupg } from "../test/support/gnupg.ts";
import { filePart, mail, multipart, textPart } from "../test/support/mime.ts";
import { BOB, CAROL, expect, test } from "./fixtures.ts";
import { button, expectStatus, importKeys, opened, protectDraft, readerIn } from "./sealwax.ts";

/** The primary fingerprints of the keys that a message is encrypted to, as far as GnuPG knows them. */
async function readersOf(gpg, message) {
  const { status } = await gpg.open(message);
  const listings = [...status.matchAll(/ENC_TO (\w+)/g)].map(([, id]) => gpg.attempt(["--with-colons", "-k", id]));
  return (await Promise.all(listings)).map(({ text }) => /^fpr:+(\w+)/m.exec(text)?.[1]).sort();
}

test("a key in a block, an attachment or an Autocrypt header shows as a card, and is imported only on a click", async ({
  page,
  gpg,
  gmail,
}) => {
  const armor = await gpg.exportPublic(gpg.keys.carol);
  const keydata = Buffer.from((await gpg.run(["--export", gpg.keys.carol])).stdout).toString("base64");
  const from = `Carol <${CAROL.address}>`;
  const autocrypt = `Autocrypt: addr=${CAROL.address}; keydata=${keydata.replace(/.{64}/g, "\n $&")}`;
  const attached = multipart("mixed", [textPart("Hi"), filePart("carol.asc", armor, "application/pgp-keys")]);
  const site = await gmail(
    [
      { text: armor },
      { text: "Hi", raw: mail(attached, { from }), attachments: ["carol.asc"] },
      { text: "Hi", raw: mail(textPart("Hi"), { from, headers: [autocrypt] }) },
      { text: await gpg.clearsign("Words", gpg.keys.carol) },
    ].map((message) => ({ ...message, from: CAROL })),
  );
  const reader = readerIn(page);
  for (const [index, kind] of ["Public key", "Attached key", "The sender's key"].entries()) {
    await site.open(page, index);
    await expect(reader.locator(".offer")).toContainText(`${kind}: Carol`);
    await expectStatus(reader, "Adds a new contact.");
  }
  await button(reader, "Import key").click();
  await expectStatus(reader, "Imported.");
  await site.open(page, 0);
  await expectStatus(reader, "You already have this key.");
  await site.open(page, 3);
  await expectStatus(reader, /^Not encrypted, signed by Carol/);
});

test("a reply goes to the key of an Autocrypt header, whatever its user ID says", async ({ page, gpg, gmail }) => {
  const fingerprint = await gpg.generate("Decoration <nobody@elsewhere.example>");
  const keydata = Buffer.from((await gpg.run(["--export", fingerprint])).stdout).toString("base64");
  const headers = [`Autocrypt: addr=${CAROL.address}; keydata=${keydata.replace(/.{64}/g, "\n $&")}`];
  const site = await gmail([{ from: CAROL, text: "Hi", raw: mail(textPart("Hi"), { from: CAROL.address, headers }) }]);
  await site.open(page, 0);
  await expect(readerIn(page).locator(".offer")).toContainText(`The sender's key: ${CAROL.address}`);
  await button(readerIn(page), "Import key").click();
  await expectStatus(readerIn(page), "Imported.");

  await site.compose(page, { to: "Carol@example.org", text: "For Carol" });
  await protectDraft(page, "Encrypt");
  expect(await readersOf(gpg, (await site.send(page)).text)).toEqual([gpg.keys.alice, fingerprint].sort());
});

test("an update merges, and another key for a known address never takes its place", async ({
  context,
  page,
  gpg,
  gmail,
}) => {
  const other = gnupg();
  await other.import(await gpg.exportSecret(gpg.keys.bob));
  await other.run(["--quick-add-uid", gpg.keys.bob, "Bob <bob@work.example>"]);
  const update = await other.exportPublic(gpg.keys.bob);
  const rival = await other.exportPublic(await other.generate(`Bob B. <${BOB.address}>`));
  await other.close();
  const site = await gmail([update, rival]);
  const reader = readerIn(page);

  await site.open(page, 0);
  await expectStatus(reader, "Updates a key that you have: its addresses change.");
  await button(reader, "Update key").click();
  await expectStatus(reader, "Imported.");

  await site.open(page, 1);
  await expectStatus(reader, `You already have a different key for ${BOB.address}. That one stays in use.`);
  const review = await opened(context, button(reader, "Review"));
  await button(review, "Import").click();
  await expect(review.getByText("1 key added")).toBeVisible();
  const contacts = (await openExtensionPage(context, "manager")).getByRole("region", { name: "Contacts" });
  await expect(contacts.getByRole("listitem")).toHaveCount(2);
  await expect(contacts).toContainText("bob@work.example");

  await site.compose(page, { to: BOB.address, subject: "Hallo", text: "For the first key" });
  await protectDraft(page, "Encrypt");
  expect(await readersOf(gpg, (await site.send(page)).text)).toEqual([gpg.keys.alice, gpg.keys.bob].sort());
});

test("an older key that takes on a known address later does not get its mail", async ({
  context,
  page,
  gpg,
  gmail,
}) => {
  await importKeys(context, [await gpg.exportPublic(gpg.keys.carol)]);
  const other = gnupg();
  await other.import(await gpg.exportSecret(gpg.keys.bob));
  await other.run(["--quick-add-uid", gpg.keys.bob, `Carol <${CAROL.address}>`]);
  await importKeys(context, [await other.exportPublic(gpg.keys.bob)]);
  await other.close();

  const site = await gmail([]);
  await site.compose(page, { to: CAROL.address, subject: "Hallo", text: "For Carol" });
  await protectDraft(page, "Encrypt");
  expect(await readersOf(gpg, (await site.send(page)).text)).toEqual([gpg.keys.alice, gpg.keys.carol].sort());
});
