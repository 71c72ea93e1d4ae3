/** `npm run bench:threads -- [PATTERN] [--rounds=N] [--profile]` prints what long threads cost beside short ones, for bench/README.md. */
import { randomBytes } from "node:crypto";
import { cpus } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { watch } from "./engine/hosts.js";
import { startBrowser } from "./extension/browser.js";
import { markup, serveMails, TEXT } from "./extension/mails.js";
import { isWanted, line, medians, time, verdict } from "./extension/report.js";

const [SHORT, LONG, BLOCKS] = [10, 100, 200];
const ROUNDS = Number(process.argv.find((one) => one.startsWith("--rounds="))?.split("=")[1] ?? 7);
/** Milliseconds that the popup may wait. */
const PROMPT = 200;

async function makeMails(encrypt, { encryptedPart, mail, textPart }) {
  const [armor, inner] = await Promise.all([encrypt(TEXT), encrypt(textPart(TEXT))]);
  const inline = (id, text) => ({ markup: markup(id, text), source: mail(textPart(text)) });
  const mime = (id, payload) => ({ markup: markup(id, "", "encrypted.asc"), source: mail(encryptedPart(payload)) });
  const thread = (one, count) => ({ markup: one.markup.repeat(count) });
  const words = (bytes) =>
    randomBytes(bytes)
      .toString("hex")
      .replace(/(.{6})./g, "$1 ")
      .replace(/(.{69})./g, "$1\n")
      .slice(0, bytes);
  const mails = {
    inline: inline("inline", armor),
    mime: mime("mime", inner),
    blocks: inline("blocks", armor.repeat(BLOCKS)),
    medium: mime("medium", await encrypt(textPart(words(5e4)))),
    large: mime("large", await encrypt(textPart(words(5e6)))),
  };
  for (const kind of ["inline", "mime"])
    for (const count of [SHORT, LONG]) mails[`${kind}-${count}`] = thread(mails[kind], count);
  return mails;
}

const site = await serveMails(makeMails);
const browser = await startBrowser(site);

/** Of all the browser's processes together. */
const processorTimeNow = async () => 1000 * (await browser.processes()).reduce((sum, { cpuTime }) => sum + cpuTime, 0);

/** Once they have come to rest. */
async function processorTime() {
  for (let last = await processorTimeNow(); ; ) {
    await sleep(600);
    const [before, after] = [last, await processorTimeNow()];
    if (after - before < 30) return after;
    last = after;
  }
}

/** With `--profile`, it prints each process's share. */
async function costOf(work) {
  const [before, earlier] = [await processorTime(), await browser.processes()];
  await work();
  const cost = (await processorTime()) - before;
  const shares = (await browser.processes())
    .map(({ id, type, cpuTime }) => [type, 1000 * (cpuTime - (earlier.find((one) => one.id === id)?.cpuTime ?? 0))])
    .filter(([, ms]) => ms > cost / 50);
  if (process.argv.includes("--profile")) console.log(shares.map(([type, ms]) => `${type} ${time(ms)}`).join(", "));
  return cost;
}

async function clear() {
  await browser.call("clear");
  return processorTime();
}

async function withPage(name, work) {
  const page = await browser.open(name);
  return work(page).finally(page.close);
}

const row = (name, small, large, target, isMet) => line(name, small, large, verdict(target, isMet));
const ratioRow = (name, small, large, most) =>
  row(name, time(small), time(large), `${most} times (${(large / small).toFixed(2)})`, large <= most * small);

/** The two take turns, so that a busy machine slows both. */
function compare(small, large, measure, rounds = ROUNDS) {
  async function one(size, id) {
    const before = await clear();
    return { [size]: await measure(id), [`${size}Used`]: (await processorTimeNow()) - before };
  }
  return medians(rounds, async () => ({ ...(await one("small", small)), ...(await one("large", large)) }));
}
const timeToShow = async (id) => (await browser.call("show", id)).ms;

async function topMail(name, kind) {
  const ids = [`${kind}-${SHORT}`, `${kind}-${LONG}`];
  const { small, large, smallUsed, largeUsed } = await compare(...ids, timeToShow);
  ratioRow(name, small, large, 1.2);
  line("… processor time until then", time(smallUsed), time(largeUsed), "–");
  const alone = await compare(...ids, (id) => browser.call("layOutAlone", id), 3);
  line("… the page's own layout", time(alone.small), time(alone.large), "–");
}

/** How many mails the readers have asked the worker for during `work`. */
async function readingsDuring(page, work) {
  await page.evaluate(`{
    globalThis.readings = 0;
    chrome.runtime.onConnect.addListener(({ name }) => void (readings += name === "mail.read"));
  }`);
  await work();
  await processorTime();
  return page.evaluate("readings");
}

