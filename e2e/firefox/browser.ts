/** Real Firefox with the built extension. Playwright drives only a patched Firefox, which takes no extensions. */
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { findProgram } from "../../scripts/lib/install.js";
import { ROOT, readJson } from "../../scripts/lib/run.js";
import { scratch } from "../../test/support/process.ts";

const ID = readJson("manifest.json").browser_specific_settings.gecko.id;
/** Firefox would choose the extension's origin at random. */
const UUID = "5ea1a000-0000-4000-8000-000000000000";

/** Every host leads to the loopback server at `port`. `policy` is the extension's managed storage. */
export async function startFirefox(port: number, policy: object, extension = join(ROOT, "dist/firefox")) {
  const home = scratch();
  for (const folder of [".mozilla/managed-storage", "saved"]) mkdirSync(home.path(folder), { recursive: true });
  const managed = { name: ID, description: "Presets", type: "storage", data: policy };
  home.write(JSON.stringify(managed), `.mozilla/managed-storage/${ID}.json`);
  const env = { ...process.env, HOME: home.folder, XDG_CONFIG_HOME: "", XDG_DATA_HOME: "" };
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: findProgram("firefox-esr", "firefox"),
    args: ["--remote-allow-system-access"],
    env,
    acceptInsecureCerts: true,
    defaultViewport: null,
    timeout: 90_000,
    extraPrefsFirefox: {
      "extensions.webextensions.uuids": JSON.stringify({ [ID]: UUID }),
      // The answer to a request for a permission is then yes. The request still needs a click.
      "extensions.webextOptionalPermissionPrompts": false,
      "network.proxy.type": 0,
      "network.dns.forceResolve": "127.0.0.1",
      "network.socket.forcePort": `80=${port};443=${port}`,
      // The real hosts are public, whereas a page needs the user's permission to reach loopback.
      "network.lna.enabled": false,
      "browser.download.folderList": 2,
      "browser.download.dir": home.path("saved"),
      "browser.download.alwaysOpenPanel": false,
    },
  });
  await browser.installExtension(extension);

  /** Evaluates an expression in the browser's own window. */
  async function inBrowser(expression: string) {
    const send = async (method, params) => (await browser.connection.send(method, params)).result;
    const [{ context }] = (await send("browsingContext.getTree", { "moz:scope": "chrome" })).contexts;
    const answer = await send("script.evaluate", { target: { context }, expression, awaitPromise: true });
    expect(answer.exceptionDetails?.text).toBeUndefined();
    return answer.result.value;
  }

  // Puppeteer insists on one process for all sites, unlike the Firefox that people have.
  await inBrowser(`Services.prefs.setIntPref("fission.webContentIsolationStrategy", 1)`);

  /** The newest tab, window or frame that shows this page of the extension. Puppeteer hears of no navigation to one. */
  async function showing(name: string) {
    let found: unknown;
    await expect(async () => {
      const frames = (await browser.pages()).flatMap((page) => page.frames());
      const paths = await Promise.all(frames.map((frame) => frame.evaluate("location.pathname").catch(() => "")));
      found = frames[paths.lastIndexOf(`/${name}.html`)];
      expect(found, `${name}.html is open`).toBeDefined();
    }).toPass({ timeout: 30_000, intervals: [100] });
    return found;
  }

  return {
    browser,
    showing,
    /** For a program that is to find this Firefox. */
    env,
    downloads: home.path("saved"),

    async open(name: string, view = "") {
      const page = await browser.newPage();
      await page.goto(`moz-extension://${UUID}/${name}.html${view}`, { timeout: 1 }).catch(() => {});
      return showing(name);
    },

    /** A device with passkeys that answers at once: it has resident keys, and a user who is verified and consents. */
    plugInAuthenticator: () =>
      inBrowser(`Services.prefs.setBoolPref("security.webauth.webauthn_enable_softtoken", true);
        Services.prefs.setBoolPref("security.webauth.webauthn_enable_usbtoken", false);
        Cc["@mozilla.org/webauthn/service;1"].getService(Ci.nsIWebAuthnService)
          .addVirtualAuthenticator("ctap2_1", "internal", true, true, true, true)`),

    /** Ends the event page, as Firefox does when it is idle. */
    suspend: () =>
      inBrowser(`WebExtensionPolicy.getByID("${ID}").extension.terminateBackground({ disableResetIdleForTest: true })`),

    /** What the extension's scripts have thrown and nobody has caught. */
    async errors() {
      const log = JSON.parse(await inBrowser("JSON.stringify(Services.console.getMessageArray().map(String))"));
      // A sentence that `_locales` lacks has a test of its own.
      return log.filter((line) =>
        /^\[JavaScript Error: "(?!Unknown localization).*\{file: "moz-extension:/s.test(line),
      );
    },

    async stop() {
      await browser.close();
      home.remove();
    },
  };
}
