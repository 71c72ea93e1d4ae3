import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import { EXTENSION, enableSite, launch, reloadExtension } from "../lib/browser.js";
import { findChromium } from "../lib/install.js";
import { play } from "./play.js";
import { startInbox } from "./server.js";

const USUAL_PORT = 8417;

/** A throwaway profile, so that the played key never lands among the user's own. */
export async function runHeadless(options = { say: console.log }) {
  const folder = mkdtempSync(join(tmpdir(), "sealwax-practice-"));
  const inbox = await startInbox(join(folder, "inbox.json"));
  let context;
  try {
    context = await launch(join(folder, "profile"), options.browser);
    await play(context, inbox, options);
  } finally {
    await context?.close();
    inbox.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The profile holds real keys, so it lives outside the checkout, where no clean-up reaches it. */
export async function runWindow() {
  const dataHome = process.env.XDG_DATA_HOME || join(homedir(), ".local", "share");
  const folder = process.env.SEALWAX_HOME || join(dataHome, "sealwax");
  const profile = join(folder, "profile");
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const inbox = await startInbox(join(folder, "inbox.json"), USUAL_PORT);
  try {
    const setup = await launch(profile).catch((cause) => {
      throw new Error(`Chromium did not start. Is a window with the profile ${profile} still open?`, { cause });
    });
    try {
      await reloadExtension(setup);
      const page = await setup.newPage();
      await page.goto(inbox.url);
      await enableSite(page);
    } finally {
      await setup.close();
    }

    console.log(`The practice inbox is at ${inbox.url}\nYour keys are kept in ${profile}\nClose the browser to stop.`);
    // Started directly: a browser under remote control would send downloads, and so backups, to a temporary folder.
    const flags = [
      `--user-data-dir=${profile}`,
      `--load-extension=${EXTENSION}`,
      "--no-first-run",
      "--no-default-browser-check",
      "--disable-background-networking",
    ];
    const browser = spawn(
      findChromium(),
      [...flags, ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []), inbox.url],
      { stdio: "ignore" },
    );
    process.once("SIGTERM", () => browser.kill());
    const [status] = await once(browser, "exit");
    if (status) throw new Error(`Chromium ended with status ${status}`);
  } finally {
    inbox.stop();
  }
}
