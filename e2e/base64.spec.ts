/** Node 20 has no native base64 for bytes, so that way through a mail's body is tried in the browser. */
import { createHash } from "node:crypto";
import { expect, test } from "@playwright/test";
import { build } from "esbuild";
import { LOOPBACK_ONLY } from "../scripts/lib/browser.js";
import { findChromium } from "../scripts/lib/install.js";

test.use({ launchOptions: { executablePath: findChromium(), args: LOOPBACK_ONLY } });

const content = createHash("shake256", { outputLength: 150_000 }).update("base64").digest();
const wrapped = (data, width = 76, end = "\r\n") =>
  data.toString("base64").replace(new RegExp(`.{1,${width}}`, "g"), `$&${end}`);
const inTheMiddle = (insert) => `${wrapped(content).slice(0, 100_001)}${insert}${wrapped(content).slice(100_001)}`;

test("a large base64 body gives the same bytes however it is laid out, and an odd one is left alone", async ({
  page,
}) => {
  const options = { bundle: true, write: false, globalName: "mail" };
  const [script] = (await build({ ...options, entryPoints: ["src/mail/base64.ts"] })).outputFiles;
  await page.addScriptTag({ content: script.text });
  expect(await page.evaluate("typeof Uint8Array.prototype.setFromBase64")).toBe("function");
  const decode = (body) =>
    page.evaluate((text) => globalThis.mail.decodeCleanBase64(new TextEncoder().encode(text))?.toHex(), body);

  const [onePad, twoPads, onePiece] = [149_999, 149_998, 24_576].map((length) => content.subarray(0, length));
  const layouts = {
    "as mail has it": [wrapped(content), content],
    "in one line": [content.toString("base64"), content],
    "with lines that cut groups of four": [wrapped(content, 61, "\n"), content],
    "with one padding character": [wrapped(onePad), onePad],
    "with two, and many empty lines": [wrapped(twoPads) + "\n".repeat(70_000), twoPads],
    "without its padding": [wrapped(twoPads).replaceAll("=", ""), twoPads],
    "ending with a piece": [`${onePiece.toString("base64")}\n`, onePiece],
    "with a long gap inside a group": [inTheMiddle(" ".repeat(70_000)), content],
    "with a no-break space": [inTheMiddle("\u00a0"), content],
    "with a quote mark": [inTheMiddle("> "), content],
  };
  for (const [name, [body, data]] of Object.entries(layouts))
    expect((await decode(body)) === data.toString("hex"), name).toBe(true);
  for (const odd of ["=", "-", "!"]) expect(await decode(inTheMiddle(odd)), odd).toBeUndefined();
});
