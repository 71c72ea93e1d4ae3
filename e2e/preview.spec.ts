import PostalMime from "postal-mime";
import { encryptedPart, entity, filePart, mail, multipart, textPart } from "../test/support/mime.ts";
import { busyPdf } from "../test/support/pdf.ts";
import { expectAccessible } from "./accessibility.ts";
import { expect, test } from "./fixtures.ts";
import { button, downloaded, expectStatus, lock, opened, readerIn } from "./sealwax.ts";

const T = "https://tracker.example";
const PNG = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==",
  "base64",
);
const SCRIPT = `top.document.title='ran';fetch('${T}/script')`;
const SVG = `<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" onload="${SCRIPT}">
<style>@import "${T}/import"; text { fill: url(${T}/fill) black }</style><script>${SCRIPT}</script><text y="20">Floor plan</text>
<image href="${T}/image"/><use xlink:href="${T}/use#a"/><filter id="f"><feImage href="${T}/filter"/></filter><rect filter="url(#f)"/>
<foreignObject><iframe src="${T}/frame"></iframe></foreignObject><a xlink:href="javascript:${SCRIPT}"><text y="50">Link</text></a></svg>`;
const INVITATION = `BEGIN:VCALENDAR\nBEGIN:VEVENT\nSUMMARY:Budget\nLOCATION:Room 4
DTSTART;TZID=W. Europe Standard Time:20260701T100000\nDURATION:PT1H\nEND:VEVENT\nEND:VCALENDAR`;

const asPgpMime = async (gpg, part, options?) => ({
  text: "",
  raw: mail(encryptedPart(await gpg.fromBob(part)), options),
  attachments: ["encrypted.asc"],
});

test("previews make no request and run no script, and are emptied by a lock", async ({
  context,
  page,
  gpg,
  gmail,
  hosts,
}) => {
  const requests = [];
  hosts.handle("tracker.example", (incoming, response) => response.end(String(requests.push(incoming.url))));
  const files = [
    filePart("offer.pdf", busyPdf(T, ["First page", "Two", "Three", "Four", "Last page"])),
    filePart("plan.svg", SVG),
    filePart("page.html", `<p>Some page<img src="${T}/img" onerror="${SCRIPT}"><script>${SCRIPT}</script>`),
    filePart("dot.png", PNG),
    filePart("notes.txt", Buffer.from("\ufeff> Grüße <b>", "utf16le")),
    filePart("broken.pdf", "%PDF-1.7\nNothing"),
    filePart("invite.ics", INVITATION, "text/calendar"),
    filePart("program.exe", "MZ\0"),
  ];
  const site = await gmail([await asPgpMime(gpg, multipart("mixed", files))]);
  await site.open(page, 0);
  const reader = readerIn(page);
  await expect(reader.locator(".invitation")).toHaveText(/Budget.*Jul 1, 2026, 10:00.*11:00.*W. Europe.*Room 4/);
  await expect(button(reader, "Preview")).toHaveCount(files.length - 1);
  await expectAccessible(reader);
  const heard = site.requests.length;
  const windows = [];
  async function preview(name) {
    const window = await opened(context, reader.getByTitle(`Preview ${name}`));
    window.on("dialog", (dialog) => requests.push(dialog.message()) && dialog.dismiss());
    await expect(window.getByRole("heading")).toHaveText(name);
    windows.push(window);
    return window;
  }

  await test.step("PDF", async () => {
    const window = await preview("offer.pdf");
    await expect(window.locator(".words").first()).toHaveText(/First page\s*日本/);
    const corner = (canvas) => [...canvas.getContext("2d").getImageData(5, canvas.height - 5, 1, 1).data];
    expect(await window.locator("canvas").first().evaluate(corner)).toEqual([0, 0, 255, 255]);
    await window.getByText("First page").click();
    await expectAccessible(window);
    await expect(window.getByText("Last page")).toHaveCount(0);
    await window.getByText("Page 5 of 5").scrollIntoViewIfNeeded();
    await expect(window.getByText("Last page")).toBeAttached();
    const reach = (url) =>
      (async () => fetch(url, { mode: "no-cors" }))().then(
        () => "reached",
        ({ name }) => name,
      );
    expect(await window.evaluate(reach, `${T}/window`)).toBe("TypeError");
    expect(await window.workers()[0].evaluate(reach, `${T}/worker`)).toBe("ReferenceError");
    await expect((await preview("broken.pdf")).getByText("This cannot be shown")).toBeVisible();
  });

  await test.step("SVG and HTML", async () => {
    const drawing = (await preview("plan.svg")).locator("iframe").contentFrame();
    await expect(drawing.getByText("Floor plan")).toBeVisible();
    await drawing.getByText("Link").click();
    await expect(drawing.locator("script, iframe, [onload], [*|href]")).toHaveCount(0);
    await expect((await preview("page.html")).locator("iframe").contentFrame().getByText("Some page")).toBeVisible();
  });

  await test.step("a picture and text, which need no pdf.js", async () => {
    await expect((await preview("dot.png")).getByAltText("dot.png")).toHaveJSProperty("naturalWidth", 1);
    const window = await preview("notes.txt");
    await expect(window.locator(".text")).toHaveText("> Grüße <b>");
    expect(await window.evaluate(() => "pdfjsLib" in globalThis)).toBe(false);
    expect(await windows[0].evaluate(() => "pdfjsLib" in globalThis)).toBe(true);
    await expectAccessible(window);
  });

  await test.step("nothing reaches a host, the site, a title or an address", async () => {
    for (const window of windows) {
      await expect(window).toHaveTitle("Sealwax");
      expect(window.url()).toMatch(/preview\.html\?id=[\da-f-]{36}$/);
    }
    expect(site.requests.slice(heard)).toEqual([]);
    await (await context.newPage()).goto(`${T}/control`);
    expect(requests.filter((url) => url !== "/favicon.ico")).toEqual(["/control"]);
  });

  await test.step("a file is given out once, and a lock takes it back", async () => {
    const last = windows.pop();
    await last.reload();
    await expect(last.getByText("That message is no longer open")).toBeVisible();
    await lock(context);
    for (const window of windows)
      await expect(window.locator("body")).toHaveText(/^\s*PreviewCloseSealwax has locked[^.]*\.$/);
    await expect.poll(() => windows[0].workers()).toEqual([]);
  });
});

