/** `npm run bench:unlock` prints how soon mail opens after the passphrase, with 20 keys and with one, for bench/README.md. */
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { launch, openExtensionPage } from "../scripts/lib/browser.js";
import { bundle, load } from "./extension/bundle.js";
import { line, medians, time, verdict } from "./extension/report.js";

const PASSPHRASE = "a passphrase for the benchmark";
const TEXT = "The mail has opened";
const [MANY, ROUNDS] = [20, 3];
/** Longer than the thread that derives keys stays, so that each round has to start it. */
const SETTLE_MS = 3500;

const { encrypt, generateKey } = await load("src/index.ts");
const channel = await bundle("src/protocol/rpc/channel.ts", { format: "iife", globalName: "channel" });

/** Under the iterated S2K at its highest count, as GnuPG exports them. The first unlocking gives each Argon2. */
const keys = [];
for (let i = 0; i < MANY; i++)
  keys.push(await (await generateKey({ userIds: [`key${i}@example.org`] })).lock(PASSPHRASE));
const message = await encrypt(TEXT, { to: [keys.at(-1).certificate], armor: true });

/** Runs in the reader. Gives the time at which the text is there. */
function whenShown(body, text) {
  globalThis.shown = new Promise((resolve) => {
    const look = () => body.textContent.includes(text) && resolve(Date.now());
    new MutationObserver(look).observe(body, { childList: true, subtree: true, characterData: true });
  });
}

/** Runs in the manager. Unlocks, and meanwhile asks ten times a second what the popup asks when it opens. */
async function unlockAndAsk(passphrase) {
  const ask = (name, input) => channel.call(chrome.runtime.connect({ name }), input);
  const start = Date.now();
  let [all, slowest] = [0, 0];
  const unlocking = ask("unlock", { credential: { kind: "passphrase", passphrase } }).finally(() => {
    all = Date.now() - start;
  });
  while (!all) {
    const asked = performance.now();
    await ask("overview");
    slowest = Math.max(slowest, performance.now() - asked);
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  await unlocking;
  return { start, all, slowest };
}

/** The mail is to the key that was imported last. */
async function measure(count) {
  const profile = mkdtempSync(join(tmpdir(), "sealwax-"));
  const context = await launch(profile);
  try {
    const manager = await openExtensionPage(context, "manager", "#backup");
    await manager.evaluate(`${channel};globalThis.channel = channel;undefined`);
    const ask = (...input) =>
      manager.evaluate(([name, input]) => channel.call(chrome.runtime.connect({ name }), input), input);
    for (const key of keys.slice(-count))
      await ask("import.run", { files: [{ name: "key.asc", data: btoa(key.exportSecret({ armor: true })) }] });
    const page = await context.newPage();
    const body = `<!doctype html><pre>${message}</pre>`;
    await context.route("https://mail.google.com/", (route) => route.fulfill({ contentType: "text/html", body }));
    await page.goto("https://mail.google.com/");
    const reader = page.locator("iframe[data-sealwax]").contentFrame();

    async function round() {
      await reader.getByText("Your key is locked").waitFor();
      await reader.locator("body").evaluate(whenShown, TEXT);
      await sleep(SETTLE_MS);
      const { start, ...figures } = await manager.evaluate(unlockAndAsk, PASSPHRASE);
      const shown = (await reader.locator("body").evaluate(() => globalThis.shown)) - start;
      const popup = await openExtensionPage(context, "popup");
      await popup.getByRole("button", { name: "Lock", exact: true }).click();
      await popup.getByLabel("Passphrase").waitFor();
      await popup.close();
      return { shown, ...figures };
    }
    return { browser: context.browser().version(), first: await round(), later: await medians(ROUNDS, round) };
  } finally {
    await context.close();
    rmSync(profile, { recursive: true, force: true });
  }
}

const [one, many] = [await measure(1), await measure(MANY)];
console.log(`Chromium ${one.browser}, ${cpus().length} cores of ${cpus()[0].model}\n`);
line("Unlocking", "One key", `${MANY} keys`, "Target");
line(...Array(4).fill("---"));
for (const [when, name] of [
  ["first", "The first time after an import"],
  ["later", "Every later time"],
]) {
  const [small, large] = [one[when], many[when]];
  const ratio = large.shown / small.shown;
  const row = (what, figure, target) => line(`${name}: ${what}`, time(small[figure]), time(large[figure]), target);
  row("the mail shows after", "shown", verdict(`2 × (${ratio.toFixed(1)})`, ratio <= 2));
  row("the popup waits at most", "slowest", verdict(time(200), Math.max(small.slowest, large.slowest) < 200));
  row("all is done after", "all", "–");
}
