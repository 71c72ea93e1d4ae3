import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { EXTENSION } from "../scripts/lib/browser.js";
import { scratch } from "../test/support/process.ts";

/** A copy of the built extension in a folder of its own, with the fields of its manifest that `change` gives. */
export function otherBuild(change, from = EXTENSION) {
  const copy = scratch();
  cpSync(from, copy.folder, { recursive: true });
  const manifest = JSON.parse(readFileSync(copy.path("manifest.json"), "utf8"));
  writeFileSync(copy.path("manifest.json"), JSON.stringify({ ...manifest, ...change(manifest) }));
  return copy;
}
