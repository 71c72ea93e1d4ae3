/** Watches a fuzzing worker from outside, since a loop that never ends cannot report itself. */
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import { build } from "esbuild";

export const TARGETS = ["armor", "packets", "certificates", "decompression", "mime"];

const MAX_HEAP_MB = 256;
const MAX_GROWTH_BYTES = 768 << 20;
const LONGEST_INPUT = 1 << 20;

const cpuSeconds = () => Object.values(process.cpuUsage()).reduce((user, system) => user + system) / 1e6;

/** The engine and the targets as one script, so that a long run is not disturbed by edits. */
export async function bundle(targets = "./targets.ts") {
  const { outputFiles } = await build({
    stdin: {
      contents: `import targets from "${targets}"; import { work } from "./worker.ts"; work(targets);`,
      resolveDir: fileURLToPath(new URL(".", import.meta.url)),
    },
    bundle: true,
    platform: "node",
    write: false,
  });
  return outputFiles[0].text;
}

/**
 * Gives the number of `inputs` that passed, and a `finding` with its `input` if one did not. A hang is measured in
 * processor time, so that a busy machine does not look like one.
 */
export function fuzz(script, { name, count, seed, hangSeconds = 5, onProgress }) {
  const progress = new Int32Array(new SharedArrayBuffer(8)).fill(-1);
  const current = new Uint8Array(new SharedArrayBuffer(LONGEST_INPUT));
  const worker = new Worker(script, {
    eval: true,
    workerData: { name, count, seed, progress, current },
    resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MB },
  });
  const [started, size] = [cpuSeconds(), process.memoryUsage.rss()];
  let last = { inputs: -1, at: started };
  return new Promise((resolve) => {
    const finish = (result) => {
      clearInterval(watch);
      resolve({ ...result, seconds: cpuSeconds() - started });
    };
    const found = (finding) => finish({ inputs: progress[0], finding, input: current.slice(0, progress[1]) });
    const watch = setInterval(() => {
      if (progress[0] !== last.inputs || progress[0] < 0) last = { inputs: progress[0], at: cpuSeconds() };
      if (cpuSeconds() - last.at > hangSeconds) found(`It hangs: no end after ${hangSeconds} seconds`);
      else if (process.memoryUsage.rss() - size > MAX_GROWTH_BYTES) found("Its memory grows without bound");
      else onProgress?.(last.inputs);
    }, 200);
    worker.once("message", (summary) => finish({ inputs: count, ...summary }));
    worker.once("error", (error) => found(error?.stack ?? String(error)));
    worker.once("exit", () => found("It hangs: a promise never settles"));
  }).finally(() => worker.terminate());
}
