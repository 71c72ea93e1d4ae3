import { readFileSync } from "node:fs";
import PostalMime from "postal-mime";
import { enableSite } from "../scripts/lib/browser.js";
import { gnupg } from "../test/support/gnupg.ts";
import { encryptedPart, filePart, mail, multipart, textPart } from "../test/support/mime.ts";
import { showInNotmuch } from "../test/support/notmuch.ts";
import { expectAccessible } from "./accessibility.ts";
import { closeWith, encrypt, expectMessage, messageIn, withoutKey, writePrivately } from "./composer.ts";
import { clickCard, expect, test } from "./downloads/outlook.ts";
import { ALICE, BOB } from "./fixtures.ts";
import { serveGmail } from "./replicas/gmail.ts";
import { serveOutlook } from "./replicas/outlook.ts";
import { compose, logIn, openMessage, send } from "./roundcube/pages.ts";
import { button, expectStatus, PASSPHRASE, readerIn } from "./sealwax.ts";

const PNG = readFileSync("ui/icons/48.png");
const PLAIN = "Very soon\n* one\n* two\n1. first\n> Said\nthe plan <https://a.example/plan>\n[seal.png]";
const HTML_FILE = "PGPexch.htm.pgp";

/** Pastes or drops texts by their types, and under "file" a picture. */
const hand = (composer, type, contents) =>
  messageIn(composer).evaluate(
    (field, [type, { file, ...texts }]) => {
      const transfer = new DataTransfer();
      for (const [kind, text] of Object.entries(texts)) transfer.setData(kind, text);
      if (file) transfer.items.add(new File([new Uint8Array(file)], "seal.png", { type: "image/png" }));
      const init = { bubbles: true, cancelable: true, clipboardData: transfer, dataTransfer: transfer };
      field.dispatchEvent(type === "paste" ? new ClipboardEvent(type, init) : new DragEvent(type, init));
    },
    [type, contents],
  );

const expectPicture = (where) => expect(where.locator("img[alt]")).toHaveJSProperty("naturalWidth", 48);

/** Uses each format, by its keys or by its button. */
async function writeFormatted({ keyboard }, composer, by: "keys" | "toolbar") {
  const use = (name, keys) => (by === "keys" ? keyboard.press(`Control+${keys}`) : button(composer, name).click());
  await expect(messageIn(composer)).toBeFocused();
  await use("Bold", "b");
  await keyboard.type("Very");
  await expect(button(composer, "Bold")).toHaveAttribute("aria-pressed", "true");
  await use("Bold", "b");
  await use("Italic", "i");
  await keyboard.type(" soon");
  await use("Italic", "i");
  await keyboard.type("\n");
  await use("Bulleted list", "Shift+8");
  await keyboard.type("one\ntwo\n\n");
  await use("Numbered list", "Shift+7");
  await keyboard.type("first\n\n");
  await use("Quote", "Shift+9");
  await keyboard.type("Said\n\nthe plan");
  await keyboard.press("Shift+Home");
  await use("Link", "k");
  await composer.getByLabel("Link address").fill("a.example/plan");
  await keyboard.press("Enter");
  await keyboard.type("\n");
  await hand(composer, by === "keys" ? "paste" : "drop", { file: [...PNG] });
  await expectPicture(messageIn(composer));
}

async function expectFormatted(where) {
  for (const [selector, texts] of Object.entries({
    b: ["Very"],
    i: ["soon"],
    "ul li": ["one", "two"],
    "ol li": ["first"],
    blockquote: ["Said"],
    "a[href='https://a.example/plan']": ["the plan"],
  }))
    await expect(where.locator(selector).filter({ hasText: /\w/ })).toHaveText(texts);
  await expectPicture(where);
}

const bodyIn = (reader) => reader.locator(".html iframe").contentFrame();
const partitioned = (text, file) => mail(multipart("mixed", [textPart(text), filePart(HTML_FILE, file)]));

for (const [name, serve, by] of [
  ["Gmail", serveGmail, "keys"],
  ["Outlook", serveOutlook, "toolbar"],
]) {
  test(`${name}: text formatted by ${by} goes as plain text and ${HTML_FILE}, and GnuPG opens both`, async ({
    context,
    page,
    gpg,
  }) => {
    const site = await serve(context, { account: ALICE.address, messages: [] });
    await site.compose(page, { to: BOB.address });
    const composer = await writePrivately(page);
    await writeFormatted(page, composer, by);
    await expectAccessible(composer);
    await encrypt(composer);
    await button(composer, "Edit").click();
    await expectFormatted(messageIn(composer));
    await encrypt(composer);
    const { text, files } = await site.send(page);
    expect(withoutKey((await gpg.open(text)).text)).toBe(PLAIN);
    expect(files.map((file) => file.name)).toEqual([HTML_FILE]);
    const html = await gpg.open(files[0].data);
    expect(html).toMatchObject({ signer: gpg.keys.alice, encrypted: true });
    await page.goto("about:blank");
    await page.setContent(html.text);
    await expectFormatted(page);
  });
}

