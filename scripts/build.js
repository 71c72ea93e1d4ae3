/** `node scripts/build.js [lib] [cli] [extension]` builds those parts, and with no argument all three. */
import { installPackages } from "./lib/install.js";
import { fail } from "./lib/run.js";

installPackages();
const { buildCommand, buildLibrary } = await import("./lib/build-package.js");
const { buildExtension } = await import("./lib/build-extension.js");
const PARTS = { lib: buildLibrary, cli: buildCommand, extension: buildExtension };
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
await Promise.all(wanted.map((name) => (PARTS[name] ?? fail(`There is no part "${name}".`))()));
