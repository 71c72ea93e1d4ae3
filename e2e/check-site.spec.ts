import { enableSite, openPopup } from "../scripts/lib/browser.js";
import { readJson } from "../scripts/lib/run.js";
import { messageName } from "../scripts/locales/catalogue.js";
import { filePart, mail, multipart, textPart } from "../test/support/mime.ts";
import { expectAccessible } from "./accessibility.ts";
import { expectMessage, writePrivately } from "./composer.ts";
import { ALICE, BOB, expect, test } from "./fixtures.ts";
import { serveGmail } from "./replicas/gmail.ts";
import { serveOutlook } from "./replicas/outlook.ts";
import { compose, logIn, openMessage } from "./roundcube/pages.ts";
import { asFile, button, readerIn } from "./sealwax.ts";

/** Everything private has this in it. */
const MARK = "xyzzy";
const SENDER = { name: `${MARK} Name`, address: `${MARK}.sender@${MARK}.example` };
const DRAFT = { to: `${MARK}.recipient@${MARK}.example`, subject: `${MARK} subject`, text: `${MARK} draft` };
const FILE = `${MARK}.pdf`;
const IN_MAIL = ["mail body", "sender", "attachments"];
const READING = [...IN_MAIL, "source"];
const CATCHING = ["Navigation API", "webRequest", "script in the page's world"];
const WRITING = [
  "compose window",
  "editor",
  "from",
  "recipients",
  "subject",
  "send button",
  "file input",
  "files in draft",
];

const messageOf = async (gpg) => ({
  from: SENDER,
  subject: `${MARK} subject`,
  text: `${MARK} text\n\n${await gpg.clearsign(`${MARK} signed`)}`,
  attachments: [FILE],
});

/** The report's items by their state, each with its remark. */
async function reportIn(popup) {
  const text = await popup.locator(".report").textContent({ timeout: 40_000 });
  expect(text).not.toContain("@");
  expect((await popup.locator("main").textContent()).toLowerCase()).not.toContain(MARK);
  const those = (state) =>
    [...text.matchAll(new RegExp(`^- (.*): ${state}(.*)`, "gm"))].map(([, item, remark]) => item + remark);
  return { text, works: those("works"), fails: those("FAILS"), untried: those("not tried") };
}

/** All that the site's documents hold, with what is typed, the focus and the selection. */
const stateOf = (page) =>
  Promise.all(
    page
      .frames()
      .filter((frame) => !frame.url().startsWith("chrome-extension:"))
      .map((frame) =>
        frame.evaluate(() => [
          document.documentElement.outerHTML.replace(/height: \d+px/g, ""),
          [...document.querySelectorAll("input,textarea,select")].map(({ value, checked }) => [value, checked]),
          [...document.querySelectorAll("*")].indexOf(document.activeElement),
          getSelection().anchorOffset,
        ]),
      ),
  );

async function startCheck(page) {
  const popup = await openPopup(page);
  await button(popup, "Check this site").click();
  return popup;
}

/** Also sees to it that the check leaves the page as it is, works none of its controls, and posts nothing. */
async function check(page) {
  const popup = await openPopup(page);
  await button(popup, "Check this site").waitFor();
  await page.evaluate(() => {
    window.heard = [];
    for (const type of ["pointerdown", "mousedown", "click", "keydown", "input", "change", "submit"])
      addEventListener(type, () => heard.push(type), true);
  });
  const before = await stateOf(page);
  const posted = [];
  // The replicas save a draft some time after it was typed.
  const listen = (request) =>
    request.method() === "GET" || /api\/draft$/.test(request.url()) || posted.push(request.url());
  page.context().on("request", listen);
  await button(popup, "Check this site").click();
  const report = await reportIn(popup);
  page.context().off("request", listen);
  expect([await stateOf(page), await page.evaluate("heard"), posted]).toEqual([before, [], []]);
  await popup.close();
  return report;
}

