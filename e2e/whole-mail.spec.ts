import { openExtensionPage, openPopup } from "../scripts/lib/browser.js";
import { encryptedPart, filePart, mail, multipart, textPart } from "../test/support/mime.ts";
import { expectAccessible } from "./accessibility.ts";
import { ALICE, BOB, expect, test } from "./fixtures.ts";
import { serveOutlook } from "./replicas/outlook.ts";
import { asFile, button, downloaded, expectStatus, opened, readerIn } from "./sealwax.ts";

const PNG = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==",
  "base64",
);

const sealed = async (gpg, part, options) => mail(encryptedPart(await gpg.fromBob(part)), options);
const asPgpMime = (raw) => ({ text: "", raw, attachments: ["encrypted.asc"] });
const htmlIn = (reader) => reader.locator(".html iframe").contentFrame();
const outlook = (context, messages) =>
  serveOutlook(context, {
    account: ALICE.address,
    messages: messages.map((one) => ({ from: BOB, subject: "Hallo", ...one })),
  });

test("pictures show in place however they are labelled, and each can be saved", async ({ page, gpg, gmail }) => {
  const labels = [
    ["image/png", "<p0>"],
    ["image/png", "< p1 >"],
    ["image/jpg", "<p2>"],
    ["application/octet-stream", "<p3>"],
  ];
  const html = textPart(labels.map((_, i) => `<img src="cid:p${i}" alt="">`).join(""), "text/html");
  const pictures = labels.map(([type, id], i) => filePart(`${i}.png`, PNG, type, `Content-ID: ${id}`));
  await (await gmail([asPgpMime(await sealed(gpg, multipart("related", [html, ...pictures])))])).open(page, 0);
  const reader = readerIn(page);
  await expect
    .poll(() =>
      htmlIn(reader)
        .locator("img")
        .evaluateAll((all) => all.map((one) => one.naturalWidth)),
    )
    .toEqual([1, 1, 1, 1]);
  for (const i of labels.keys()) expect((await downloaded(page, reader.getByTitle(`Save ${i}.png`))).data).toEqual(PNG);
});

test("an amount in a table stays on one line, and a wide table needs no scrolling down", async ({
  page,
  gpg,
  gmail,
}) => {
  const html = `<table><tr><td style="width:100%">${"Consulting ".repeat(40)}<td><span>12,500.00</span><td>${"W".repeat(200)}</table>`;
  await (await gmail([asPgpMime(await sealed(gpg, textPart(html, "text/html")))])).open(page, 0);
  const amount = htmlIn(readerIn(page)).getByText("12,500.00");
  await expect.poll(() => amount.evaluate((span) => span.getClientRects().length)).toBe(1);
  await expect
    .poll(() => amount.evaluate(() => document.documentElement.scrollHeight - document.documentElement.clientHeight))
    .toBe(0);
});

test("a link keeps the brackets that it opened, and no others", async ({ page, gpg, gmail }) => {
  const text =
    "See https://a.example/Seal_(wax). Or (https://a.example/b), (https://a.example/c_(d)) and [https://a.example/?e[]]!";
  await (await gmail([await gpg.fromBob(text)])).open(page, 0);
  await expect(readerIn(page).getByRole("link")).toHaveText([
    "https://a.example/Seal_(wax)",
    "https://a.example/b",
    "https://a.example/c_(d)",
    "https://a.example/?e[]",
  ]);
  await expect(readerIn(page).locator(".text")).toHaveText(text);
});

