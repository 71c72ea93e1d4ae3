/** Runs one target inside a worker, and keeps the input at hand where the supervisor can see it. */
import { createHash } from "node:crypto";
import { getHeapStatistics } from "node:v8";
import { parentPort, workerData } from "node:worker_threads";
import { SealwaxError } from "../../src/openpgp/errors.ts";
import { mutate } from "./mutate.ts";
import { seededRandom } from "./random.ts";

const MAX_POOL = 400;
const MAX_KEPT_BYTES = 1500;
/** Buffers that are allocated and never written to do not show in the process's size. */
const MAX_BUFFER_GROWTH = 128 << 20;

/** Without the numbers and fingerprints that make each message unique. */
const kindOf = (outcome) => outcome.replace(/[0-9A-F]{16,}|\d+/g, "N").slice(0, 200);

export async function work(targets) {
  const { name, count, seed, progress, current } = workerData;
  // The same keys and messages on every run, so that a seed and a count name an input.
  const entropy = seededRandom(0);
  crypto.getRandomValues = (array) => {
    array.set(entropy.bytes(array.length));
    return array;
  };
  const { seeds, words, run } = await targets[name]();
  const random = seededRandom(seed);
  const pool = [...seeds];
  const outcomes = new Set();
  const digest = createHash("sha256");
  // Most inputs end in an error, and its stack would take longer than its parsing.
  Error.stackTraceLimit = 0;
  let buffers = getHeapStatistics().external_memory;
  for (let done = 0; done < count; done++) {
    const input = seeds[done] ?? mutate(random, { pool: random.below(2) ? seeds : pool, words });
    current.set(input);
    digest.update(input);
    progress.set([done, input.length]);
    const outcome = await run(input).catch(async (error) => {
      if (error instanceof SealwaxError) return error.message;
      Error.stackTraceLimit = 20;
      await run(input);
      throw error;
    });
    const before = buffers;
    buffers = getHeapStatistics().external_memory;
    if (buffers - before > MAX_BUFFER_GROWTH) throw new Error(`It allocated ${buffers - before} bytes of memory`);
    // An input that did something new is grown further.
    const isNew = outcomes.size < outcomes.add(kindOf(outcome)).size;
    if (isNew && pool.length < MAX_POOL && input.length <= MAX_KEPT_BYTES) pool.push(input);
  }
  parentPort.postMessage({ outcomes: outcomes.size, digest: digest.digest("hex").slice(0, 16) });
}