/** Types the draft, and attaches a file in the site's own way. */
async function composeWithFile(site, page) {
  await site.compose(page, DRAFT);
  await page.locator("input[type=file]:not([accept])").last().setInputFiles(asFile(MARK, FILE));
  await site.form(page).getByText(FILE).waitFor();
}

const needing = (need, ...items) => items.map((item) => `${item} (needs: ${need})`);

test("in Gmail everything works once a mail and a draft are open, and until then the check says what to open", async ({
  page,
  gpg,
  gmail,
}) => {
  const site = await gmail([await messageOf(gpg)]);
  await page.goto(`${site.url}?${MARK}=${MARK}#${MARK}`);
  await page.locator(".list > a").waitFor();
  expect(await check(page)).toMatchObject({
    fails: [],
    untried: [...needing("armor", "inline OpenPGP"), ...needing("mail", ...READING), ...needing("draft", ...WRITING)],
  });

  await site.open(page, 0);
  await expect(readerIn(page).getByText(`${MARK} signed`)).toBeVisible();
  await composeWithFile(site, page);
  const fetched = () => site.requests.filter(({ url }) => url.includes("view=att")).length;
  const earlier = fetched();
  const { text, ...states } = await check(page);
  expect(states).toEqual({ works: expect.arrayContaining([...READING, ...WRITING]), fails: [], untried: [] });
  expect(fetched()).toBe(earlier + 1);
  expect(text).toContain(`Sealwax ${readJson("package.json").version},`);
  expect(text).toMatch(/^Browser: .*Chrome\/\d+/m);
  expect(text).toContain("\nSite: https://mail.google.com\n");

  const composer = await writePrivately(page, `${MARK} private`);
  expect(await check(page)).toMatchObject({ fails: [], untried: [] });
  await expectMessage(composer, `${MARK} private`);
});

test("a source counts only if a mail really arrives, in the page or in the worker", async ({ page, gmail }) => {
  for (const [rawSource, expected] of [
    ["sign-in", { fails: ["source (not a mail)"] }],
    ["redirect-no-cors", { fails: [], works: expect.arrayContaining(["source (by the worker)"]) }],
  ]) {
    await (await gmail(["Hi"], { rawSource })).open(page, 0);
    expect(await check(page)).toMatchObject(expected);
  }
  await (await gmail(["Hi"], { onSource: (request) => !!request.socket.destroy() })).open(page, 0);
  expect((await check(page)).fails).toEqual(["source (not fetched)"]);
});

test("in Outlook it finds all that catches downloads, and tells of recipients without an address", async ({
  context,
  page,
  gpg,
}) => {
  const site = await serveOutlook(context, { account: ALICE.address, messages: [await messageOf(gpg)] });
  await site.open(page, 0);
  await expect(readerIn(page).getByText(`${MARK} signed`)).toBeVisible();
  expect(await check(page)).toMatchObject({
    fails: [],
    works: expect.arrayContaining([...IN_MAIL, ...CATCHING]),
    untried: needing("draft", ...WRITING),
  });
  await composeWithFile(site, page);
  expect(await check(page)).toMatchObject({ fails: [], works: expect.arrayContaining(WRITING) });

  const window = await site.popOut(page, { ...DRAFT, to: `${MARK} <${DRAFT.to}>` });
  const { fails, works, text } = await check(window);
  expect([fails, text]).toEqual([
    // It is at about:blank, and the account is named only in the main window.
    ["Navigation API", "from", "recipients (names only)"],
    expect.stringContaining("Site: https://outlook.live.com\n"),
  ]);
  expect(works).toEqual(expect.arrayContaining(["reader and composer", "editor", "send button"]));
  const hearsOfDownload = () => {
    const heard = [];
    navigation.addEventListener("navigate", (event) => heard.push(event.preventDefault()));
    Object.assign(document.createElement("a"), { href: URL.createObjectURL(new Blob()), download: "a.txt" }).click();
    return heard.length > 0;
  };
  expect([await page.evaluate(hearsOfDownload), await window.evaluate(hearsOfDownload)]).toEqual([true, false]);
});

