import { randomBytes } from "node:crypto";
import { encryptedPart, filePart, mail, multipart, textPart } from "../test/support/mime.ts";
import { expectAccessible } from "./accessibility.ts";
import { CAROL, expect, test } from "./fixtures.ts";
import { button, downloaded, expectStatus, readerIn } from "./sealwax.ts";

test("the sender's key is kept out of the text, stays among the files, and is offered only if it is news", async ({
  page,
  gpg,
  gmail,
}) => {
  const [bob, carol] = await Promise.all([gpg.exportPublic(gpg.keys.bob), gpg.exportPublic(gpg.keys.carol)]);
  const files = [filePart("notes.txt", "Notes"), filePart("key.asc", bob, "application/pgp-keys")];
  const mime = await gpg.fromBob(multipart("mixed", [textPart("<p>With files</p>", "text/html"), ...files]));
  const site = await gmail([
    await gpg.fromBob(`Known sender\n\n${bob}`),
    { text: "", raw: mail(encryptedPart(mime)), attachments: ["encrypted.asc"] },
    { text: await gpg.armored(["-se", "-u", gpg.keys.carol, "-r", gpg.keys.alice], `Hello\n\n${carol}`), from: CAROL },
    await gpg.fromBob(`This is Carol's:\n\n${carol}`, "--cipher-algo", "CAMELLIA256"),
  ]);
  const reader = readerIn(page);
  const [text, offers] = [reader.locator(".content .text"), reader.locator(".offer")];

  await site.open(page, 0);
  await expect(text).toHaveText("Known sender");
  await expect(offers).toHaveCount(0);
  await button(reader, "Details").click();
  await expectAccessible(reader);

  await site.open(page, 1);
  await expect(reader.locator(".file")).toHaveText([/notes\.txt/, /key\.asc/]);
  await expect(offers).toHaveCount(0);
  await expectAccessible(reader);

  await site.open(page, 2);
  await expect(text).toHaveText("Hello");
  await expect(offers).toContainText("Carol");
  await expectAccessible(reader);

  await site.open(page, 3);
  await expect(text).toContainText("BEGIN PGP PUBLIC KEY BLOCK");
  await expectStatus(reader, "a cipher that your key does not ask for");
});

test("a large mail shows its progress, and arrives whole where the fast ways are closed too", async ({
  context,
  page,
  gpg,
  gmail,
  hosts,
}) => {
  const content = randomBytes(1_200_000);
  const armor = await gpg.fromBob(multipart("mixed", [filePart("large.bin", content)]), "-z", "0");
  const source = mail(encryptedPart(armor));
  const site = await gmail(Array(3).fill({ text: "", attachments: ["encrypted.asc"] }));
  let finish: () => void;
  const released = new Promise<void>((resolve) => {
    finish = resolve;
  });
  hosts.handle("mail.google.com", (_, response) => {
    response.write(source.slice(0, 1_500_000));
    released.then(() => response.end(source.slice(1_500_000)));
  });
  const reader = readerIn(page);
  const expectSaved = async () =>
    expect((await downloaded(page, reader.locator(".file"))).data.equals(content)).toBe(true);

  await site.open(page, 0);
  await expect(reader.getByText("1.5 MB received")).toBeVisible();
  await expectAccessible(reader);
  finish();
  await expectSaved();

  // As in Firefox, where no service worker could be handed a port.
  await page.addInitScript(() => delete Navigator.prototype.serviceWorker);
  await site.open(page, 1);
  await expectSaved();
  expect(await reader.locator("body").evaluate(() => "serviceWorker" in navigator)).toBe(false);

  const worker = context.serviceWorkers()[0];
  await worker.evaluate(() => {
    const [realFetch, { postMessage }] = [fetch, BroadcastChannel.prototype];
    globalThis.fetch = (url, options) => realFetch(String(url).replace(/^blob:.*/, "$&-gone"), options);
    BroadcastChannel.prototype.postMessage = () => {};
    globalThis.reopen = () => {
      globalThis.fetch = realFetch;
      BroadcastChannel.prototype.postMessage = postMessage;
    };
  });
  await site.open(page, 2);
  await expectSaved().finally(() => worker.evaluate("reopen()"));
});

test("beyond 100 blocks, a notice names the limit and the rest stay as they are", async ({ page, gpg, gmail }) => {
  const armor = await gpg.fromBob("One of many");
  await gmail([]);
  await page.evaluate((text) => {
    const box = (count, properties) => {
      const blocks = Array.from({ length: count }, () =>
        Object.assign(document.createElement("pre"), { textContent: text }),
      );
      const element = Object.assign(document.createElement("div"), properties);
      element.append(...blocks);
      return element;
    };
    document.body.replaceChildren(box(100, { hidden: true }), box(2, { id: "rest" }));
  }, armor);
  const rest = page.locator("#rest");
  await expectStatus(readerIn(rest), "This page has too many OpenPGP blocks");
  await expect(readerIn(rest).getByText("at most 100 blocks on one page")).toBeVisible();
  await expect(rest.getByText("BEGIN PGP MESSAGE").last()).toBeVisible();
  await expect(rest.locator("iframe")).toHaveCount(1);
  await expectAccessible(readerIn(rest));

  await page.locator("div[hidden]").evaluate((many) => many.remove());
  for (const index of [0, 1]) await expect(readerIn(rest, index).getByText("One of many")).toBeVisible();
  await expect(rest.locator("iframe")).toHaveCount(2);
});
