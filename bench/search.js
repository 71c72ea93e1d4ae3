/** `npm run bench:search -- [COUNT...] [--plain]` prints the table of bench/README.md: the search with 1,000 mails and with 10,000. */
import { appendFileSync, mkdirSync, rmSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { ROOT } from "../scripts/lib/run.js";
import { startBrowser } from "./extension/browser.js";
import { bundle } from "./extension/bundle.js";
import { markup, serveMails, TEXT } from "./extension/mails.js";
import { mailsTo, QUERIES } from "./search/mails.js";

const COUNTS = process.argv.slice(2).map(Number).filter(Boolean);
const SIZES = COUNTS.length > 0 ? COUNTS : [1000, 10_000];
const [QUERY_ROUNDS, UNLOCKINGS, OPENINGS] = [9, 3, 15];
const MBOX = join(ROOT, "test-results", "search.mbox");

const number = (value) => Number(value.toPrecision(2)).toLocaleString("en");
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const both = (times, cpu) => `${number(median(times))} ms (${number(cpu)})`;
const megabytes = (bytes) => `${number(bytes / 1e6)} MB`;

const site = await serveMails(async (encrypt, { mail, textPart }) => {
  const made = {};
  for (let i = 0; i < OPENINGS; i++) {
    const armor = await encrypt(TEXT);
    made[`mail${i}`] = { markup: markup(`mail${i}`, armor), source: mail(textPart(armor)) };
  }
  return made;
});
const mails = mailsTo(site, process.argv.includes("--plain"));
const [browser, without] = [await startBrowser(site), await startBrowser(site)];
const inPageScript = await bundle("bench/search/in-page.js", { format: "iife", globalName: "bench" });

/** Runs `use` with a page of Sealwax's, whose `run` calls a function of `in-page.js` there. */
async function inPage(name, use) {
  const page = await browser.open(name);
  await page.evaluate(inPageScript);
  const run = (work, ...inputs) => page.evaluate(`bench.${work}(...${JSON.stringify(inputs)})`);
  return use({ ...page, run }).finally(page.close);
}

/** Milliseconds that all of a browser's processes spend on `work`. A busy machine changes that far less than the wait. */
async function processorTime(one, work) {
  const before = new Map((await one.processes()).map(({ id, cpuTime }) => [id, cpuTime]));
  await work();
  return (await one.processes()).reduce((sum, { id, cpuTime }) => sum + 1000 * (cpuTime - (before.get(id) ?? 0)), 0);
}

async function choose({ session }, path) {
  const { result } = await session.send("Runtime.evaluate", { expression: "document.querySelector('.pickers input')" });
  await session.send("DOM.setFileInputFiles", { objectId: result.objectId, files: [path] });
}

async function workerHeap(page) {
  const connection = page.session.connection();
  const { targetInfos } = await connection.send("Target.getTargets");
  const session = await connection.createSession(targetInfos.find(({ type }) => type === "service_worker"));
  await session.send("HeapProfiler.collectGarbage");
  const { usedSize } = await session.send("Runtime.getHeapUsage");
  await session.detach();
  return megabytes(usedSize);
}

async function adding(count, figures) {
  mkdirSync(join(MBOX, ".."), { recursive: true });
  rmSync(MBOX, { force: true });
  for (let i = 0; i < count; i++) appendFileSync(MBOX, (await mails.next()).value);
  await inPage("manager", async (page) => {
    await page.ask("search.setOn", { on: true });
    await page.run("showMail");
    const added = Promise.all([page.run("adding"), choose(page, MBOX)]);
    const cpu = await processorTime(browser, () => added);
    const [{ ms, longest }] = await added;
    figures["Adding from an mbox, for each mail"] = both([ms / count], cpu / count);
    figures["The longest wait of another request meanwhile"] = `${number(longest)} ms`;
    figures["On the disk"] = megabytes(await page.run("diskUse"));
  });
}

async function querying(size, figures) {
  const find = (page, query) => page.run("timed", "search.find", { query, offset: 0, limit: 25 });
  const [firsts, costs] = [[], []];
  for (let i = 0; i < UNLOCKINGS; i++) {
    await inPage("popup", (page) => page.ask("lock"));
    await browser.stopWorker();
    await inPage("popup", async (page) => {
      await page.unlock();
      figures["The worker's heap before a query"] ??= await workerHeap(page);
      costs.push(await processorTime(browser, async () => firsts.push((await find(page, QUERIES["A rare word"])).ms)));
    });
  }
  await inPage("popup", async (page) => {
    figures["The worker's heap after one"] = await workerHeap(page);
    await page.run("until", "search");
    await sleep(1000);
    figures["The first query after unlocking"] = both(firsts, median(costs));
    for (const [name, query] of Object.entries(QUERIES)) {
      const results = [];
      const cpu = await processorTime(browser, async () => {
        while (results.length < QUERY_ROUNDS) results.push(await find(page, query));
      });
      if (!query && results[0].total !== size) throw new Error(`${results[0].total} of ${size} mails are there`);
      figures[name] = `${both(
        results.map(({ ms }) => ms),
        cpu / QUERY_ROUNDS,
      )}, finds ${results[0].total.toLocaleString("en")}`;
    }
  });
}

/** By turns in two browsers, of which one does not remember. Each mail is a new one. */
async function opening(size, figures) {
  const [times, costs] = [
    [[], []],
    [[], []],
  ];
  for (let i = 0; i < OPENINGS; i++) {
    for (const [which, one] of [without, browser].entries()) {
      await sleep(400);
      const cpu = await processorTime(one, async () => {
        times[which].push((await one.call("show", `mail${i}`)).ms);
        // Remembering begins only once the mail is shown.
        await sleep(800);
      });
      costs[which].push(cpu);
      await one.call("clear");
    }
  }
  await inPage("manager", async ({ ask }) => {
    const { total } = await ask("search.find", { query: "", offset: 0, limit: 0 });
    if (total !== size + OPENINGS) throw new Error(`${total - size} of ${OPENINGS} opened mails are remembered`);
    await ask("search.forget", { site: new URL(site.url).origin });
  });
  const [[off, on], [cpuOff, cpuOn]] = [times, costs].map((pair) => pair.map(median));
  figures["Showing a mail, without remembering"] = `${Math.round(off)} ms (${Math.round(cpuOff)})`;
  figures["Showing a mail, with it"] = `${Math.round(on)} ms (${Math.round(cpuOn)})`;
}

try {
  const columns = [];
  for (const [i, size] of SIZES.entries()) {
    const figures = {};
    await adding(size - (SIZES[i - 1] ?? 0), figures);
    await querying(size, figures);
    await opening(size, figures);
    columns.push(figures);
  }
  const line = (...cells) => console.log(`| ${cells.join(" | ")} |`);
  console.log(`${browser.name}, ${cpus().length} cores of ${cpus()[0].model}\n`);
  line("Mails", ...SIZES.map((size) => size.toLocaleString("en")));
  line(...Array(SIZES.length + 1).fill("---"));
  for (const name of Object.keys(columns[0])) line(name, ...columns.map((figures) => figures[name]));
} finally {
  await Promise.all([browser.close(), without.close(), site.stop()]);
  rmSync(MBOX, { force: true });
}
