/** Chromium with the built extension and an unlocked key, showing the benchmark's page. */
import puppeteer from "puppeteer-core";
import { EXTENSION, extensionUrl } from "../../scripts/lib/browser.js";
import { findChromium } from "../../scripts/lib/install.js";
import { bundle } from "./bundle.js";

async function setUp(browser, { keys, passphrase }) {
  const page = await browser.newPage();
  await page.goto(extensionUrl("manager.html"));
  await page.evaluate(await bundle("src/protocol/rpc/channel.ts", { format: "iife", globalName: "channel" }));
  const ask = (name, input) =>
    page.evaluate((name, input) => channel.call(chrome.runtime.connect({ name }), input), name, input);
  await ask("import.run", { files: [{ name: "keys.asc", data: btoa(keys) }] });
  await ask("unlock", { credential: { kind: "passphrase", passphrase } });
  await page.close();
}

export async function startBrowser(site) {
  const browser = await puppeteer.launch({
    executablePath: findChromium(),
    enableExtensions: true,
    protocolTimeout: 0,
    args: [`--load-extension=${EXTENSION}`, "--no-sandbox", ...site.args],
  });
  await browser.waitForTarget((target) => target.type() === "service_worker");
  await setUp(browser, site);

  // A debugger would hold up each new frame and worker until it has attached, and keep the worker from stopping.
  const connection = (await browser.target().createCDPSession()).connection();
  await connection.send("Target.setAutoAttach", { autoAttach: false, waitForDebuggerOnStart: false, flatten: true });
  const { targetId } = await connection.send("Target.createTarget", { url: "about:blank" });
  const session = await connection.createSession({ targetId });
  const next = (event, isIt = () => true) =>
    new Promise((resolve) => session.on(event, (details) => isIt(details) && resolve()));
  await session.send("Page.enable");
  await Promise.all([next("Page.loadEventFired"), session.send("Page.navigate", { url: site.url })]);

  return {
    name: (await browser.version()).replace("/", " "),
    /** Runs a function of `page.js`. */
    async call(name, argument) {
      const expression = `import("/page.js").then((page) => page.${name}(${JSON.stringify(argument) ?? ""}))`;
      const options = { expression, awaitPromise: true, returnByValue: true };
      const { result, exceptionDetails } = await session.send("Runtime.evaluate", options);
      if (exceptionDetails) throw new Error(exceptionDetails.exception.description);
      return result.value;
    },
    async stopWorker() {
      const isStopped = ({ versions }) => versions.some(({ runningStatus }) => runningStatus === "stopped");
      const stopped = next("ServiceWorker.workerVersionUpdated", isStopped);
      await session.send("ServiceWorker.enable");
      await session.send("ServiceWorker.stopAllWorkers");
      await stopped;
      await session.send("ServiceWorker.disable");
    },
    close: () => browser.close(),
  };
}
