/** A webmail's source of a mail may lead elsewhere, or never come. */
import { enableSite } from "../scripts/lib/browser.js";
import { encryptedPart, mail, textPart } from "../test/support/mime.ts";
import { expect, test } from "./fixtures.ts";
import { expectStatus, lock, readerIn } from "./sealwax.ts";

const OTHER = "https://tracker.example";
const NO_SOURCE = "The webmail did not hand over this mail";
const frames = (page) => page.locator("iframe[data-sealwax]");
const pgpMime = async (gpg, text) => ({
  attachments: ["noname", "encrypted.asc"],
  raw: mail(encryptedPart(await gpg.fromBob(textPart(text)))),
});

for (const [name, rawSource, host] of [
  ["Gmail", "direct", "mail.google.com"],
  ["Gmail's attachment host", "redirect-no-cors", "mail-attachment.googleusercontent.com"],
]) {
  test(`a redirect from ${name} to another enabled site carries no cookies, and shows none of its mail`, async ({
    context,
    page,
    gpg,
    gmail,
    hosts,
  }) => {
    const theirs = await pgpMime(gpg, "From the other mailbox");
    const cookies = [];
    hosts.handle("tracker.example", ({ url, headers }, response) => {
      if (url === "/source") cookies.push(headers.cookie);
      response.end(url === "/source" && headers.cookie ? theirs.raw : "Another webmail");
    });
    await context.addCookies([{ name: "session", value: "1", url: OTHER, sameSite: "None", secure: true }]);
    await page.goto(OTHER);
    await enableSite(page);

    let leadsAway = true;
    const onSource = ({ headers }, response) =>
      leadsAway && headers.host === host && !!response.writeHead(302, { location: `${OTHER}/source` }).end();
    const own = await pgpMime(gpg, "From this mailbox");
    const site = await gmail([own, own], { rawSource, onSource });
    await site.open(page, 0);
    await expect(readerIn(page).getByText(new RegExp(`${NO_SOURCE}|From the other`))).toContainText(NO_SOURCE);
    expect(cookies.filter(Boolean)).toEqual([]);

    leadsAway = false;
    await site.open(page, 1);
    await expect(readerIn(page).getByText("From this mailbox")).toBeVisible();
  });
}

for (const [name, rawSource, isSilent] of [
  ["the page", "direct", () => true],
  [
    "the worker",
    "redirect-no-cors",
    ({ headers }) => headers.host !== "mail.google.com" && headers.origin !== "https://mail.google.com",
  ],
]) {
  test(`a source that never answers ${name} shows a frame at once, then an error, and is fetched anew`, async ({
    context,
    page,
    gpg,
    gmail,
  }) => {
    let isDown = true;
    const ordinary = { text: "Nothing special", attachments: ["noname"] };
    const onSource = (request) => isDown && isSilent(request);
    const site = await gmail([ordinary, await pgpMime(gpg, "At last")], { rawSource, onSource, thread: true });
    await site.open(page, 1);
    await expectStatus(readerIn(page), "Opening…");
    await expect(readerIn(page).getByText(NO_SOURCE)).toBeVisible();
    await expect(frames(page)).toHaveCount(1);
    await expect(page.locator(".a3s").first().locator("iframe")).toHaveCount(0);

    isDown = false;
    // Each change to the keys makes a frame read again.
    await lock(context);
    await expect(readerIn(page).getByText("Your key is locked")).toBeVisible();
  });
}

test("the frame of a slow source is the one that shows the mail, in the place of the page's text", async ({
  page,
  gpg,
  gmail,
}) => {
  const slow = { ...(await pgpMime(gpg, "At last")), html: ["p", "The site's own notice"] };
  const waiting = [];
  const onSource = (_, response) => waiting.push(response) > 0;
  await (await gmail([slow], { onSource })).open(page, 0);
  await expectStatus(readerIn(page), "Opening…");
  const frame = await frames(page).elementHandle();
  await expect.poll(() => waiting.length).toBeGreaterThan(0);
  for (const response of waiting) response.end(slow.raw);
  await expect(readerIn(page).getByText("At last")).toBeVisible();
  await expect(page.getByText("The site's own notice")).toBeHidden();
  expect(await frame.evaluate(({ isConnected }) => isConnected)).toBe(true);
});
