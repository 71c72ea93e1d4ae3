/** `npm run bench:contacts` prints the table of bench/README.md: the running extension with 500 contacts and with 5,000. */
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { generateKey } from "openpgp";
import { launch, openExtensionPage } from "../scripts/lib/browser.js";
import { ROOT } from "../scripts/lib/run.js";
import { frameTimes, peerReads, searchTimes, timedRequest, timeToFirstRow } from "./contacts/in-page.js";
import { watch } from "./engine/hosts.js";

const SIZES = [500, 5000];
const WAKINGS = 5;
const NAMES = ["Ada", "Björn", "Chidi", "Dörte", "Émile", "Farah", "Goran", "Hana", "Iñigo", "Jun", "Kemal"];
const person = (i) => ({ name: `${NAMES[i % NAMES.length]} Number ${i}`, email: `p${i}@d${i % 97}.example` });

/** Making the keys takes longer than measuring, so they are kept for the next run. */
async function keyFile(size) {
  const path = join(ROOT, "test-results", `contacts-${size}.pgp`);
  if (existsSync(path)) return path;
  const keys = [];
  for (let i = 0; i < size; i++) keys.push((await generateKey({ userIDs: person(i), format: "binary" })).publicKey);
  mkdirSync(join(path, ".."), { recursive: true });
  writeFileSync(path, Buffer.concat(keys));
  return path;
}

const number = (value) => Number(value.toPrecision(2)).toLocaleString("en");
const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];
const spread = (times) => `${number(median(times))} ms (${number(Math.max(...times))})`;

async function seconds(work) {
  const start = performance.now();
  await work();
  return `${number((performance.now() - start) / 1000)} s`;
}

async function stopWorker(session) {
  const stopped = new Promise((resolve) =>
    session.on("ServiceWorker.workerVersionUpdated", ({ versions }) => {
      if (versions.some(({ runningStatus }) => runningStatus === "stopped")) resolve();
    }),
  );
  await session.send("ServiceWorker.stopAllWorkers");
  await stopped;
}

async function* importing(context, size, path) {
  const manager = await openExtensionPage(context, "manager");
  await manager.evaluate(timedRequest, ["key.create", { name: "", address: "me@example.org", passphrase: "bench" }]);
  const { processInfo } = await (await context.browser().newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const peak = watch(processInfo.filter(({ type }) => type === "renderer").map(({ id }) => id));
  const count = size.toLocaleString("en");
  const preview = async () => {
    await manager.getByLabel("Import keys").setInputFiles(path);
    await manager.getByText(`Found ${count} keys`).waitFor();
  };
  yield ["Preview: parse and validate", await seconds(preview)];
  const store = async () => {
    await manager.getByRole("button", { name: "Import", exact: true }).click();
    await manager.getByText(`${count} contacts`).waitFor();
  };
  yield ["Import, until the list shows", await seconds(store)];
  yield ["Rise in memory during both", peak ? `${number(peak() / 1e6)} MB` : "–"];
  await manager.close();

  const peer = await context.newPage();
  await peer.route("https://peer.example/", (route) => route.fulfill({ contentType: "text/html", body: "" }));
  await peer.route("https://peer.example/keys", (route) => route.fulfill({ path }));
  await peer.goto("https://peer.example/");
  await peer.addScriptTag({ path: join(ROOT, "node_modules/openpgp/dist/openpgp.min.js") });
  yield ["OpenPGP.js: parse and validate", await seconds(() => peer.evaluate(peerReads, size))];
  await peer.close();
}

async function* lookingUp(context, size) {
  const popup = await openExtensionPage(context, "popup");
  await popup.getByText("me@example.org").first().waitFor();
  const session = await context.newCDPSession(popup);
  await session.send("ServiceWorker.enable");
  async function lookUp(round) {
    const { email } = person((round * 7919) % size);
    const { ms, output } = await popup.evaluate(timedRequest, ["draft.recipients", { addresses: [email] }]);
    if (output[0].keys[0].addresses[0] !== email) throw new Error(`The look-up of ${email} is wrong`);
    return ms;
  }
  const [warm, starts, first] = [[], [], []];
  for (let round = 0; round < 50; round++) warm.push(await lookUp(round));
  for (let round = 0; round < WAKINGS; round++) {
    await stopWorker(session);
    // This request reads nothing.
    starts.push((await popup.evaluate(timedRequest, ["site.isEnabled", { url: "" }])).ms);
    first.push(await lookUp(50 + round));
  }
  yield ["Recipient look-up", spread(warm)];
  yield ["The first look-up of a worker that has slept", spread(first)];
  yield ["Before it, Chromium starting that worker", spread(starts)];
  await popup.close();
}

async function* browsing(context, size) {
  const manager = await openExtensionPage(context, "manager");
  await manager.evaluate(timeToFirstRow);
  const session = await context.newCDPSession(manager);
  await session.send("ServiceWorker.enable");
  const openings = [];
  for (let round = 0; round < WAKINGS; round++) {
    await stopWorker(session);
    await manager.reload({ waitUntil: "commit" });
    openings.push(await manager.evaluate(timeToFirstRow));
  }
  yield ["Opening the manager, with the worker asleep", spread(openings)];
  const queries = [person(size - 1).email, person(size - 2).name].flatMap((text) =>
    Array.from(text, (_, i) => text.slice(0, i + 1)),
  );
  yield ["Search, for each keystroke", spread(await manager.evaluate(searchTimes, [...queries, ""]))];
  const frames = await manager.evaluate(frameTimes, 240);
  yield ["A frame while scrolling", spread(frames)];
  yield ["Frames that came late", `${frames.filter((ms) => ms > 25).length} of ${frames.length}`];
  await session.send("HeapProfiler.collectGarbage");
  yield ["The manager's heap", `${number((await session.send("Runtime.getHeapUsage")).usedSize / 1e6)} MB`];
}

const rows = new Map();
let version;
for (const size of SIZES) {
  const path = await keyFile(size);
  const context = await launch("");
  context.setDefaultTimeout(300_000);
  version = context.browser().version();
  try {
    for (const part of [importing, lookingUp, browsing])
      for await (const [name, value] of part(context, size, path)) rows.set(name, [...(rows.get(name) ?? []), value]);
  } finally {
    await context.close();
  }
}
console.log(
  `Chromium ${version}, ${cpus().length} cores of ${cpus()[0].model}; the median, and in brackets the worst\n`,
);
const head = ["Contacts", ...SIZES.map((size) => size.toLocaleString("en"))];
for (const cells of [head, head.map(() => "---"), ...[...rows].map((row) => row.flat())])
  console.log(`| ${cells.join(" | ")} |`);