test("inline HTML is text until the user asks, and stray tags stay text", async ({ page, gpg, gmail }) => {
  const whole =
    '<!DOCTYPE html><html><body><h1>Offer</h1><img src="https://tracker.example/a.png" alt=""></body></html>';
  const forms = multipart("alternative", [textPart("Plain form"), textPart("<p>Rich form</p>", "text/html")]);
  const site = await gmail([
    await gpg.fromBob(whole),
    await gpg.fromBob("Use <b>bold</b> in <html>"),
    await gpg.fromBob(forms),
  ]);
  const reader = readerIn(page);
  await site.open(page, 0);
  await expect(reader.locator(".text")).toHaveText(whole);
  await button(reader, "Show formatted").press("Enter");
  await expect(htmlIn(reader).getByRole("heading")).toHaveText("Offer");
  await expect(reader.getByText("Pictures from the web are not loaded")).toBeVisible();
  await expect(button(reader, "Show as text")).toBeFocused();

  await site.open(page, 1);
  await expect(reader.locator(".text")).toHaveText("Use <b>bold</b> in <html>");
  await expect(button(reader, "Show formatted")).toHaveCount(0);

  await site.open(page, 2);
  await button(reader, "Show as text").click();
  await expect(reader.locator(".text")).toHaveText("Plain form");
});

test("Outlook: a guessed charset is called a guess, and the user can choose another", async ({
  context,
  page,
  gpg,
}) => {
  const latin2 = Buffer.from("5a61bff3b3e62067ea b66cb1 206a61bcf1".replaceAll(" ", ""), "hex");
  const site = await outlook(context, [{ text: await gpg.fromBob(latin2) }, { text: await gpg.fromBob("Zażółć") }]);
  const reader = readerIn(page);
  const choice = reader.getByLabel("The character set is a guess");
  await site.open(page, 0);
  await choice.selectOption("ISO-8859-2");
  await expect(reader.locator(".text")).toHaveText("Zażółć gęślą jaźń");
  await expectStatus(reader, /^Encrypted, signed by Bob/);
  await expectAccessible(reader);

  await site.open(page, 1);
  await expect(reader.locator(".text")).toHaveText("Zażółć");
  await expect(choice).toHaveCount(0);
});

test("the viewer shows every mail of every file, with its name and its unprotected headers apart", async ({
  context,
  gpg,
}) => {
  const headers = ["Date: Thu, 15 Jan 2026 12:00:00 +0000"];
  const mails = [
    await sealed(gpg, `Subject: Inner\r\n${textPart("One")}`, { subject: "Outer", headers }),
    await sealed(gpg, textPart("Two"), { subject: "Second" }),
  ];
  const mbox = mails.map((one) => `From bob@example.org Thu Jan 15 12:00:00 2026\n${one}\n`).join("");
  const manager = await openExtensionPage(context, "manager", "#files");
  await manager
    .getByLabel("Open a file")
    .setInputFiles([
      asFile(mbox, "Inbox.mbox"),
      asFile("%PDF-1.7\n", "wrong.pdf"),
      asFile(await gpg.fromBob("Three"), "encrypted.asc"),
    ]);
  const view = manager.locator(".mail");
  await expect(view.locator(".text")).toHaveText(["One", "Two", "Three"]);
  await expect(view.locator(".file-name")).toHaveText(["Inbox.mbox", "wrong.pdf", "encrypted.asc"]);
  await expect(view.locator(".heading")).toHaveText([/Outer.*Jan 15, 2026.*not encrypted or signed/, /Second/]);
  await expect(view.locator(".section").first()).toContainText("Inner");
  await expect(view.locator(".section").filter({ hasText: /Outer|Second/ })).toHaveCount(0);
  await expectAccessible(manager);
});

test("Outlook: all files that are dropped on a frame show there, and in the popup", async ({ context, page, gpg }) => {
  await (await outlook(context, [{ text: "", attachments: ["encrypted.asc"] }])).open(page, 0);
  const reader = readerIn(page);
  await expectStatus(reader, "This mail has OpenPGP attachments");
  await reader.locator(".problem").evaluate(
    (zone, sources) => {
      const dataTransfer = new DataTransfer();
      for (const source of sources) dataTransfer.items.add(new File([source], "Hallo.eml"));
      zone.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    },
    [await sealed(gpg, textPart("One")), mail(textPart(await gpg.clearsign("Two")))],
  );
  await expect(reader.locator(".text")).toHaveText(["One", "Two"]);
  await expect((await openPopup(page)).getByText(/signed by/)).toHaveText([/^Encrypted/, /^Not encrypted/]);
});

