import { readdirSync, readFileSync } from "node:fs";
import { mayAsk, SENDERS } from "../../background/rpc/access.ts";
import { extensionUrl } from "../../scripts/lib/browser.js";
import { closeWith, composerIn, writePrivately } from "../composer.ts";
import { BOB, expect, test } from "../fixtures.ts";
import { PASSPHRASE, readerIn } from "../sealwax.ts";
import { frameAt, inContentScript, request, wiretap } from "./probes.ts";

const SECRET = "Vogelbeerbaum";
const FORBIDDEN = { problem: { code: "forbidden" } };
const API = new URL("../../src/protocol/requests/", import.meta.url);
const REQUESTS = readdirSync(API).flatMap(
  (file) => readFileSync(new URL(file, API), "utf8").match(/(?<=^ {2}"?)[\w.]+(?="?\(\s*input)/gm) ?? [],
);

const tokenOf = (frame) =>
  frame.evaluate(() => JSON.parse(tapped.find((text) => text.includes('"token"'))).input.token);

test.beforeEach(async ({ page, gpg, gmail }) => {
  await page.addInitScript(wiretap);
  const site = await gmail([await gpg.fromBob(SECRET)]);
  await site.open(page, 0);
  await expect(readerIn(page).getByText(SECRET)).toBeVisible();
  await site.compose(page, { to: BOB.address });
  await writePrivately(page);
});

test("each request is refused from every sender that the router's table does not list", async ({
  context,
  page,
  gpg,
}) => {
  // What a page's parts may ask is spelled out here, so that no new request reaches them unnoticed.
  const allowed = (part) =>
    REQUESTS.filter((name) => mayAsk(part, name))
      .sort()
      .join(" ");
  expect(allowed("content")).toBe("content.examine content.hasDraft content.hello content.sent");
  expect(allowed("reader")).toBe(
    "mail.askPassphrase mail.askPassword mail.canFetch mail.import mail.lookUp mail.openWithGnupg mail.read",
  );
  expect(allowed("composer")).toBe(
    "composer.import composer.openManager composer.prepare composer.save composer.seal composer.sender composer.setSendsKey composer.start discovery.find draft.recipients mail.askPassphrase",
  );

  const tab = await context.newPage();
  // Some of the windows close when they have nothing to ask.
  await tab.addInitScript(() => Object.assign(globalThis, { close() {} }));
  const openAs = (part) => tab.goto(extensionUrl(`${part}.html`)).then(() => tab);
  for (const part of Object.keys(SENDERS)) {
    const where = part === "content" ? page : (frameAt(page, part) ?? (await openAs(part)));
    const token = part === "reader" || part === "composer" ? await tokenOf(where) : undefined;
    const names = [...REQUESTS.filter((name) => !mayAsk(part, name)), "toString", "__proto__"];
    const input = { token, fingerprint: gpg.keys.alice, passphrase: PASSPHRASE };
    const all = `Promise.all(${JSON.stringify(names)}.map((name) => (${request})([name, ${JSON.stringify(input)}])))`;
    const answers = await (part === "content" ? inContentScript(page, all) : where.evaluate(all));
    expect(names.map((name, i) => [part, name, answers[i]])).toEqual(names.map((name) => [part, name, FORBIDDEN]));
  }
  expect(await inContentScript(page, `(${request})(["content.hello"])`)).toEqual({ output: { frameId: 0 } });
});

test("a reader or a composer that a page embeds itself opens nothing and signs nothing", async ({ page, gpg }) => {
  const [reader, composer] = [frameAt(page, "reader"), frameAt(page, "composer")];
  const [readerToken, composerToken] = await Promise.all([reader, composer].map(tokenOf));
  const file = { name: "x.asc", data: Buffer.from(await gpg.fromBob(SECRET)).toString("base64") };
  const letter = { text: "I owe you", subject: "", files: [] };
  const signing = { action: "sign", letter, signer: gpg.keys.alice, addressees: [], handedOver: [], envelope: {} };

  await test.step("neither with a made-up token, nor with the token of the other kind of frame", async () => {
    await page.evaluate(
      async (urls) => {
        for (const src of urls) {
          const frame = document.body.appendChild(
            Object.assign(document.createElement("iframe"), { src, className: "own" }),
          );
          await new Promise((resolve) => frame.addEventListener("load", resolve));
          frame.contentWindow.postMessage({ token: { frameId: 0, secret: "1-2-3-4" }, dark: false }, "*", [
            new MessageChannel().port2,
          ]);
        }
      },
      Object.keys(SENDERS)
        .slice(1)
        .map((part) => extensionUrl(`${part}.html`)),
    );
    for (const [name, input, other] of [
      ["mail.read", { file }, composerToken],
      ["composer.seal", signing, readerToken],
    ]) {
      const own = frameAt(page, name === "mail.read" ? "reader" : "composer", 1);
      await expect(own.getByRole("alert")).toContainText("Sealwax is not active here");
      await expect(own.locator(".mark, textarea")).toHaveCount(0);
      for (const token of [undefined, { frameId: 0, secret: "1-2-3-4" }, other])
        expect(await own.evaluate(request, [name, { ...input, token }])).toEqual(FORBIDDEN);
    }
    const framed = page.frames().flatMap((frame) => /(\w+)\.html/.exec(frame.url())?.[1] ?? []);
    expect(new Set(framed)).toEqual(new Set(["reader", "composer"]));
  });

  await test.step("a script's click opens no composer", async () => {
    await page.evaluate(() => {
      for (const frame of document.querySelectorAll(".own")) frame.remove();
    });
    await closeWith(composerIn(page));
    await page.getByRole("button", { name: "Write privately" }).dispatchEvent("click");
    // The worker answers in order, so a composer would be there by now.
    await inContentScript(page, `(${request})(["content.hello"])`);
    await expect(composerIn(page).owner()).toHaveCount(0);
    await expect(page.locator(".Am.Al")).toHaveText("");
  });
});
