/** Chromium with the built extension and an unlocked key, showing the benchmark's page. */
import puppeteer from "puppeteer-core";
import { EXTENSION, extensionUrl } from "../../scripts/lib/browser.js";
import { findChromium } from "../../scripts/lib/install.js";
import { bundle } from "./bundle.js";

async function openWindow(connection, url) {
  const { targetId } = await connection.send("Target.createTarget", { url: "about:blank", newWindow: true });
  const session = await connection.createSession({ targetId });
  const next = (event, isIt = () => true) =>
    new Promise((resolve) => session.on(event, (details) => isIt(details) && resolve()));
  await session.send("Page.enable");
  await Promise.all([next("Page.loadEventFired"), session.send("Page.navigate", { url })]);
  async function evaluate(expression) {
    const options = { expression, awaitPromise: true, returnByValue: true };
    const { result, exceptionDetails } = await session.send("Runtime.evaluate", options);
    if (exceptionDetails) throw new Error(exceptionDetails.exception.description);
    return result.value;
  }
  return { session, next, evaluate, close: () => connection.send("Target.closeTarget", { targetId }) };
}

export async function startBrowser(site) {
  const browser = await puppeteer.launch({
    executablePath: findChromium(),
    enableExtensions: true,
    protocolTimeout: 0,
    args: [`--load-extension=${EXTENSION}`, "--no-sandbox", ...site.args],
  });
  await browser.waitForTarget((target) => target.type() === "service_worker");

  // A debugger would hold up each new frame and worker until it has attached, and keep the worker from stopping.
  const connection = (await browser.target().createCDPSession()).connection();
  await connection.send("Target.setAutoAttach", { autoAttach: false, waitForDebuggerOnStart: false, flatten: true });
  const channel = await bundle("src/protocol/rpc/channel.ts", { format: "iife", globalName: "channel" });

  /** One of Sealwax's pages, whose `ask` makes a request in its name. */
  async function open(name) {
    const page = await openWindow(connection, extensionUrl(`${name}.html`));
    await page.evaluate(channel);
    const ask = (request, input) =>
      page.evaluate(`channel.call(chrome.runtime.connect({ name: "${request}" }), ${JSON.stringify(input)})`);
    return {
      ...page,
      ask,
      unlock: () => ask("unlock", { credential: { kind: "passphrase", passphrase: site.passphrase } }),
    };
  }

  const manager = await open("manager");
  await manager.ask("import.run", { files: [{ name: "keys.asc", data: btoa(site.keys) }] });
  await manager.unlock();
  await manager.close();
  const { session, next, evaluate } = await openWindow(connection, site.url);

  return {
    name: (await browser.version()).replace("/", " "),
    open,
    /** Runs a function of `page.js`. */
    call: (name, argument) =>
      evaluate(`import("/page.js").then((page) => page.${name}(${JSON.stringify(argument) ?? ""}))`),
    processes: async () => (await connection.send("SystemInfo.getProcessInfo")).processInfo,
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
