/** A browser with Sealwax on a profile of its own. Starting one takes seconds, so tests hand it on where they can. */
import { cpSync } from "node:fs";
import type { BrowserContext } from "@playwright/test";
import { extensionUrl, launch } from "../scripts/lib/browser.js";
import { scratch } from "../test/support/process.ts";

/** Browsers whose worker a test has stopped. Playwright cannot route for them reliably afterwards. */
export const disturbed = new WeakSet<BrowserContext>();

/** Runs in a page of the extension. The verdicts kept for the popup are by tab, so they pass to no other test. */
async function storedState() {
  const done = (request) =>
    new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
  // What was seen or looked up is a cache, which the next test can do without.
  await done(indexedDB.deleteDatabase("sealwax-seen"));
  const caches = Object.keys(await chrome.storage.session.get()).filter((name) => /^(found|look-ups)/.test(name));
  await chrome.storage.session.remove(caches);
  const database = await done(indexedDB.open("sealwax"));
  const stores = [...database.objectStoreNames].map((name) =>
    done(database.transaction(name).objectStore(name).getAll()),
  );
  const state = [
    await Promise.all(stores),
    await chrome.storage.session.get("session"),
    await chrome.permissions.getAll(),
  ];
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

  /** Opens the browser, after closing the one that was open. */
  async start(options?: object) {
    await this.context?.close();
    this.#baseline = undefined;
    this.context = await launch(this.#profile.folder, { args: this.#args, ...options });
    return this.context;
  }

  /** Closes every page, and gives all that Sealwax has stored. */
  async #settle() {
    const others = this.context.pages();
    const page = await this.context.newPage();
    await Promise.all(others.map((other) => other.close()));
    await page.goto(extensionUrl("manifest.json"));
    return page.evaluate(storedState);
  }

  async setBaseline() {
    this.#baseline = await this.#settle();
  }

  /** Clears what a test has set up, and tells whether Sealwax is still as it was at the baseline. */
  async reset() {
    const { context } = this;
    if (!this.#baseline || disturbed.has(context)) return false;
    context.removeAllListeners("request");
    await context.unrouteAll({ behavior: "ignoreErrors" });
    await context.clearCookies();
    return (await this.#settle()) === this.#baseline;
  }

  async remove() {
    await this.context?.close();
    this.#profile.remove();
  }
}
