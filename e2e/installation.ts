/** A browser with Sealwax on a profile of its own. Starting one is costly, so tests hand it on where they can. */
import { cpSync } from "node:fs";
import { type BrowserContext, expect } from "@playwright/test";
import { launch } from "../scripts/lib/browser.js";
import { scratch } from "../test/support/process.ts";

/** Browsers whose worker a test has stopped. Playwright cannot route for them reliably afterwards. */
export const disturbed = new WeakSet<BrowserContext>();

/** Runs in the worker. Drops what was seen, looked up or left waiting, and gives all else that Sealwax has stored. */
async function storedState() {
  const done = (request) =>
    new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
  for (const name of ["sealwax-seen", "sealwax-drafts", "sealwax-downloads"])
    await done(indexedDB.deleteDatabase(name));
  const { session, ...passing } = await chrome.storage.session.get();
  await chrome.storage.session.remove(Object.keys(passing));
  const database = await done(indexedDB.open("sealwax"));
  const stores = [...database.objectStoreNames].map((name) =>
    done(database.transaction(name).objectStore(name).getAll()),
  );
  // Any click moves the deadline.
  const { locksAt, granted, ...unlocked } = session ?? {};
  const state = [await Promise.all(stores), unlocked, locksAt > Date.now(), await chrome.permissions.getAll()];
  database.close();
  return JSON.stringify(state);
}

export class Installation {
  context: BrowserContext;
  #profile = scratch();
  #args: string[];
  #baseline?: string;

  /** `template` is a profile to start from. */
  constructor(args: string[], template?: string) {
    this.#args = args;
    if (template) cpSync(template, this.#profile.folder, { recursive: true });
  }

  get folder() {
    return this.#profile.folder;
  }

  /** Opens the browser, after closing the one that was open. */
  async start({ args = [], ...options } = {}) {
    await this.context?.close();
    this.#baseline = undefined;
    this.context = await launch(this.folder, { args: [...this.#args, ...args], ...options });
    return this.context;
  }

  /** Ends the browser as a crash does, with no chance to finish anything. `start` opens it again. */
  async kill() {
    const session = await this.context.browser().newBrowserCDPSession();
    const { processInfo } = await session.send("SystemInfo.getProcessInfo");
    const closed = this.context.waitForEvent("close");
    // The browser leads a process group of its own, which holds its storage service too.
    process.kill(-processInfo.find(({ type }) => type === "browser").id, "SIGKILL");
    await closed;
  }

  /** Runs a function in the extension's worker, which spares the opening of a page. */
  async inWorker(work, argument?) {
    const worker = this.context.serviceWorkers().at(-1) ?? (await this.context.waitForEvent("serviceworker"));
    await expect.poll(() => worker.evaluate(() => Boolean(globalThis.chrome?.storage))).toBe(true);
    return worker.evaluate(work, argument);
  }

  /** What unlocking has left in the browser's memory. */
  unlockedState() {
    return this.inWorker(async () => ({
      session: (await chrome.storage.session.get()).session,
      alarm: await chrome.alarms.get("lock"),
    }));
  }

  /** Unlocks as another browser with the same keys was, without the cost of Argon2. This state is the baseline. */
  async adopt(unlockedState) {
    await this.inWorker(async ({ session, alarm }) => {
      await chrome.storage.session.set({ session });
      await chrome.alarms.create(alarm.name, { when: alarm.scheduledTime });
    }, unlockedState);
    this.#baseline = await this.inWorker(storedState);
  }

  /** Clears what a test has set up, and tells whether Sealwax is still as it was at the baseline. */
  async reset() {
    const { context } = this;
    if (!this.#baseline || disturbed.has(context)) return false;
    context.removeAllListeners("request");
    await context.unrouteAll({ behavior: "ignoreErrors" });
    await context.clearCookies();
    const isUnchanged = async () => (await this.inWorker(storedState)) === this.#baseline;
    if (!(await isUnchanged())) return false;
    const used = context.pages();
    await context.newPage();
    await Promise.all(used.map((page) => page.close()));
    return isUnchanged();
  }

  async remove() {
    await this.context?.close();
    this.#profile.remove();
  }
}
