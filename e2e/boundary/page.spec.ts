import { extensionUrl } from "../../scripts/lib/browser.js";
import { encryptedPart, entity, filePart, mail, multipart, textPart } from "../../test/support/mime.ts";
import { expect, test } from "../fixtures.ts";
import { expectStatus, readerIn } from "../sealwax.ts";

const SECRET = "Vogelbeerbaum";

test("a script in the page reaches neither plaintext nor keys", async ({ page, gpg, gmail }) => {
  await page.addInitScript(() => {
    window.overheard = [];
    addEventListener("message", ({ data }) => overheard.push(data), true);
    const post = MessagePort.prototype.postMessage;
    MessagePort.prototype.postMessage = function (data, ...rest) {
      overheard.push(data);
      return post.call(this, data, ...rest);
    };
  });
  const site = await gmail([await gpg.fromBob(SECRET)]);
  await site.open(page, 0);
  await expect(readerIn(page).getByText(SECRET)).toBeVisible();

  const seen = await page.evaluate(
    async ([secret, background]) => {
      const frame = document.querySelector("iframe");
      const attempt = (read) =>
        Promise.resolve()
          .then(read)
          .then(
            (value) => String(value),
            ({ name }) => name,
          );
      getSelection().selectAllChildren(document.body);
      return {
        document: await attempt(() => frame.contentWindow.document.body.textContent),
        contentDocument: frame.contentDocument,
        runtime: typeof globalThis.chrome?.runtime,
        worker: await attempt(() => fetch(background)),
        databases: await indexedDB.databases(),
        storage: localStorage.length + sessionStorage.length,
        overheard,
        inText: [document.documentElement.outerHTML, String(getSelection())].some((text) => text.includes(secret)),
        found: window.find(secret, false, false, true, false, true),
      };
    },
    [SECRET, extensionUrl("background.js")],
  );
  expect(seen).toEqual({
    document: "SecurityError",
    contentDocument: null,
    runtime: "undefined",
    worker: "TypeError",
    databases: [],
    storage: 0,
    overheard: [],
    inText: false,
    found: false,
  });
  expect(JSON.stringify(site.requests)).not.toContain(SECRET);

  // Squeezing the frame would otherwise tell where the words break.
  const frame = page.locator("iframe");
  const { height } = await frame.boundingBox();
  await frame.evaluate(({ style }) => style.setProperty("width", "60px", "important"));
  await readerIn(page).getByText("Details").dispatchEvent("click");
  await expect.poll(async () => (await frame.boundingBox()).height).toBeGreaterThan(height);
  await readerIn(page).getByText("Less").dispatchEvent("click");
  await expect.poll(async () => (await frame.boundingBox()).height).toBe(height);
});

test("decrypted HTML makes no request and runs no script, whatever stands before, after or inside it", async ({
  context,
  page,
  gpg,
  gmail,
  hosts,
}) => {
  const requests = [];
  hosts.handle("tracker.example", (incoming, response) => response.end(String(requests.push(incoming.url))));
  const T = "https://tracker.example";
  const pixel = Buffer.from(
    "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==",
    "base64",
  );
  const html = `<html><head><base href="${T}/"><meta http-equiv="refresh" content="0;url=${T}/refresh">
<link rel="stylesheet" href="${T}/link"><link rel="prefetch" href="${T}/prefetch">
<style>@import "${T}/import"; @font-face{font-family:x;src:url(${T}/font)} b{font-family:x;background:url(${T}/background)}</style></head>
<body background="${T}/body" onload="document.title='ran'"><b>${SECRET}</b><script>document.title='ran';fetch("${T}/script")</script>
<img src="${T}/img" srcset="${T}/srcset 2x"><img src="x" onerror="document.title='ran'"><img id="inline" src="cid:pixel@example.org">
<svg><image href="${T}/svg"/></svg><video poster="${T}/poster" src="${T}/video"></video><iframe src="${T}/frame"></iframe><object data="${T}/object"></object>
<form action="${T}/form"><button>Send</button></form><p style="background-image:image-set('${T}/set' 1x)">Styled</p>
<a href="javascript:document.title='ran'">Script link</a> <a href="${T}/clicked" ping="${T}/ping">Web link</a></body></html>`;
  const related = multipart("related", [
    textPart(html, "text/html"),
    filePart("pixel.png", pixel, "image/png", "Content-ID: <pixel@example.org>"),
  ]);
  const [before, after] = [`<img src="${T}/efail?`, '">'].map((text) => textPart(text, "text/html"));
  const bare = await gpg.fromBob(SECRET);
  const site = await gmail([
    { raw: mail(multipart("mixed", [before, encryptedPart(await gpg.fromBob(related)), after])) },
    { raw: mail(multipart("mixed", [before, encryptedPart(bare), after])) },
    {
      raw: mail(
        encryptedPart(await gpg.fromBob(entity("Content-Type: text/html", `<img src="${T}/inside?\n${bare}\n">`))),
      ),
    },
    `<img src="${T}/inline?\n${await gpg.fromBob(`${SECRET} <img src="${T}/text">`)}\n">`,
  ]);
  const reader = readerIn(page);

  await site.open(page, 0);
  const body = reader.locator("section").filter({ hasText: "signed by" }).locator("iframe").contentFrame();
  await expect(body.getByText(SECRET)).toBeVisible();
  // Otherwise the page could count the bodies, and put a text of its own under the status line.
  expect(await page.evaluate(() => window[0].length)).toBe(0);
  await expect(body.locator("#inline")).toHaveJSProperty("naturalWidth", 1);
  await expect(reader.getByText("Pictures from the web are not loaded")).toBeVisible();
  await body.getByText("Script link").click();
  await expect(body.locator("script, form, iframe, object, link, base, [onerror], [ping]")).toHaveCount(0);
  await expect(body.locator("title")).toHaveCount(0);
  await expect(body.getByText("Web link")).toHaveAttribute("href", `${T}/clicked`);

  await site.open(page, 1);
  await expect(reader.locator(".text")).toHaveText(SECRET);
  await site.open(page, 2);
  await expectStatus(reader, /^Encrypted, signed by Bob/);
  await site.open(page, 3);
  await expect(reader.locator(".text")).toHaveText(`${SECRET} <img src="${T}/text">`);

  // A last request that is meant to arrive shows that any earlier one would have.
  await (await context.newPage()).goto(`${T}/control`);
  expect(requests.filter((url) => url !== "/favicon.ico")).toEqual(["/control"]);
});

test("the site's own log tells neither which keys are known nor what was decrypted", async ({ page, gpg, gmail }) => {
  const spoiled = async (signer) => (await gpg.clearsign("Some words", signer)).replace("Some", "Same");
  const cases = [
    [await spoiled(gpg.keys.bob), "bad signature"],
    [await spoiled(gpg.keys.carol), "unknown key"],
    [await gpg.fromBob(Buffer.from([0xe4, 0xf6])), "signed by Bob"],
    [await gpg.fromBob("ao"), "signed by Bob"],
  ];
  const site = await gmail(cases.map(([text]) => text));
  const fetches = () => site.requests.filter(({ url }) => url.includes("view=att")).length;
  for (const [index, [, status]] of cases.entries()) {
    await site.open(page, index);
    await expectStatus(readerIn(page), status);
    await expect.poll(fetches).toBe(2 * (index + 1));
  }
});
