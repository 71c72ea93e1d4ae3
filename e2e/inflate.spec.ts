/** Each browser's own inflate against fflate alone in Node. */
import { expect, test } from "@playwright/test";
import { build } from "esbuild";
import puppeteer from "puppeteer-core";
import { LOOPBACK_ONLY } from "../scripts/lib/browser.js";
import { findChromium, findProgram } from "../scripts/lib/install.js";
import { BOMB, SAMPLES } from "../test/support/deflated.ts";
import { outcomes, readOfBomb } from "../test/support/inflating.ts";

const BROWSERS = {
  Chromium: () => ({ executablePath: findChromium(), args: [...LOOPBACK_ONLY, "--no-sandbox"] }),
  Firefox: () => ({ browser: "firefox", executablePath: findProgram("firefox-esr", "firefox") }),
};
const RUN = { seed: Number(process.env.SEED ?? 1), rounds: Number(process.env.ROUNDS ?? 2) };
const LIMIT = 40 << 20;

/** Counts the streams that the browser takes to their end. */
const COUNTER = `globalThis.finished = 0;
  globalThis.DecompressionStream = class extends DecompressionStream {
    get writable() {
      const writer = super.writable.getWriter();
      writer.closed.then(() => finished++, () => {});
      return { getWriter: () => writer };
    }
  };`;

for (const [name, options] of Object.entries(BROWSERS)) {
  test(`${name} inflates whole, padded, cut and damaged streams like fflate, and stops a bomb as early`, async () => {
    const entryPoints = ["test/support/inflating.ts"];
    const [script] = (await build({ entryPoints, bundle: true, write: false, globalName: "inflating" })).outputFiles;
    const browser = await puppeteer.launch({ ...options(), timeout: 90_000 });
    try {
      const page = await browser.newPage();
      await page.evaluate(`${COUNTER} ${script.text}; globalThis.inflating = inflating; undefined`);
      const call = (...all) => page.evaluate((what, ...given) => globalThis.inflating[what](...given), ...all);
      expect(await call("outcomes", SAMPLES, true, RUN)).toEqual(await outcomes(SAMPLES, false, RUN));
      expect(await page.evaluate("finished")).toBeGreaterThanOrEqual(8 * RUN.rounds);
      expect(await call("readOfBomb", BOMB, true, LIMIT)).toBeLessThanOrEqual(await readOfBomb(BOMB, false, LIMIT));
    } finally {
      await browser.close();
    }
  });
}