for (const [name, serve, ofMail, ofDraft] of [
  ["Gmail", serveGmail, READING, ["compose window", "from", "subject"]],
  // Outlook's compose window is known by its ids.
  ["Outlook", serveOutlook, IN_MAIL, []],
])
  test(`after a redesign of ${name} it names what is lost`, async ({ context, page, gpg }) => {
    const messages = [await messageOf(gpg), { from: BOB, subject: "Plain", text: "Plain" }];
    const site = await serve(context, { account: ALICE.address, messages, scramble: true });
    await site.open(page, 1);
    const popup = await startCheck(page);
    expect((await reportIn(popup)).fails).toEqual([]);
    await button(popup.getByRole("listitem").filter({ hasText: "Open a mail, and" }), "I have done that").click();
    await expect(popup.getByRole("region", { name: "Does not work" })).toContainText("Check yourself who has signed.");
    expect((await reportIn(popup)).fails).toEqual(
      ofMail.map((item) => `${item} (not found; the user has seen to: mail)`),
    );
    await popup.close();

    await site.open(page, 0);
    await expect(readerIn(page).getByText(`${MARK} signed`)).toBeVisible();
    expect(await check(page)).toMatchObject({ fails: ofMail, works: expect.arrayContaining(["inline OpenPGP"]) });

    await page.goto(site.url);
    await site.compose(page, DRAFT);
    expect(await check(page)).toMatchObject({ fails: ofDraft, works: expect.arrayContaining(["editor"]) });
  });

test("in Roundcube it finds the mail in its preview frame, and the draft in both editors", async ({
  page,
  roundcube,
  gpg,
}) => {
  await logIn(page, roundcube, ALICE.address);
  await enableSite(page);
  const { subject, text } = await messageOf(gpg);
  const parts = multipart("mixed", [textPart(text), filePart(FILE, MARK)]);
  const uid = await roundcube.deliver(ALICE.address, mail(parts, { from: SENDER.address, subject }));
  await expect(readerIn(await openMessage(page, roundcube, uid)).getByText(`${MARK} signed`)).toBeVisible();
  await expect(page.locator("#messagestack > *")).toHaveCount(0);
  const reading = await check(page);
  expect(reading).toMatchObject({ fails: [], untried: needing("draft", ...WRITING) });
  expect(reading.text).toContain(`\nSite: ${new URL(roundcube.url).origin}\n`);

  for (const html of [false, true]) {
    await compose(page, roundcube, { ...DRAFT, html });
    await page.locator("#uploadform input[type=file]").setInputFiles(asFile(MARK, FILE));
    await page.locator("#attachment-list li:not(.uploading)", { hasText: FILE }).waitFor();
    await expect(page.locator("#messagestack > *")).toHaveCount(0);
    const writing = await check(page);
    expect(writing).toMatchObject({ fails: [], works: expect.arrayContaining(WRITING) });
    expect(writing.text).toContain(" 0 out of reach");
  }
});

async function plainPage(page, html) {
  await page.route(/^https:\/\/(plain|foreign)\.example\//, (route, request) =>
    route.fulfill({
      contentType: "text/html",
      body: `<!doctype html>${request.url().includes("plain") ? html : MARK}`,
    }),
  );
  await page.goto(`https://plain.example/${MARK}/?${MARK}`);
  await enableSite(page);
}

test("on a page without a module it tries what needs none", async ({ page, gpg }) => {
  const form = `<form><input name=to value=${DRAFT.to}><textarea>${MARK}</textarea><button type=submit>Send</button></form>`;
  await plainPage(page, `<pre>${await gpg.clearsign(MARK)}</pre>${form}`);
  await expect(readerIn(page).getByText(MARK)).toBeVisible();
  expect(await check(page)).toMatchObject({
    fails: ["site recognised"],
    works: expect.arrayContaining([
      ...CATCHING,
      "reader and composer",
      "inline OpenPGP",
      "editor",
      "recipients",
      "send button",
    ]),
    untried: [],
  });
});

