/** npm run fuzz -- [TARGET|all] [COUNT] [SEED]: see CONTRIBUTING.md. */
import { mkdirSync, writeFileSync } from "node:fs";
import { bundle, fuzz, TARGETS } from "../test/fuzz/supervise.js";

const [target = "all", ...numbers] = process.argv.slice(2);
const [count = 1_000_000, seed = 1] = numbers.map(Number);
const names = target === "all" ? TARGETS : target.split(",");
if (!names.every((name) => TARGETS.includes(name)) || ![count, seed].every((n) => Number.isInteger(n) && n >= 0)) {
  console.error(`Usage: npm run fuzz -- [${TARGETS.join("|")}|all] [COUNT] [SEED]`);
  process.exit(2);
}

const STEP = 100_000;
const script = await bundle();
for (const name of names) {
  let shown = 0;
  const onProgress = (done) => {
    if (done < shown + STEP) return;
    shown = done - (done % STEP);
    console.log(`${name}: ${shown} inputs so far`);
  };
  const { inputs, outcomes, seconds, finding, input } = await fuzz(script, { name, count, seed, onProgress });
  if (finding) {
    const file = `test-results/fuzz-${name}-${seed}-${inputs}`;
    mkdirSync("test-results", { recursive: true });
    writeFileSync(file, input);
    console.error(`${name}: a finding after ${inputs} inputs with seed ${seed}, saved as ${file}\n${finding}`);
    process.exitCode = 1;
  } else {
    const cost = `${outcomes} kinds of outcome, ${Math.round(seconds)} s of processor time`;
    console.log(`${name}: no finding in ${inputs} inputs with seed ${seed} (${cost})`);
  }
}
