/** The practice inbox with a build that follows the source. */
import { renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { watch } from "chokidar";
import { enableSite, extensionUrl, launch, reloadExtension } from "../lib/browser.js";
import { buildExtension } from "../lib/build-extension.js";
import { ROOT } from "../lib/run.js";
import { startInbox } from "./server.js";

/** Apart from `dist`, which tests load, and from the profile of `npm start`, which may hold real keys. */
const FOLDER = join(ROOT, ".dev");
const EXTENSION = join(FOLDER, "chrome");
const SOURCES = ["background", "content-scripts", "src", "ui", "_locales", "manifest.json"];
/** Drafts and the enabled site belong to an origin, so the port stays the same if it can. */
const PORT = 8418;
/** A checkout or a formatter writes many files in a row. */
const SETTLE_MS = 100;

/** A build that fails leaves the last good one in place. */
async function build() {
  const next = join(FOLDER, "next");
  await buildExtension(next, { debug: true });
  rmSync(EXTENSION, { recursive: true, force: true });
  renameSync(join(next, "chrome"), EXTENSION);
}

/** Chromium closes an extension's tabs when it reloads it, so they are opened again. */
async function reload(context, inbox) {
  const ownTabs = context.pages().filter((page) => page.url().startsWith(extensionUrl("manager.html")));
  const urls = ownTabs.map((page) => page.url());
  // The window must outlast its last tab.
  if (ownTabs.length === context.pages().length) await (await context.newPage()).goto(inbox.url);
  await reloadExtension(context);
  for (const page of context.pages()) if (page.url().startsWith(inbox.url)) await page.reload();
  for (const url of urls) await (await context.newPage()).goto(url);
}

/** Runs `work` after changes, one run at a time. Changes during a run lead to one more. */
function afterChanges(work) {
  let queue = Promise.resolve();
  let isWaiting = false;
  return watch(SOURCES, { cwd: ROOT, ignored: /\.test\.ts$/, ignoreInitial: true }).on("all", () => {
    if (isWaiting) return;
    isWaiting = true;
    queue = queue.then(async () => {
      await setTimeout(SETTLE_MS);
      isWaiting = false;
      await work();
    });
  });
}

/** Ends when the browser is closed. */
export async function develop(browserOptions) {
  await build();
  const inbox = await startInbox(join(FOLDER, "inbox.json"), PORT);
  const context = await launch(join(FOLDER, "profile"), { ...browserOptions, extension: EXTENSION, viewport: null });
  const closed = context.waitForEvent("close", { timeout: 0 });
  await reloadExtension(context);
  const [page] = context.pages();
  await page.goto(inbox.url);
  await enableSite(page);

  const watcher = afterChanges(async () => {
    try {
      await build();
      await reload(context, inbox);
      console.log(`Reloaded at ${new Date().toLocaleTimeString()}`);
    } catch (error) {
      // esbuild has printed its own errors.
      console.error(`Not reloaded: ${error.errors ? "the build failed" : error.message}`);
    }
  });
  await new Promise((resolve) => watcher.on("ready", resolve));
  console.log(`The practice inbox is at ${inbox.url}\nWatching the source. Close the browser or press Ctrl+C to stop.`);
  await closed;
  await watcher.close();
  inbox.stop();
}