test("it tells of frames that it cannot reach, of its own that the page removes, and of a dead script", async ({
  page,
}) => {
  test.slow();
  const remover = `new MutationObserver(() => document.querySelector("iframe[src^=chrome]")?.remove())
    .observe(document, { childList: true, subtree: true })`;
  const frames = `<iframe src=https://foreign.example/></iframe><iframe srcdoc=${MARK}></iframe><iframe></iframe>`;
  await plainPage(page, `${frames}<script>${remover}</script>`);
  // This page also silences the script in its own world.
  await page.evaluate(() => addEventListener("sealwax-copying", (event) => event.stopPropagation(), true));
  const { fails, text } = await check(page);
  expect(fails).toEqual(["site recognised", "reader and composer", "inner frames", "script in the page's world"]);
  expect(text).toContain(" 2 out of reach");

  await page.evaluate(() => document.dispatchEvent(new Event("sealwax-succession")));
  expect(await check(page)).toMatchObject({
    fails: ["content script"],
    works: ["host access", "webRequest"],
    untried: expect.arrayContaining(needing("reload", "editor")),
  });
});

test.describe("in German", () => {
  test.use({ keyring: "locked" });
  const GERMAN = readJson("_locales/de/messages.json");
  const german = (english) => GERMAN[messageName(english)].message;

  test("it fits the popup, works by keyboard in both themes, and copies an English report", async ({ installation }, {
    outputDir,
  }) => {
    const env = { ...process.env, LANGUAGE: "de" };
    const context = await installation.start({ locale: "de-DE", args: ["--lang=de"], env });
    const page = await context.newPage();
    const messages = [{ from: SENDER, subject: MARK, text: MARK }];
    await (await serveGmail(context, { account: ALICE.address, messages, rawSource: "sign-in" })).open(page, 0);
    const popup = await openPopup(page);
    await popup.setViewportSize({ width: 372, height: 600 });
    const press = async (english) => {
      const target = button(popup, german(english)).first();
      await target.waitFor();
      for (let i = 0; i < 20 && !(await target.evaluate((one) => one === document.activeElement)); i++)
        await popup.keyboard.press("Tab");
      await expect(target).toBeFocused();
      await popup.keyboard.press("Enter");
    };
    const title = popup.getByRole("heading", { name: "Sealwax auf mail.google.com" });

    await press("Check this site");
    await expect(title).toBeFocused();
    await press("I have done that");
    await expect(title).toBeFocused();
    await press("Copy report");
    await expect(popup.getByText(german("Copied"), { exact: true })).toBeVisible();
    await popup.locator("summary").press("Enter");
    await expectAccessible(popup);
    for (const colorScheme of ["dark", "light"]) {
      await popup.emulateMedia({ colorScheme });
      await expect(popup.locator("html")).toHaveAttribute("data-theme", colorScheme);
      expect(await popup.evaluate(() => document.documentElement.scrollWidth)).toBe(372);
      await popup.screenshot({ path: `${outputDir}/${colorScheme}.png`, fullPage: true });
    }
    const { text } = await reportIn(popup);
    expect(text).toContain("- source: FAILS (not a mail)");

    await press("Back");
    await expect(button(popup, german("Check this site"))).toBeFocused();
    await popup.screenshot({ path: `${outputDir}/home.png`, fullPage: true });
    await page.evaluate(() => document.body.append(Object.assign(document.createElement("textarea"), { id: "bug" })));
    await page.locator("#bug").press("ControlOrMeta+v");
    await expect(page.locator("#bug")).toHaveValue(text);
    await context.close();
  });
});
