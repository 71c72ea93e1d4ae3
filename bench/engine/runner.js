/** The part that runs inside the host. Only `run` is timed. */
import { config } from "openpgp";
import { GROWTH, MEMORY, RACES } from "./rows.js";

let origin;
let row;
let results;

export function setOrigin(url) {
  origin = url;
}

export const peerVersion = () => config.versionString;

/** Gives the number of operations in one run. */
export async function prepare(name) {
  const load = async (file) => new Uint8Array(await (await fetch(origin + file)).arrayBuffer());
  row = await ((RACES[name] ?? MEMORY[name])?.prepare ?? GROWTH[name])(load);
  return row.repeats ?? 1;
}

/** Gives the milliseconds for one operation. Short ones are repeated, since browsers blur their clocks. */
export async function run(contestant) {
  results = [];
  const start = performance.now();
  while (results.length < (row.repeats ?? 1)) results.push(await row[contestant]());
  return (performance.now() - start) / results.length;
}

export const resultLength = () => results[0].length;

export async function check(contestant) {
  for (const result of results.splice(0)) {
    if (!(await row.check(result, contestant))) throw new Error(`The result of "${contestant}" is wrong`);
  }
}
