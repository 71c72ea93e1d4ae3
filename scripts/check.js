/** Lint, types and the quick unit tests. It needs no build, no browser and no other OpenPGP program. */
import { installPackages } from "./lib/install.js";
import { run, runTool } from "./lib/run.js";

installPackages();
run(process.execPath, ["scripts/lint.js"]);
runTool("typescript/bin/tsc", []);
runTool("vitest/vitest.mjs", ["run", "--mode", "quick"]);
