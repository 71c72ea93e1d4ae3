/** What catching downloads leaves alone. */
import { once } from "node:events";
import { createServer } from "node:http";
import { enableSite } from "../../scripts/lib/browser.js";
import { mail, textPart } from "../../test/support/mime.ts";
import { downloaded, expectStatus, readerIn } from "../sealwax.ts";
import { clickCard, downloadMail, expect, pgpMime, test } from "./outlook.ts";

const FILES = {
  "report.pdf": "%PDF-1.7 ordinary",
  "grid.asc": "ncols 4\nnrows 6\n",
  "notes.txt": "Ordinary notes",
};

for (const download of ["link", "download-link", "blob", "fetch-and-save"]) {
  test(`by ${download}: an ordinary download is saved as it is, and gets no frame`, async ({ page, gpg, outlook }) => {
    const attachments = Object.keys(FILES);
    const ordinary = {
      text: "Hello",
      attachments: ["report.pdf", "notes.txt"],
      files: [FILES["report.pdf"], FILES["notes.txt"]],
    };
    const site = await outlook(
      [
        { ...ordinary, raw: mail(textPart("Hello")) },
        { text: "Hello", attachments, files: Object.values(FILES) },
        await pgpMime(gpg, "At last"),
      ],
      { download },
    );
    const save = async (name) => {
      const saved = await downloaded(page, page.getByText(name, { exact: true }));
      expect([saved.name, String(saved.data)]).toEqual([name, FILES[name]]);
    };
    for (const name of ordinary.attachments) await save(name);
    await downloadMail(page);
    await expect.poll(() => site.saved).toEqual([...ordinary.attachments, "Hallo.eml"]);
    expect(site.downloads.filter((url) => !url.includes("eml"))).toHaveLength(2);
    await expect(page.locator("iframe[data-sealwax]")).toHaveCount(0);

    // Its name says OpenPGP, and its bytes do not.
    await site.open(page, 1);
    await expectStatus(readerIn(page), "This mail has OpenPGP attachments");
    await save("grid.asc");
    await expect(readerIn(page).locator(".file-name")).toHaveCount(0);

    await site.open(page, 2);
    const version = await downloaded(page, page.getByText("PGPMIME version identification"));
    expect(String(version.data)).toBe("Version: 1\r\n");
    await clickCard(page);
    await expect(readerIn(page).locator(".file-name")).toHaveCount(1);
    await site.open(page, 0);
    await expect(page.locator("iframe[data-sealwax]")).toHaveCount(0);
  });
}

for (const scramble of [false, true]) {
  test(`a link in a mail's body causes no request${scramble ? ", scrambled" : ""}`, async ({
    page,
    gpg,
    hosts,
    outlook,
  }) => {
    const armor = await gpg.fromBob("From a stranger's server");
    const tracked = [];
    hosts.handle("tracker.example", ({ url }, response) => {
      tracked.push(url);
      response.writeHead(200, { "content-disposition": 'attachment; filename="encrypted.asc"' }).end(armor);
    });
    const html = [
      "div",
      ["p", ["a", { href: "https://tracker.example/encrypted.asc" }, "message.asc"]],
      ["p", ["a", { href: "/files/1/1" }, "Ours"]],
    ];
    const site = await outlook([{ html }, await pgpMime(gpg, "The other mail")], { scramble });
    await page.getByText("Ours").hover();
    await page.getByText("Hallo").last().click();
    expect([tracked, site.downloads]).toEqual([[], []]);

    // The user's own click makes the browser's one request, and Sealwax none.
    await downloaded(page, page.getByText("message.asc"));
    if (!scramble) await downloaded(page, page.getByText("Ours"));
    await expect(page.locator("iframe[data-sealwax]")).toHaveCount(0);
    await site.open(page, 1);
    await downloadMail(page);
    await expect(readerIn(page).locator(".text")).toHaveText("The other mail");
    expect(tracked).toEqual(["/encrypted.asc"]);
    expect(site.downloads.filter((url) => !url.includes("eml"))).toEqual(scramble ? [] : ["/files/1/1"]);
  });
}

test("a download without a click is not caught", async ({ page, gpg, outlook }) => {
  const site = await outlook([await pgpMime(gpg, "Unasked"), await pgpMime(gpg, "Asked")], { download: "frame" });
  await page.reload();
  await expectStatus(readerIn(page), "This mail has OpenPGP attachments");
  await page.mouse.move(600, 300);
  await page.locator(".card").last().dispatchEvent("click");
  await expect.poll(() => site.saved).toHaveLength(1);
  await site.open(page, 1);
  await clickCard(page);
  await expect(readerIn(page).locator(".text")).toHaveText("Asked");
  expect(site.downloads).toEqual(["/files/0/1", "/files/1/1", "/files/1/1"]);
});

async function startSite(armor) {
  const asked = [];
  const server = createServer(({ url }, response) => {
    if (url !== "/file") {
      const cards = `<a href="/file">encrypted.asc</a> <button onclick="fetch('/file')">message.asc</button>`;
      return response.writeHead(200, { "content-type": "text/html" }).end(`<h1>A mail</h1><div>${cards}</div>`);
    }
    asked.push(url);
    response.writeHead(200, { "content-disposition": "attachment; filename=encrypted.asc" }).end(armor);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const stop = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}/`, asked, stop };
}

test("a site that is not enabled is not watched, even on an enabled host", async ({ context, page, gpg }) => {
  const armor = await gpg.fromBob("Only where enabled");
  const [enabled, other] = [await startSite(armor), await startSite(armor)];
  async function expectUnwatched(tab) {
    const before = other.asked.length;
    await tab.goto(other.url);
    await tab.evaluate(() => {
      for (const name of ["sealwax-click", "sealwax-response"])
        document.addEventListener(name, () => document.body.append(name));
    });
    await Promise.all([tab.waitForResponse("**/file"), tab.getByRole("button").click()]);
    expect(String((await downloaded(tab, tab.getByRole("link"))).data)).toBe(armor);
    return async () => {
      expect(other.asked.length - before).toBe(2);
      await expect(tab.locator("iframe")).toHaveCount(0);
      await expect(tab.locator("body")).not.toContainText("sealwax");
    };
  }
  try {
    await (await expectUnwatched(page))();
    await page.goto(enabled.url);
    await enableSite(page);
    await expect(readerIn(page).getByText(/Click or download the attachment/)).toBeVisible();
    const check = await expectUnwatched(await context.newPage());

    // The page was open before it was enabled.
    await page.bringToFront();
    await page.getByRole("button").click();
    await expect(readerIn(page).locator(".text")).toHaveText("Only where enabled");
    await page.reload();
    await page.getByRole("button").hover();
    await expect(readerIn(page).getByText(/Click or download the attachment/)).toBeVisible();
    await page.getByRole("link").click();
    await expect(readerIn(page).locator(".text")).toHaveText("Only where enabled");
    await check();
  } finally {
    enabled.stop();
    other.stop();
  }
});
