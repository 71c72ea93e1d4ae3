import { textPart } from "../test/support/mime.ts";
import { expectAccessible } from "./accessibility.ts";
import { expect, test } from "./fixtures.ts";
import { button, expectStatus, readerIn } from "./sealwax.ts";

const heightOf = (page) => async () => (await readerIn(page).owner().boundingBox()).height;

test("a trailing quote is folded, and no height tells how long it is", async ({ page, gpg, gmail }) => {
  const asText = (answer, lines) => `${answer}\n\nBob wrote:\n${"> > Older\n".repeat(lines)}> Last line`;
  const asHtml = (answer, lines) =>
    textPart(`<div>${answer}</div><blockquote>${"Older<br>".repeat(lines)}<p>Last line</blockquote>`, "text/html");
  const texts = [asText("No", 1), asText("Yes,\nof course", 300), asHtml("No", 1), asHtml("Yes,<br>of course", 300)];
  const site = await gmail(await Promise.all(texts.map((text) => gpg.fromBob(text))));
  const reader = readerIn(page);
  for (const index of texts.keys()) {
    await site.open(page, index);
    const body = index < 2 ? reader : reader.locator("iframe").contentFrame();
    await expect(body.getByText(index % 2 ? "of course" : "No", { exact: index === 2 }).last()).toBeVisible();
    await expect(body.getByText("Last line")).toBeHidden();
    await expect.poll(heightOf(page)).toBe(200);
    await button(reader, "Show quoted text").press("Enter");
    await expect.poll(heightOf(page)).toBe(520);
    await body
      .locator("blockquote")
      .getByText("Last line")
      .evaluate((line) => line.scrollIntoView(false));
    await button(reader, "Hide quoted text").focus();
    await expect(reader.getByRole("status")).toBeInViewport();
    await expect(body.getByText("Last line")).toBeVisible();
    if (index === 0) await expectAccessible(reader);
    await button(reader, "Hide quoted text").press("Enter");
    await expect.poll(heightOf(page)).toBe(200);
  }
});

test("a fold stays within its own part, and a narrow frame still shows the signer's address", async ({
  page,
  gpg,
  gmail,
}) => {
  const quoted = (await gpg.clearsign("Signed words")).replace(/^(?=.|\n)/gm, "> ");
  const site = await gmail([await gpg.fromBob(`Look:\n\n${quoted}\n> Added later`)]);
  await site.open(page, 0);
  const reader = readerIn(page);
  await expectStatus(reader, /^Quoted older message: Encrypted, signed by Bob/, 1);
  for (const [index, words] of ["Look:", "Signed words", "Added later"].entries())
    await expect(reader.locator(".section").nth(index).getByText(words)).toBeVisible();

  await reader.owner().evaluate(({ style }) => style.setProperty("width", "360px", "important"));
  const isCut = (all) =>
    all.filter((one) => one.scrollHeight > one.clientHeight + 1 || one.scrollWidth > one.clientWidth);
  await expect.poll(() => reader.locator("body").evaluate(() => innerWidth)).toBe(360);
  expect(await reader.locator(".status, .status p").evaluateAll(isCut)).toEqual([]);
});

test("HTML without colours follows a dark theme, and HTML with a colour keeps its white paper", async ({
  page,
  gpg,
  gmail,
}) => {
  const bodies = ["<p>Words</p>", '<p style="color:#222">Words</p>'].map((html) =>
    gpg.fromBob(textPart(html, "text/html")),
  );
  const site = await gmail(await Promise.all(bodies), { dark: true });
  const frame = readerIn(page).locator("iframe").contentFrame();
  await site.open(page, 0);
  await expect(frame.locator("html")).toHaveCSS("background-color", "rgb(37, 34, 32)");
  await expect(frame.getByText("Words")).toHaveCSS("color", "rgb(240, 235, 229)");
  await site.open(page, 1);
  await expect(frame.getByText("Words")).toHaveCSS("color", "rgb(34, 34, 34)");
  await expect(frame.locator("html")).toHaveCSS("background-color", "rgba(0, 0, 0, 0)");
  await expect(readerIn(page).locator(".html")).toHaveCSS("background-color", "rgb(255, 255, 255)");
});

test("a text of a megabyte is all there, and its end has its link", async ({ page, gpg, gmail }) => {
  const text = `${"A line of words, and then some more.\n".repeat(30_000)}https://a.example/end`;
  await (await gmail([await gpg.fromBob(text)])).open(page, 0);
  const shown = readerIn(page).locator(".text");
  expect((await shown.textContent()) === text).toBe(true);
  await expect(async () => {
    await shown.evaluate(({ lastElementChild }) => lastElementChild.scrollIntoView(false));
    await expect(shown.getByRole("link")).toHaveText("https://a.example/end", { timeout: 1000 });
  }).toPass();
});