test("what is sent inline is read as one formatted body, in Gmail, in Roundcube, and after a click in Outlook", async ({
  page,
  gmail,
  outlook,
  roundcube,
}) => {
  const site = await gmail([]);
  await site.compose(page, { to: ALICE.address });
  const composer = await writePrivately(page);
  await writeFormatted(page, composer, "keys");
  await encrypt(composer);
  const { text, files } = await site.send(page);
  const raw = partitioned(text, files[0].data).replace(/^From: .*/, `From: ${ALICE.address}`);
  const message = { from: ALICE, text, attachments: [HTML_FILE], raw };

  async function expectOneBody(where) {
    await expectFormatted(bodyIn(readerIn(where)));
    await expectStatus(readerIn(where), /^Encrypted, signed by/);
    await expect(readerIn(where).getByRole("heading")).toHaveText("Hallo");
    await expect(readerIn(where).locator("section")).toHaveCount(1);
    await expect(where.locator("iframe[data-sealwax]")).toHaveCount(1);
  }
  await (await gmail([message])).open(page, 0);
  await expectOneBody(page);

  await logIn(page, roundcube, ALICE.address);
  await enableSite(page);
  await expectOneBody(await openMessage(page, roundcube, await roundcube.deliver(ALICE.address, raw)));

  await outlook([{ ...message, files: [files[0].data] }]);
  await clickCard(page, HTML_FILE);
  await expectFormatted(bodyIn(readerIn(page, 1)));
});

test(`${HTML_FILE} stays a file if it has other words, another link, another signer or none`, async ({
  page,
  gpg,
  gmail,
}) => {
  const text = await gpg.fromBob("Pay 40 here <https://a.example/>");
  const html = (sum, host = "a") => `<p>Pay <b>${sum}</b> <a href="https://${host}.example/">here</a></p>`;
  const toAlice = (...args) =>
    gpg.armored(["--encrypt", "--recipient", gpg.keys.alice, ...args], html(40), { passphrase: PASSPHRASE });
  const files = [
    await gpg.fromBob(html(40)),
    await gpg.fromBob(html(400)),
    await gpg.fromBob(html(40, "b")),
    await toAlice("--sign", "--local-user", gpg.keys.alice),
    await toAlice(),
  ];
  const site = await gmail(files.map((file) => ({ text, attachments: [HTML_FILE], raw: partitioned(text, file) })));
  const reader = readerIn(page);
  await site.open(page, 0);
  await expect(bodyIn(reader).locator("b")).toHaveText("40");
  for (let i = 1; i < files.length; i++) {
    await site.open(page, i);
    await expect(reader.getByTitle("Save PGPexch.htm")).toBeVisible();
    await expect(reader.locator(".text")).toContainText("Pay 40 here");
    await expect(reader.locator(".html")).toHaveCount(0);
  }
});

test("pasted HTML keeps its structure, and neither runs nor loads anything", async ({ page, gpg, gmail }) => {
  const site = await gmail([]);
  await site.compose(page, { to: BOB.address });
  const composer = await writePrivately(page);
  const url = "https://tracker.example";
  await hand(composer, "paste", {
    "text/plain": "Terms",
    "text/html": `<style>@import "${url}/a";</style><link rel=stylesheet href="${url}/b"><script>document.title = "ran"</script>
      <p style="background: url(${url}/c)" onclick="x()"><span style="font-weight: 700">Terms</span>
      <a href="javascript:x()">here</a><i style="display: none">unseen</i></p><iframe src="${url}/d"></iframe>
      <table background="${url}/e"><tr><td>1 May</td><td>40,000</td></tr></table>
      <div><img src="${url}/f" onerror="x()"><img alt="Seal" src="data:image/png;base64,${PNG.toString("base64")}"></div>`,
  });
  await expectPicture(messageIn(composer));
  await expect(composer.getByText("loaded from elsewhere were left out")).toBeVisible();
  const unwanted = /tracker|script|onclick|onerror|unseen|iframe/;
  expect(await messageIn(composer).innerHTML()).not.toMatch(unwanted);
  await encrypt(composer);
  const { text, files } = await site.send(page);
  expect(withoutKey((await gpg.open(text)).text)).toMatch(/^Terms here\n+1 May \| 40,000\n\[Seal\]$/);
  const html = (await gpg.open(files[0].data)).text;
  expect(html).toContain("<b>Terms</b>");
  expect(html).not.toMatch(unwanted);
  expect(site.requests.filter((request) => request.url.startsWith(url))).toEqual([]);
});

