/** Draws the PNG icons, which Chromium needs, from ui/icons/seal.svg. Run it after changing that file. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { findChromium } from "./lib/install.js";
import { ROOT } from "./lib/run.js";

const seal = readFileSync(join(ROOT, "ui/icons/seal.svg"), "utf8");

/** The two states differ in shape as well as in colour. */
function withPadlock(look, colour, shackle) {
  const padlock = (paint) => `<g ${paint} stroke-linejoin="round" stroke-linecap="round">
    <path d="${shackle}" fill="none"/><rect x="38" y="44" width="20" height="14"/></g>`;
  const over =
    padlock('stroke="#fff" stroke-width="12"') + padlock(`fill="${colour}" stroke="${colour}" stroke-width="5"`);
  return seal.replace("</title>", `</title><g style="${look}">`).replace("</svg>", `</g>${over}</svg>`);
}

const ICONS = [
  ["", seal, [16, 32, 48, 128]],
  ["locked-", withPadlock("filter:grayscale(1) brightness(1.5)", "#26211d", "M41 44v-7a7 7 0 0 1 14 0v7"), [16, 32]],
  ["unlocked-", withPadlock("", "#17803f", "M41 44V30a7 7 0 0 1 14 0v1"), [16, 32]],
];

const browser = await chromium.launch({ executablePath: findChromium() });
for (const [prefix, svg, sizes] of ICONS) {
  for (const size of sizes) {
    const page = await browser.newPage({ viewport: { width: size, height: size } });
    await page.setContent(`<body style="margin:0">${svg}`);
    await page.screenshot({ path: join(ROOT, `ui/icons/${prefix}${size}.png`), omitBackground: true });
  }
}
await browser.close();
