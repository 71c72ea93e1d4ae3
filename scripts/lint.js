import { installPackages } from "./lib/install.js";
import { run, runTool } from "./lib/run.js";

installPackages();
runTool("@biomejs/biome/bin/biome", ["check", "--error-on-warnings", "."]);
run(process.execPath, ["scripts/layers/check.js"]);
runTool("knip/bin/knip.js", ["--no-progress", "--treat-config-hints-as-errors"]);