test("text without formatting goes as it was pasted, and so does text whose formatting was undone", async ({
  page,
  gpg,
  gmail,
}) => {
  const site = await gmail([]);
  await site.compose(page, { to: BOB.address });
  const composer = await writePrivately(page);
  const words = "  a  <b> &amp;\u00a0!\n\n\thttps://a.example/ \n-- \nAlice";
  await hand(composer, "paste", { "text/plain": words });
  await expectMessage(composer, words);
  for (const key of ["a", "x", "v"]) await page.keyboard.press(`Control+${key}`);
  await expectMessage(composer, words);
  for (const key of ["a", "b", "z", "End"]) await page.keyboard.press(`Control+${key}`);
  await hand(composer, "paste", { file: [...PNG] });
  await expectPicture(messageIn(composer));
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Control+k");
  await page.keyboard.type("javascript:x()\n");
  await expect(composer.getByRole("alert")).toContainText("A link needs a web address");
  await page.keyboard.press("Escape");
  await expect(messageIn(composer)).toBeFocused();
  await encrypt(composer);
  const { text, files } = await site.send(page);
  expect([withoutKey((await gpg.open(text)).text), files]).toEqual([words, []]);
});

test("the toolbar works by keyboard in the dark theme, and a link can be changed and removed", async ({
  page,
  gmail,
}) => {
  const site = await gmail([], { dark: true });
  await site.compose(page, { to: BOB.address });
  const composer = await writePrivately(page, "Plan");
  for (const key of ["Control+a", "Shift+Tab", "ArrowLeft", "ArrowLeft"]) await page.keyboard.press(key);
  await expect(button(composer, "Link")).toBeFocused();
  await page.keyboard.press("Enter");
  await composer.getByLabel("Link address").fill("bob@example.org");
  await page.keyboard.press("Enter");
  await expect(composer.getByRole("link", { name: "Plan" })).toHaveAttribute("href", "mailto:bob@example.org");
  for (const key of ["ArrowLeft", "Control+k"]) await page.keyboard.press(key);
  await expect(composer.getByLabel("Link address")).toHaveValue("mailto:bob@example.org");
  await expectAccessible(composer);
  await button(composer, "Remove link").press("Enter");
  await expect(messageIn(composer).getByRole("link")).toHaveCount(0);
  await expectMessage(composer, "Plan");

  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(composer, "Picture").press("Enter")]);
  await chooser.setFiles("ui/icons/48.png");
  await expectPicture(messageIn(composer));
});

test("Gmail: the site's own quote of HTML keeps bullets, link targets and the gaps between cells", async ({
  page,
  gmail,
}) => {
  const table = ["table", ["tr", ["td", "1 May"], ["td", "40,000"]]];
  const site = await gmail([{ html: ["div", table, ["ul", ["li", ["a", { href: "https://a.example/x" }, "Plan"]]]] }]);
  await site.open(page, 0);
  await site.reply(page);
  await expectMessage(await writePrivately(page), /> 1 May \| 40,000\n> \* Plan <https:\/\/a\.example\/x>/);
});

test.describe("Roundcube", () => {
  test.beforeEach(async ({ page, roundcube }) => {
    await logIn(page, roundcube, ALICE.address);
    await enableSite(page);
  });

  test("a formatted draft is saved, and goes with both alternatives and its picture", async ({
    page,
    roundcube,
    gpg,
  }) => {
    await compose(page, roundcube, { to: BOB.address, subject: "Plan", text: "" });
    let composer = await writePrivately(page);
    await writeFormatted(page, composer, "toolbar");
    await closeWith(composer);
    composer = await writePrivately(page);
    await expectFormatted(messageIn(composer));
    await encrypt(composer);
    await send(page);

    const { raw } = await roundcube.nextSent();
    const bob = gnupg();
    await bob.import(await gpg.exportSecret(gpg.keys.bob));
    await bob.import(await gpg.exportPublic(gpg.keys.alice));
    const shown = await showInNotmuch(raw, bob.home.folder).finally(bob.close);
    expect(shown.crypto.signed.status).toMatchObject([{ status: "good" }]);
    expect(shown.body[0].content[1].content[0]).toMatchObject({
      "content-type": "multipart/alternative",
      content: [
        { "content-type": "text/plain", content: PLAIN },
        {
          "content-type": "multipart/related",
          content: [{ "content-type": "text/html" }, { "content-type": "image/png" }],
        },
      ],
    });
    const inner = await PostalMime.parse((await gpg.open(/-----BEGIN.*END PGP MESSAGE-----/s.exec(raw)[0])).bytes);
    expect(Buffer.from(inner.attachments[0].content)).toEqual(PNG);
    const preview = await openMessage(page, roundcube, await roundcube.deliver(ALICE.address, raw));
    await expectFormatted(bodyIn(readerIn(preview)));
  });

  test("a quote of HTML keeps bullets, link targets and the gaps between cells", async ({ page, roundcube, gpg }) => {
    const html =
      '<table><tr><td>1 May</td><td>40,000</td></tr></table><ul><li><a href="https://a.example/x">Plan</a></ul>';
    const raw = mail(encryptedPart(await gpg.fromBob(textPart(html, "text/html"))));
    await openMessage(page, roundcube, await roundcube.deliver(ALICE.address, raw));
    await page.locator("#toolbar-menu a.reply").click();
    await expectMessage(await writePrivately(page), /> 1 May \| 40,000\n> \* Plan <https:\/\/a\.example\/x>/);
  });
});
