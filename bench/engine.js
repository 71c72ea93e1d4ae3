/**
 * `npm run bench -- [PATTERN] [--in=chromium|firefox|node] [--rounds=N] [--cpu] [--profile]` prints the engine's
 * tables, or those of their rows whose names match. `--cpu` counts processor time, which suits a busy machine.
 */
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { fail } from "../scripts/lib/run.js";
import { commandRows } from "./engine/command.js";
import { gnupgRows } from "./engine/gnupg-output.js";
import { HOSTS } from "./engine/hosts.js";
import { serveInputs } from "./engine/inputs.js";
import { profileOf } from "./engine/profile.js";
import { GROWTH, MEMORY, RACES } from "./engine/rows.js";

const { values: options, positionals } = parseArgs({
  options: {
    in: { type: "string", default: "chromium" },
    rounds: { type: "string", default: "20" },
    cpu: { type: "boolean" },
    profile: { type: "boolean" },
  },
  allowPositionals: true,
});
const isWanted = (name) => new RegExp(positionals[0] ?? "", "i").test(name);
/** A row ends early after this long, but has at least two rounds. */
const ROW_MILLISECONDS = 8000;

const time = (ms) => `${Number(ms.toPrecision(3)).toLocaleString("en")} ms`;
const size = (bytes) => (bytes === undefined ? "–" : `${Math.round(bytes / 1e6)} MB`);
const verdict = (target, isMet) => `${target}${isMet ? "" : ", missed"}`;

async function printTable(head, rows) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  let start = `\n${line(head)}\n${line(head.map(() => "---"))}\n`;
  for await (const row of rows) {
    console.log(start + line(row));
    start = "";
  }
}

async function timeRun(host, contestant, repeats) {
  if (!options.cpu) return host.call("run", contestant);
  const before = await host.processorTime();
  await host.call("run", contestant);
  return ((await host.processorTime()) - before) / repeats;
}

/** Runs the contestants in turns, and gives each one's shortest time and highest peak of memory. */
async function measure(host, name, contestants, rounds) {
  const repeats = await host.call("prepare", name);
  const best = contestants.map(() => ({ ms: Number.POSITIVE_INFINITY }));
  const end = Date.now() + ROW_MILLISECONDS;
  for (let round = 0; round < rounds && (round < 2 || Date.now() < end); round++) {
    for (const [i, contestant] of contestants.entries()) {
      // Watching begins with a full collection, which throws away the compiled code that short operations live on.
      const peak = repeats > 1 && round > 0 ? undefined : await host.watchMemory();
      best[i].ms = Math.min(best[i].ms, await timeRun(host, contestant, repeats));
      if (peak) best[i].bytes = Math.max(best[i].bytes ?? 0, peak());
      best[i].length = await host.call("resultLength");
      await host.call("check", contestant);
    }
  }
  return best;
}

async function* races(host) {
  for (const [name, { target }] of Object.entries(RACES).filter(([name]) => isWanted(name))) {
    const [ours, theirs] = await measure(host, name, ["sealwax", "peer"], Number(options.rounds));
    const ratio = theirs.ms / ours.ms;
    const goal = target ? verdict(target, ratio >= target) : "–";
    yield [name, time(ours.ms), time(theirs.ms), ratio.toFixed(1), goal, size(ours.bytes), size(theirs.bytes)];
  }
}

async function* growth(host) {
  for (const name of Object.keys(GROWTH).filter(isWanted)) {
    const [small, large] = await measure(host, name, ["small", "large"], 2);
    yield [name, time(small.ms), time(large.ms), size(small.bytes), size(large.bytes)];
  }
}

async function* command() {
  for await (const { name, small, large } of commandRows(isWanted)) {
    yield [name, time(small.ms), time(large.ms), size(small.bytes), size(large.bytes)];
  }
}

async function* memory(host) {
  for (const [name, { target }] of Object.entries(MEMORY).filter(([name]) => isWanted(name))) {
    const all = await measure(host, name, ["sealwax", "flattened", "peer"], 1);
    const [{ bytes, length }] = all;
    const ratio = bytes ? [(bytes / length).toFixed(1), verdict(target, bytes <= target * length)] : ["–", target];
    yield [name, size(length), ...all.map(({ bytes }) => size(bytes)), ...ratio];
  }
}

function* besideSqop() {
  for (const { name, target, sealwax, sqop, gpg } of gnupgRows(isWanted, options)) {
    const ratio = sealwax / sqop;
    yield [name, time(sealwax), time(sqop), time(gpg), ratio.toFixed(1), verdict(target, ratio <= target)];
  }
}

async function printProfiles(host) {
  for (const name of Object.keys(RACES).filter(isWanted)) {
    await measure(host, name, ["sealwax", "peer"], 3);
    for (const [contestant, title] of Object.entries({ sealwax: "Sealwax", peer: "OpenPGP.js" })) {
      const parts = await profileOf(host, contestant);
      const rows = parts.map(({ name, ms, share }) => [name, time(ms), `${Math.round(100 * share)}%`]);
      await printTable([`${name}: ${title}`, "Own time", "Share"], rows);
    }
  }
}

async function printTimes(host) {
  const speed = ["Sealwax", "OpenPGP.js", "Times as fast", "Target", "Memory, Sealwax", "Memory, OpenPGP.js"];
  const sizes = ["25 MB", "250 MB", "Memory, 25 MB", "Memory, 250 MB"];
  await printTable(["Work", ...speed], races(host));
  await printTable(["Work", ...sizes], growth(host));
  await printTable(["Work", ...sizes], command());
  await printTable(["Work", "Sealwax", "sqop", "gpg", "Times sqop's", "At most"], besideSqop());
  const peaks = ["Sealwax", "Sealwax, once the string is read", "OpenPGP.js"];
  await printTable(["Memory", "The result", ...peaks, "Times the result", "At most"], memory(host));
}

if (options.profile && options.in !== "chromium") fail("--profile works only in Chromium.");
if (options.cpu && options.in === "firefox") fail("--cpu does not work in Firefox.");
const start = HOSTS[options.in] ?? fail(`--in takes one of ${Object.keys(HOSTS).join(", ")}.`);
const inputs = await serveInputs();
const host = await start(inputs.url);
try {
  console.log(`${host.name}, ${await host.call("peerVersion")}, ${cpus().length} cores of ${cpus()[0].model}`);
  await (options.profile ? printProfiles : printTimes)(host);
} finally {
  await host.close();
  inputs.close();
}
