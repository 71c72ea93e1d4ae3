/** Where `runner.js` runs. A host calls its functions by name, and tells its memory and processor time. */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import puppeteer from "puppeteer-core";
import { LOOPBACK_ONLY } from "../../scripts/lib/browser.js";
import { findChromium, findProgram } from "../../scripts/lib/install.js";

/** Resets the processes' high-water marks, and returns a function that gives the largest rise. Only Linux can. */
export function watch(pids) {
  if (!existsSync("/proc/self/clear_refs")) return undefined;
  const peak = (pid) => 1024 * /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1];
  for (const pid of pids) writeFileSync(`/proc/${pid}/clear_refs`, "5");
  const before = pids.map(peak);
  return () => Math.max(...pids.map((pid, i) => peak(pid) - before[i]));
}

async function inBrowser(url, options) {
  const browser = await puppeteer.launch({ protocolTimeout: 0, ...options });
  const page = await browser.newPage();
  await page.goto(url);
  const call = (name, argument) =>
    page.evaluate(async (name, argument) => (await import("/runner.js"))[name](argument), name, argument);
  await call("setOrigin", url);
  return { browser, call, name: (await browser.version()).replace("/", " "), close: () => browser.close() };
}

/** The first collection finds the dead buffers, and the second waits until they are given back. */
function collectGarbage() {
  gc();
  gc();
}

export const HOSTS = {
  async chromium(url) {
    const args = [...LOOPBACK_ONLY, "--no-sandbox", "--js-flags=--expose-gc"];
    const { browser, ...host } = await inBrowser(url, { executablePath: findChromium(), args });
    const session = await browser.target().createCDPSession();
    const renderers = async () =>
      (await session.send("SystemInfo.getProcessInfo")).processInfo.filter(({ type }) => type === "renderer");
    async function watchMemory() {
      await (await browser.pages()).at(-1).evaluate(collectGarbage);
      return watch((await renderers()).map(({ id }) => id));
    }
    async function processorTime() {
      return 1000 * (await renderers()).reduce((sum, { cpuTime }) => sum + cpuTime, 0);
    }
    async function profiler() {
      const page = await (await browser.pages()).at(-1).createCDPSession();
      await page.send("Profiler.enable");
      await page.send("Profiler.setSamplingInterval", { interval: 250 });
      await page.send("Profiler.start");
      return async () => (await page.send("Profiler.stop").finally(() => page.detach())).profile;
    }
    return { ...host, watchMemory, processorTime, profiler };
  },

  async firefox(url) {
    const executablePath = findProgram("firefox-esr", "firefox");
    return { ...(await inBrowser(url, { browser: "firefox", executablePath })), watchMemory() {} };
  },

  async node(url) {
    const runner = await import("./runner.js");
    runner.setOrigin(url);
    setFlagsFromString("--expose-gc");
    globalThis.gc = runInNewContext("gc");
    function watchMemory() {
      collectGarbage();
      return watch([process.pid]);
    }
    return {
      name: `Node ${process.version}`,
      call: (name, argument) => runner[name](argument),
      watchMemory,
      processorTime() {
        const { user, system } = process.cpuUsage();
        return (user + system) / 1000;
      },
      close() {},
    };
  },
};
