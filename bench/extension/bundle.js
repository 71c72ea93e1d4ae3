import { join } from "node:path";
import { build } from "esbuild";
import { ROOT } from "../../scripts/lib/run.js";

export async function bundle(path, options) {
  const common = { entryPoints: [join(ROOT, path)], bundle: true, format: "esm", write: false };
  return (await build({ ...common, ...options })).outputFiles[0].text;
}

/** Imports TypeScript, which Node.js 20 does not run. */
export async function load(path) {
  return import(
    `data:text/javascript;base64,${Buffer.from(await bundle(path, { platform: "node" })).toString("base64")}`
  );
}
