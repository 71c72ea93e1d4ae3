/** Node 20 has no native base64 for bytes, so that way through a long armored string is tried in the browser. */
import { createHash } from "node:crypto";
import { expect, test } from "@playwright/test";
import { build } from "esbuild";
import { LOOPBACK_ONLY } from "../scripts/lib/browser.js";
import { findChromium } from "../scripts/lib/install.js";
import { noise } from "../test/interop/support/helpers.ts";

test.use({ launchOptions: { executablePath: findChromium(), args: LOOPBACK_ONLY } });

const data = noise(900_000);
const lines = (width) =>
  Buffer.from(data)
    .toString("base64")
    .replace(new RegExp(`.{1,${width}}`, "g"), "$&\n");
const armor = (width = 64) => `-----BEGIN PGP MESSAGE-----\n\n${lines(width)}=AAAA\n-----END PGP MESSAGE-----\n`;
const inTheMiddle = (insert) => armor().slice(0, 600_001) + insert + armor().slice(600_001);

const READER = `import { collect, toChunks } from "./src/openpgp/chunks.ts";
  import { readMessageInput } from "./src/openpgp/packet/input.ts";
  import { sha256 } from "@noble/hashes/sha2.js";
  const read = async (input) => sha256(await collect((await readMessageInput(toChunks(input))).packets)).toHex();
  globalThis.readBoth = (text) =>
    Promise.all([text, new TextEncoder().encode(text)].map((input) => read(input).catch(({ message }) => message)));`;

test("a long armored message gives the same data or error as a string and as bytes", async ({ page }) => {
  const [script] = (await build({ stdin: { contents: READER, resolveDir: "." }, bundle: true, write: false }))
    .outputFiles;
  await page.addScriptTag({ content: script.text });
  const digest = createHash("sha256").update(data).digest("hex");
  const cases = {
    clean: [armor(), digest],
    "with a BOM and CRLF": [`\ufeff${armor().replaceAll("\n", "\r\n")}`, digest],
    "with lines that cut groups of four": [armor(61), digest],
    "with a quote mark and a no-break space": [inTheMiddle(">\u00a0"), digest],
    "with a long gap inside a group": [inTheMiddle(" ".repeat(600_000)), digest],
    "with another character": [inTheMiddle("!"), "not base64"],
    "cut short": [armor().slice(0, -5000), "END line is missing"],
    twice: [armor() + armor(), "several messages"],
  };
  for (const [name, [text, outcome]] of Object.entries(cases)) {
    const both = await page.evaluate((text) => globalThis.readBoth(text), text);
    expect(both, name).toEqual(Array(2).fill(expect.stringContaining(outcome)));
  }
});
