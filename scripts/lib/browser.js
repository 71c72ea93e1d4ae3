/** Chromium with the built extension, for the practice inbox and for the tests. */
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { LEAN } from "./chromium-flags.js";
import { findChromium } from "./install.js";
import { ROOT } from "./run.js";

export const EXTENSION = join(ROOT, "dist/chrome");
export const LOOPBACK_ONLY = ["--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1", "--no-proxy-server"];

export const HAS_DISPLAY = process.platform !== "linux" || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

/** Chromium spells the id as the start of the key's hash, in the letters a to p. */
export const EXTENSION_ID = createHash("sha256")
  .update(Buffer.from(JSON.parse(readFileSync(join(ROOT, "manifest.json"), "utf8")).key, "base64"))
  .digest("hex")
  .slice(0, 32)
  .replace(/./g, (digit) => String.fromCharCode(97 + Number.parseInt(digit, 16)));

export const extensionUrl = (page) => `chrome-extension://${EXTENSION_ID}/${page}`;

export async function launch(profile, { args = LOOPBACK_ONLY, extension = EXTENSION, ...options } = {}) {
  return chromium.launchPersistentContext(profile, {
    executablePath: findChromium(),
    ignoreDefaultArgs: ["--disable-extensions"],
    args: [`--load-extension=${extension}`, ...(options.headless === false ? [] : LEAN), ...args],
    ...options,
  });
}

/** Until the version number changes, Chromium runs the service worker that it has stored, whatever has been built since. */
export async function reloadExtension(context) {
  const page = await context.newPage();
  await page.goto("chrome://extensions/strings.m.js");
  const problem = await page.evaluate(async (id) => {
    // Outside developer mode, a reload disables an unpacked extension.
    await chrome.developerPrivate.updateProfileConfiguration({ inDeveloperMode: true });
    return chrome.developerPrivate.reload(id, { failQuietly: true, populateErrorForUnpacked: true });
  }, EXTENSION_ID);
  await page.close();
  if (problem) throw new Error(`Chromium did not load the extension: ${problem.error}`);
}

/** `view` is the manager's `#files` or `#settings`. */
export async function openExtensionPage(context, name, view = "") {
  const page = await context.newPage();
  await page.goto(extensionUrl(`${name}.html${view}`));
  return page;
}

/** The popup as a tab, acting on `page`. */
export async function openPopup(page) {
  const popup = await openExtensionPage(page.context(), "popup");
  await page.bringToFront();
  return popup;
}

/** No script can click the browser's permission question, so this answers it beforehand. */
export async function allowHost(context, url) {
  const settings = await context.newPage();
  // Any file of that page has its API, and loads in a fraction of the time.
  await settings.goto("chrome://extensions/strings.m.js");
  const pattern = `${new URL(url).protocol}//${new URL(url).hostname}/*`;
  await settings.evaluate(([id, host]) => chrome.developerPrivate.addHostPermission(id, host), [EXTENSION_ID, pattern]);
  await settings.close();
}

/** Clicks "Enable on this site" for the page's site, unless it is enabled. */
export async function enableSite(page) {
  await allowHost(page.context(), page.url());
  const popup = await openPopup(page);
  const enable = popup.getByRole("button", { name: "Enable on this site" });
  const enabled = popup.getByText(`Active on ${new URL(page.url()).host}`);
  await enable.or(enabled).waitFor();
  if (await enable.isVisible()) await enable.click();
  await enabled.waitFor();
  await popup.close();
}