test("Gmail: a file that is attached with its signature gets a status", async ({ page, gpg, gmail }) => {
  const signature = await gpg.armored(["--detach-sign", "--local-user", gpg.keys.bob], PNG);
  const raw = mail(
    multipart("mixed", [textPart("Attached"), filePart("plan.png", PNG), filePart("plan.png.sig", signature)]),
  );
  await (await gmail([{ text: "Attached", raw, attachments: ["plan.png", "plan.png.sig"] }])).open(page, 0);
  await expectStatus(readerIn(page), /^Attached file: Not encrypted, signed by Bob/);
  expect((await downloaded(page, readerIn(page).getByTitle("Save plan.png"))).data).toEqual(PNG);
});

test("another program's backup under a password offers each of its keys", async ({ context, gpg }) => {
  const blocks = [gpg.keys.bob, gpg.keys.carol].flatMap((id) => [gpg.exportPublic(id), gpg.exportSecret(id)]);
  const passphrase = "1234-5678-9012-3456-7890-1234-5678-9012-3456";
  const armor = await gpg.armored(["--symmetric"], (await Promise.all(blocks)).join("\n"), { passphrase });
  const manager = await openExtensionPage(context, "manager", "#files");
  const backup = armor.replace("\n\n", "\nPassphrase-Format: numeric9x4\n\n");
  await manager.getByLabel("Open a file").setInputFiles(asFile(backup, "backup_2026-01-15.sec.pgp"));
  const prompt = await opened(context, button(manager, "Enter password"));
  await prompt.getByLabel("Password").fill(passphrase);
  await button(prompt, "Open message").click();
  await expect(manager.locator(".offer")).toHaveText([/Secret key.*Bob/, /Secret key.*Carol/]);
});

test("a key that cannot be read is named beside the others", async ({ context, gpg }) => {
  const [bob, carol] = await Promise.all([gpg.exportPublic(gpg.keys.bob), gpg.exportPublic(gpg.keys.carol)]);
  const manager = await openExtensionPage(context, "manager", "#files");
  await manager.getByLabel("Open a file").setInputFiles(asFile(carol + bob.replace(/\n\n(.*\n){2}/, "\n\n")));
  await expect(manager.locator(".offer")).toContainText("Carol");
  // The rest of a random key gives one reason or two.
  await expect(manager.getByText("Keys left out").first()).toBeVisible();
  await expectAccessible(manager);
});

test("“Try again” reads the mail anew after an interruption", async ({ page, gpg, gmail }) => {
  // Until the flag is cleared, the reader's port closes without an answer, as when the worker stops.
  await page.addInitScript(() => {
    if (!location.pathname.endsWith("reader.html")) return;
    const connect = chrome.runtime.connect.bind(chrome.runtime);
    const closed = {
      postMessage() {},
      onMessage: { addListener() {} },
      onDisconnect: { addListener: (hear) => hear() },
    };
    globalThis.isDown = true;
    chrome.runtime.connect = (options) =>
      options.name === "mail.read" && globalThis.isDown ? closed : connect(options);
  });
  await (await gmail([await gpg.fromBob("At last")])).open(page, 0);
  const reader = readerIn(page);
  await expect(reader.getByText("Please try again.")).toBeVisible();
  await reader.locator("body").evaluate(() => delete globalThis.isDown);
  await button(reader, "Try again").click();
  await expect(reader.locator(".text")).toHaveText("At last");
});

test("“Try again” reads the mail anew after its source did not arrive", async ({ page, gpg, gmail, hosts }) => {
  const source = await sealed(gpg, textPart("At last"));
  const site = await gmail([asPgpMime(source)]);
  hosts.handle("mail.google.com", (_, response) => response.writeHead(503).end());
  await site.open(page, 0);
  const reader = readerIn(page);
  await expectStatus(reader, "The webmail did not hand over this mail");
  await expectAccessible(reader);
  hosts.handle("mail.google.com", (_, response) => response.end(source));
  await button(reader, "Try again").click();
  await expect(reader.locator(".text")).toHaveText("At last");
});
