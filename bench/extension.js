/** `npm run bench:extension -- [PATTERN]` prints how long the built extension takes to show a mail, for docs/performance.md. */
import { cpus } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { startBrowser } from "./extension/browser.js";
import { serveMails } from "./extension/mails.js";

const [SMALL_ROUNDS, LARGE_ROUNDS] = [15, 5];
const isWanted = (name) => new RegExp(process.argv[2] ?? "", "i").test(name);
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const time = (ms) => `${Math.round(ms).toLocaleString("en")} ms`;
const line = (...cells) => console.log(`| ${cells.join(" | ")} |`);

const site = await serveMails();
const browser = await startBrowser(site);

/** The browser is left to settle before each round, as it is while the user reads. */
async function rounds(count, measure) {
  const results = [];
  for (let i = 0; i < count; i++) {
    await browser.call("clear");
    await sleep(400);
    results.push(await measure());
  }
  return results;
}

async function small(name, target, prepare) {
  if (!isWanted(name)) return;
  const times = await rounds(SMALL_ROUNDS, async () => {
    await prepare?.();
    return (await browser.call("show", "ordinary")).ms;
  });
  line(name, time(median(times)), time(Math.min(...times)), time(target), "–");
}

async function large(name, id) {
  if (!isWanted(name)) return;
  const results = await rounds(LARGE_ROUNDS, async () => ({
    engine: await browser.call("decryptAlone", id),
    ...(await browser.call("show", id)),
  }));
  const [times, engine] = [results.map(({ ms }) => ms), median(results.map((result) => result.engine))];
  const stall = Math.max(...results.map((result) => result.stall));
  line(name, time(median(times)), time(Math.min(...times)), `2 × ${time(engine)}`, time(stall));
}

try {
  console.log(`${browser.name}, ${cpus().length} cores of ${cpus()[0].model}\n`);
  line("Mail", "Median", "Fastest", "Target", "Longest stall of the page");
  line(...Array(5).fill("---"));
  await small("An ordinary mail", 100);
  await small("An ordinary mail, with the worker asleep", 300, () => browser.stopWorker().then(() => sleep(400)));
  await large("PGP/MIME with a 25 MB attachment", "mime");
  await large("A 25 MB file attached as .pgp", "file");
} finally {
  await browser.close();
  await site.stop();
}
