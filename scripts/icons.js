/** Draws the PNG icons, which Chromium needs, from ui/icons/seal.svg. Run it after changing that file. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { findChromium } from "./lib/install.js";
import { ROOT } from "./lib/run.js";

const browser = await chromium.launch({ executablePath: findChromium() });
for (const size of [16, 32, 48, 128]) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(`<body style="margin:0">${readFileSync(join(ROOT, "ui/icons/seal.svg"), "utf8")}`);
  await page.screenshot({ path: join(ROOT, `ui/icons/${size}.png`), omitBackground: true });
}
await browser.close();
