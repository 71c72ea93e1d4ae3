/** Makes the guide's pictures, and the README's from the practice exchange: the inbox, with the popup beside it. */
import { join } from "node:path";
import { LOOPBACK_ONLY } from "./lib/browser.js";
import { ROOT } from "./lib/run.js";
import { drawGuidePictures } from "./practice/guide-pictures.js";
import { runHeadless } from "./practice/run.js";

const width = 920;
const picture = (png, style) => `<img style="${style}" src="data:image/png;base64,${png.toString("base64")}">`;

async function pause({ page, popup }) {
  await page.setViewportSize({ width, height: 800 });
  await popup.reload();
  await popup.getByRole("button", { name: "No, thanks" }).click();
  await popup.getByText("For searching").waitFor({ state: "hidden" });
  await page.bringToFront();
  await popup.getByText("Messages in this tab").waitFor();
  const { height } = await popup.locator("body").boundingBox();
  await page.setViewportSize({ width, height: Math.round(height) });
  const [inbox, panel] = [await page.screenshot(), await popup.locator("body").screenshot()];
  const sheet = await page.context().newPage();
  const card = "border-radius:10px;box-shadow:0 2px 14px #0004;zoom:0.5";
  await sheet.setContent(
    `<body style="margin:0;padding:20px;display:inline-flex;gap:20px;align-items:start;background:#e9e4df">${picture(inbox, card)}${picture(panel, card)}`,
  );
  await sheet.locator("body").screenshot({ path: join(ROOT, "docs/screenshot.png") });
  await sheet.close();
  await page.bringToFront();
}

await drawGuidePictures();
await runHeadless({
  pause,
  browser: {
    viewport: { width: 1400, height: 800 },
    deviceScaleFactor: 2,
    args: [...LOOPBACK_ONLY, "--force-device-scale-factor=2"],
  },
});
