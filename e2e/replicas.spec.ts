import { openPopup } from "../scripts/lib/browser.js";
import { encryptedPart, exchangePart, mail, signedPart, textPart } from "../test/support/mime.ts";
import { ALICE, BOB, CAROL, expect, test } from "./fixtures.ts";
import { serveGmail } from "./replicas/gmail.ts";
import { OUTLOOK_HOSTS, serveOutlook } from "./replicas/outlook.ts";
import { asFile, button, expectStatus, protectDraft, readerIn } from "./sealwax.ts";

const SIGNED =
  "See https://example.org/a-rather-long-address/that/gets/broken?x=1&y=2\n  indented,  and spaced\n- dash\n";
const DRAFT = `Dear Bob,\n${"many words ".repeat(20)}\n- runs   of spaces, <b>markup</b>, Grüße 日本語 🙂`;
const words = (text) => text.trim().split(/\s+/);
const SITES = [
  ["Gmail", serveGmail],
  ["Outlook", serveOutlook],
];

async function mailbox(gpg) {
  const texts = [
    await gpg.fromBob("The first secret"),
    await gpg.clearsign(SIGNED),
    `Hello,\n\n${await gpg.fromBob("The second secret")}\nBye`,
  ];
  return { account: ALICE.address, messages: texts.map((text) => ({ from: BOB, subject: "Hallo", text })) };
}

for (const [name, serve] of SITES) {
  test(`${name}: mail that appears later opens in place, and the page learns none of it`, async ({
    context,
    page,
    gpg,
  }) => {
    const site = await serve(context, await mailbox(gpg));
    const reader = readerIn(page);
    await site.open(page, 0);
    await expect(reader.getByText("The first secret")).toBeVisible();
    await expectStatus(reader, /^Encrypted, signed by Bob <bob@example.org>/);

    await site.open(page, 1);
    await expectStatus(reader, /^Not encrypted, signed by Bob <bob@example.org>/);
    expect(await reader.locator(".text").textContent()).toBe(SIGNED.trimEnd());
    await expect(reader.getByRole("link")).toHaveAttribute("href", SIGNED.split(/\s/)[1]);

    await site.open(page, 2);
    await expectStatus(reader, /^This part only: Encrypted, signed by Bob/);
    await expect(page.getByText(/\bBye\s*$/)).toBeVisible();
    await expect(page.locator("iframe")).toHaveCount(1);
    expect(JSON.stringify([site.requests, await page.content()])).not.toContain("secret");
  });

  test(`${name}: inline mail still opens when every class name has changed`, async ({ context, page, gpg }) => {
    const site = await serve(context, { ...(await mailbox(gpg)), scramble: true, thread: true });
    await site.open(page, 0);
    await expect(readerIn(page, 0).getByText("The first secret")).toBeVisible();
    await expectStatus(readerIn(page, 1), /^Not encrypted, signed by Bob/);
    await expect(readerIn(page, 2).getByText("The second secret")).toBeVisible();
  });

  test(`${name}: a signed draft verifies in GnuPG after the site has sent it, and signing twice does not nest`, async ({
    context,
    page,
    gpg,
  }) => {
    const site = await serve(context, { account: ALICE.address, messages: [] });
    await site.compose(page, { to: BOB.address, subject: "Hallo", text: DRAFT });
    await protectDraft(page, "Sign");
    await protectDraft(page, "Sign");
    const opened = await gpg.open((await site.send(page)).text);
    expect(opened.signer).toBe(gpg.keys.alice);
    expect(words(opened.text)).toEqual(words(DRAFT));
  });

  test(`${name}: an encrypted draft opens in GnuPG`, async ({ context, page, gpg }) => {
    const site = await serve(context, { account: ALICE.address, messages: [] });
    await site.compose(page, { to: `Bob <${BOB.address}>`, subject: "Hallo", text: DRAFT });
    // Outlook shows a name alone, and Sealwax never guesses the address behind it.
    await protectDraft(
      page,
      "Encrypt",
      (popup) => name === "Outlook" && popup.getByLabel("Address of Bob").fill(BOB.address),
    );
    expect(await gpg.open((await site.send(page)).text)).toMatchObject({
      signer: gpg.keys.alice,
      encrypted: true,
      text: DRAFT,
    });
  });
}

test("each of Outlook's hosts is covered", async ({ context, page, gpg }) => {
  const mails = await mailbox(gpg);
  for (const host of OUTLOOK_HOSTS) {
    await (await serveOutlook(context, { ...mails, host })).open(page, 0);
    expect(new URL(page.url()).host).toBe(host);
    await expect(readerIn(page).getByText("The first secret")).toBeVisible();
  }
});

