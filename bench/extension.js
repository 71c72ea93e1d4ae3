/** `npm run bench:extension -- [PATTERN]` prints how long the built extension takes to show a mail, for bench/README.md. */
import { cpus } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { startBrowser } from "./extension/browser.js";
import { serveMails, singleMails } from "./extension/mails.js";
import { isWanted, line, medians, time, verdict } from "./extension/report.js";

const [SMALL_ROUNDS, LARGE_ROUNDS] = [15, 5];

const site = await serveMails(singleMails);
const browser = await startBrowser(site);

/** The browser is left to settle before each round, as it is while the user reads. */
const rounds = (count, measure) =>
  medians(count, async () => {
    await browser.call("clear");
    await sleep(400);
    return measure();
  });

async function small(name, target, prepare) {
  if (!isWanted(name)) return;
  const { ms, stall } = await rounds(SMALL_ROUNDS, async () => {
    await prepare?.();
    return browser.call("show", "ordinary");
  });
  line(name, time(ms), "–", "–", verdict(time(target), ms <= target), time(stall));
}

async function large(name, id) {
  if (!isWanted(name)) return;
  const { ms, download, engine, stall } = await rounds(LARGE_ROUNDS, async () => ({
    download: await browser.call("downloadAlone", id),
    engine: await browser.call("decryptAlone", id),
    ...(await browser.call("show", id)),
  }));
  const ratio = (ms - download) / engine;
  const target = verdict(`2 × the engine (${ratio.toFixed(1)})`, ratio <= 2);
  line(name, time(ms), time(download), time(engine), target, time(stall));
}

try {
  console.log(`${browser.name}, ${cpus().length} cores of ${cpus()[0].model}\n`);
  line("Mail", "Shown after", "The download alone", "The engine alone", "Target", "Longest stall of the page");
  line(...Array(6).fill("---"));
  await small("An ordinary mail", 100);
  await small("An ordinary mail, with the worker asleep", 300, () => browser.stopWorker().then(() => sleep(400)));
  await large("PGP/MIME with a 25 MB attachment", "mime");
  await large("A 25 MB file attached as .pgp", "file");
} finally {
  await browser.close();
  await site.stop();
}
