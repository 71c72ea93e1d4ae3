/** `node scripts/layers/check.js [FOLDER]` holds the imports of the project, or of a tree like it, against table.js. */
import { existsSync } from "node:fs";
import { cruise } from "dependency-cruiser";
import { fail, ROOT } from "../lib/run.js";
import { inFolderCycles } from "./folder-cycles.js";
import { RULES } from "./rules.js";
import { LAYERS } from "./table.js";

process.chdir(process.argv[2] ?? ROOT);
const trees = Object.keys(LAYERS).filter((tree) => !tree.includes("/") && existsSync(tree));
const options = {
  validate: true,
  ruleSet: { forbidden: RULES },
  parser: "tsc",
  // Imports of types count too.
  tsPreCompilationDeps: true,
  preserveSymlinks: true,
  exclude: "\\.test\\.ts$",
  doNotFollow: "node_modules",
  skipAnalysisNotInRules: true,
};
const { output } = await cruise(trees, options, { exportsFields: ["exports"], conditionNames: ["import", "default"] });

// Without that compiler, dependency-cruiser passes over every TypeScript file and so finds no fault.
if (!output.modules.some(({ source }) => /\.tsx?$/.test(source))) fail("dependency-cruiser lacks TypeScript 6: npm ci");

const imports = output.modules.flatMap(({ source: from, dependencies }) =>
  dependencies
    .filter(({ dependencyTypes }) => dependencyTypes.includes("local"))
    .map(({ resolved: to }) => ({ from, to })),
);
const violations = [
  ...output.summary.violations,
  ...inFolderCycles(imports).map((one) => ({ ...one, rule: { name: "folder-cycle" } })),
];
for (const { rule, from, to } of violations) console.error(`${rule.name}: ${from} -> ${to}`);
if (violations.length > 0) fail("\nscripts/layers/table.js says who may import whom.");