async function wholeThread(count) {
  await clear();
  const resting = await costOf(() => browser.call("show", `inline-${count}`));
  const atRest = await browser.call("countOpened");
  await clear();
  const all = await costOf(() => timeToShow(`inline-${count}`).then(() => browser.call("scrollThrough")));
  const readings = await withPage("manager", (manager) =>
    readingsDuring(manager, () => manager.ask("settings.setLockMinutes", { minutes: count })),
  );
  return withPage("popup", async (popup) => {
    let gone;
    const lock = await costOf(async () => {
      const [start, locked] = [Date.now(), browser.call("awaitLock")];
      await popup.ask("lock");
      gone = (await locked) - start;
    });
    await browser.call("clear");
    await popup.unlock();
    return { resting, atRest, all, readings, lock, gone };
  });
}

async function wholeThreads() {
  const both = [await wholeThread(SHORT), await wholeThread(LONG)];
  const [short, long] = both;
  line("Processor time, with no scrolling", ...both.map((one) => `${time(one.resting)}, ${one.atRest} open`), "–");
  ratioRow("Processor time to open all", short.all, long.all, 11);
  row("Mails read again after a setting has changed", short.readings, long.readings, "0", long.readings === 0);
  row("Lock: processor time", time(short.lock), time(long.lock), time(2000), long.lock < 2000);
  line("Lock: the mail in view says so after", ...both.map(({ gone }) => time(gone)), "–");
}

async function manyBlocks(name) {
  const { small, large, smallUsed, largeUsed } = await compare("inline", "blocks", timeToShow, 3);
  row(name, time(small), time(large), time(1000), large < 1000);
  line("… processor time until then", time(smallUsed), time(largeUsed), "–");
}

async function largeBody(name) {
  const measure = async (id) => {
    await clear();
    const rise = watch((await browser.processes()).filter(({ type }) => type === "renderer").map(({ id }) => id));
    const ms = await timeToShow(id);
    await processorTime();
    return { ms, mb: (rise?.() ?? Number.NaN) / 1e6 };
  };
  // Once each: a second round would find the memory of the first still there.
  const both = [await measure("medium"), await measure("large")];
  const cells = both.map(({ ms, mb }) => `${time(ms)}, ${Math.round(mb)} MB`);
  row(name, ...cells, `${time(1500)}, 100 MB`, both[1].ms <= 1500 && !(both[1].mb > 100));
}

/** The popup asks ten times a second while `work` runs, and for a second after. Gives its longest wait. */
async function longestWait(popup, work) {
  let isOver = false;
  const working = Promise.resolve(work())
    .then(() => sleep(1000))
    .finally(() => (isOver = true));
  let longest = 0;
  for (; !isOver; await sleep(100)) {
    const start = performance.now();
    await popup.ask("overview");
    longest = Math.max(longest, performance.now() - start);
  }
  await working;
  return longest;
}

async function popupDuringJobs(popup) {
  await clear();
  const idle = await longestWait(popup, () => {});
  const during = async (job, work) => {
    await processorTime();
    const longest = await longestWait(popup, work);
    row(`The popup's longest wait, idle and ${job}`, time(idle), time(longest), time(PROMPT), longest < PROMPT);
  };
  await during(`opening all ${LONG}`, () => timeToShow(`inline-${LONG}`).then(() => browser.call("scrollThrough")));
  await during("locking them", () => popup.ask("lock"));
  await during("unlocking them", popup.unlock);
  await clear();
  await during(`with ${BLOCKS} blocks`, () => timeToShow("blocks"));
  await clear();
  await during("with a body of 5 MB", () => timeToShow("large"));
}

const GROUPS = {
  "A plain body of 50 kB, and of 5 MB": largeBody,
  [`The top mail of ${SHORT} and of ${LONG}, inline`]: (name) => topMail(name, "inline"),
  [`The top mail of ${SHORT} and of ${LONG}, PGP/MIME`]: (name) => topMail(name, "mime"),
  "Open all, change a setting, and lock": wholeThreads,
  [`The first of 1 and of ${BLOCKS} blocks`]: manyBlocks,
  "The popup": () => withPage("popup", popupDuringJobs),
};

try {
  console.log(`${browser.name}, ${cpus().length} cores of ${cpus()[0].model}\n`);
  line("Work", "Small", "Large", "Target");
  line(...Array(4).fill("---"));
  await timeToShow("mime");
  for (const [name, run] of Object.entries(GROUPS)) if (isWanted(name)) await run(name);
} finally {
  await browser.close();
  await site.stop();
}