test("a draft is left alone when a recipient has no key, when it changes, and after Undo", async ({ page, gmail }) => {
  const site = await gmail([]);
  const popup = await openPopup(page);
  await button(popup, "Sign draft").click();
  await expect(popup.getByRole("alert")).toContainText("No draft found");
  await button(popup, "Back").click();

  await site.compose(page, { to: [BOB.address, CAROL.address], subject: "Hallo", text: "My words" });
  const editor = page.locator(".Am.Al");
  await button(popup, "Encrypt draft").click();
  await expect(popup.getByRole("alert")).toContainText(`No usable key for ${CAROL.address}`);
  await expect(button(popup, "Confirm")).toBeDisabled();
  await button(popup, "Back").click();

  await button(popup, "Sign draft").click();
  await expect(popup.locator(".preview")).toHaveText("My words");
  await editor.pressSequentially(" and more");
  await button(popup, "Confirm").click();
  await expect(popup.getByRole("alert")).toContainText("The draft has changed");
  await button(popup, "Back").click();

  await button(popup, "Sign draft").click();
  await button(popup, "Confirm").click();
  await expect(editor).toContainText("BEGIN PGP SIGNED MESSAGE");
  await expect(page.locator("iframe")).toHaveCount(0);
  await button(popup, "Undo").click();
  await expect(editor).toHaveText("My words and more");
});

test("an encrypted draft can be brought back after the popup has closed", async ({ page, gmail }) => {
  await (await gmail([])).compose(page, { to: BOB.address, subject: "Hallo", text: "My wrods" });
  await protectDraft(page, "Encrypt");
  const popup = await openPopup(page);
  await button(popup, "Encrypt draft").click();
  await expect(popup.getByRole("alert")).toContainText("This draft is already encrypted");
  await button(popup, "Undo").click();
  await expect(page.locator(".Am.Al")).toHaveText("My wrods");
});

for (const rawSource of ["direct", "redirect", "redirect-no-cors"]) {
  test(`Gmail: PGP/MIME and clipped mail open from the source (${rawSource})`, async ({ page, gpg, gmail }) => {
    const inner = textPart("Signed in MIME");
    const signature = await gpg.armored(["--detach-sign", "--local-user", gpg.keys.bob], inner);
    const long = `${crypto.getRandomValues(Buffer.alloc(3000)).toString("hex")}\nThe very end`;
    const site = await gmail(
      [
        {
          raw: mail(encryptedPart(await gpg.fromBob(textPart("Encrypted in MIME")))),
          attachments: ["noname", "encrypted.asc"],
        },
        { raw: mail(signedPart(inner, signature)), text: "What the site claims", attachments: ["signature.asc"] },
        { text: await gpg.fromBob(long), clipAt: 1500 },
        { text: await gpg.clearsign(long.replace(/.{60}/g, "$&\n")), clipAt: 1500 },
      ],
      { rawSource },
    );
    const reader = readerIn(page);
    for (const [index, [text, status]] of [
      ["Encrypted in MIME", "Encrypted"],
      ["Signed in MIME", "Not encrypted"],
      ["The very end", "Encrypted"],
      ["The very end", "Not encrypted"],
    ].entries()) {
      await site.open(page, index);
      await expect(reader.getByText(text)).toBeVisible();
      await expectStatus(reader, new RegExp(`^${status}, signed by Bob`));
      await expect(page.getByText("What the site claims")).toBeHidden();
    }
  });
}

test("Gmail: without the source, the reader says how to get the mail", async ({ page, gpg, gmail }) => {
  const site = await gmail(
    [
      { text: await gpg.fromBob(crypto.getRandomValues(Buffer.alloc(3000))), clipAt: 1500 },
      { attachments: ["noname", "encrypted.asc"] },
    ],
    { rawSource: "sign-in" },
  );
  await site.open(page, 0);
  await expectStatus(readerIn(page), "This message is cut off");
  await expect(readerIn(page).getByText("link to the entire message")).toBeVisible();
  await site.open(page, 1);
  await expectStatus(readerIn(page), "The webmail did not hand over this mail");
});

test("Outlook: PGP/MIME is recognised, and opens from the downloaded attachment or mail", async ({
  context,
  page,
  gpg,
}) => {
  const armor = await gpg.fromBob(textPart("Out of the attachment"));
  const lists = [["PGP/MIME version identification", "OpenPGP encrypted message.asc"], ["ATT00001"], ["holiday.jpg"]];
  const site = await serveOutlook(context, {
    account: ALICE.address,
    messages: [
      ...lists.map((attachments) => ({ from: BOB, subject: "Hallo", attachments })),
      { from: CAROL, subject: "Hallo", attachments: lists[0] },
    ],
  });
  const reader = readerIn(page);

  await site.open(page, 0);
  await expectStatus(reader, "This mail has OpenPGP attachments");
  await reader.getByLabel("Choose the file").setInputFiles(asFile(armor, "OpenPGP encrypted message (1).asc"));
  await expect(reader.getByText("Out of the attachment")).toBeVisible();

  await site.open(page, 1);
  await expectStatus(reader, "This mail has OpenPGP attachments");
  await reader.locator(".problem").evaluate(
    (zone, source) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([source], "Hallo.eml"));
      zone.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    },
    mail(exchangePart(armor)),
  );
  await expect(reader.getByText("Out of the attachment")).toBeVisible();
  await expectStatus(reader, /^Encrypted, signed by Bob/);

  await site.open(page, 2);
  await expect(page.locator("iframe")).toHaveCount(0);

  await site.open(page, 3);
  await reader.getByLabel("Choose the file").setInputFiles(asFile(armor, "encrypted.asc"));
  await expectStatus(reader, /^Encrypted, signed by someone other than the sender: Bob/);
});