test("a mail is printed whole, and saved, with the headers that the page shows none of", async ({
  context,
  page,
  gpg,
  gmail,
}) => {
  const headers = ["Date: Thu, 15 Jan 2026 12:00:00 +0000"];
  const html = `<style>b, .status, h1 { display: none } @media print { p { display: none } }</style>
<p>Agreed.</p><blockquote>Old question</blockquote>`;
  const older = entity("Content-Type: message/rfc822", mail(textPart("From Carol"), { from: "carol@example.org" }));
  const inner = multipart(
    "mixed",
    [textPart(html, "text/html"), filePart("a.txt", "A"), older],
    "Subject: The real one",
  );
  const text = await gpg.fromBob("Yes.\n\n> Lunch?");
  const site = await gmail([
    await asPgpMime(gpg, inner, { subject: "...", headers }),
    { text, raw: mail(textPart(text), { subject: "Inline", headers }) },
  ]);
  const reader = readerIn(page);
  // No listener of the sheet's own would run, so its window listens for it.
  await context.addInitScript(() => {
    const listen = ({ target: { contentWindow: sheet } }) =>
      sheet?.addEventListener("beforeprint", () => Object.assign(window, { printed: sheet.document.body.textContent }));
    if (location.pathname === "/preview.html") document.addEventListener("load", listen, true);
  });
  async function printed() {
    const window = await opened(context, button(reader, "Print"));
    await window.emulateMedia({ media: "print" });
    await expect
      .poll(() => window.evaluate("globalThis.printed"))
      .toMatch(/Bob <bob@example.org>.*Jan 1[56], 2026.*signed by/s);
    return window.locator("iframe").contentFrame();
  }

  await site.open(page, 0);
  await expectStatus(reader, /^Attached mail: not signed/, 1);
  await expect(reader.locator(".text")).toHaveText("From Carol");
  await expectAccessible(reader);
  expect((await downloaded(page, button(reader, "Save all"))).name).toBe("The real one.zip");
  const sheet = await printed();
  for (const words of [
    "The real one",
    "Encrypted, signed by",
    "Agreed.",
    "Old question",
    "a.txt",
    "Attached mail:",
    "From Carol",
  ])
    await expect(sheet.getByText(words)).toBeVisible();

  await site.open(page, 1);
  await expect(reader.getByText("Lunch?")).toBeHidden();
  const fetches = () => site.requests.filter(({ url }) => url.includes("view=att")).length;
  const { name, data } = await downloaded(page, button(reader, "Save mail"));
  expect(name).toBe("Inline.eml");
  expect(await PostalMime.parse(data)).toMatchObject({ date: "2026-01-15T12:00:00.000Z", text: "Yes.\n\n> Lunch?\n" });
  const before = fetches();
  await expect((await printed()).locator("blockquote")).toHaveText("Lunch?", { useInnerText: true });
  expect(fetches()).toBe(before);
});
