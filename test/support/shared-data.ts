/** Other projects' test files, which live beside the checkout and never in it. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const DATA = fileURLToPath(new URL("../../../shared/data", import.meta.url));

export const hasSharedData = existsSync(DATA);
if (!hasSharedData && process.env.CI) throw new Error("The folder ../shared/data is missing, and CI needs it");
if (!hasSharedData) console.warn("Skipping the tests that read ../shared/data: the folder is absent");

const sharedPath = (...parts) => join(DATA, ...parts);
export const readShared = (...parts) => new Uint8Array(readFileSync(sharedPath(...parts)));

/** The cases of one folder's manifest, or none if the data is absent. */
export function manifest(folder) {
  return hasSharedData ? JSON.parse(readFileSync(sharedPath(folder, "manifest.json"), "utf8")) : [];
}
