import { chmodSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { licencesOf } from "./licences.js";
import { ROOT, runTool } from "./run.js";

const COMMON = { absWorkingDir: ROOT, bundle: true, format: "esm", target: "es2023", logLevel: "warning" };

export async function buildLibrary() {
  rmSync(join(ROOT, "dist/lib"), { recursive: true, force: true });
  const entryPoints = ["src/index.ts", "src/packets.ts"];
  await build({
    ...COMMON,
    entryPoints,
    outdir: "dist/lib",
    platform: "neutral",
    splitting: true,
    packages: "external",
  });
  runTool("typescript/bin/tsc", ["--project", "tsconfig.types.json"], { stdio: ["ignore", 2, 2] });
}

/** The command is one file with its dependencies inside, because that starts several times as fast. */
export async function buildCommand() {
  const outfile = "dist/cli/sealwax.js";
  const banner = { js: "#!/usr/bin/env node" };
  const options = {
    entryPoints: ["src/cli/main.ts"],
    outfile,
    platform: "node",
    mainFields: ["module", "main"],
    banner,
  };
  const { metafile } = await build({ ...COMMON, ...options, metafile: true });
  chmodSync(join(ROOT, outfile), 0o755);
  writeFileSync(join(ROOT, "dist/cli/LICENSES.txt"), licencesOf(metafile));
}
