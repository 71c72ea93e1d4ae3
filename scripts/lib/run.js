import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** `path` is relative to the project's folder. */
export const readJson = (...path) => JSON.parse(readFileSync(join(ROOT, ...path), "utf8"));

export function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Runs a program in the project's folder, and ends this one if it fails. */
export function run(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, { cwd: ROOT, stdio: "inherit", ...options });
  if (status !== 0) fail(`\n${[command, ...args].join(" ")} failed${error ? `: ${error.message}` : ""}`);
}

/** Runs the script of an installed npm package. */
export function runTool(script, args, options) {
  run(process.execPath, [join(ROOT, "node_modules", script), ...args], options);
}
