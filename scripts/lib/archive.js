/** ZIP files whose bytes depend on nothing but the names and contents of what is in them. */
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";

/** Hidden files are an editor's or a system's, and installed packages are npm's. */
const isOurs = (name) => !name.startsWith(".") && name !== "node_modules";

/** The files at these paths of `root`, by their names from there. */
export function filesIn(root, paths = readdirSync(root)) {
  const entries = paths.flatMap((path) => {
    if (statSync(join(root, path)).isFile()) return [[path, readFileSync(join(root, path))]];
    const inside = readdirSync(join(root, path)).filter(isOurs);
    return Object.entries(
      filesIn(
        root,
        inside.map((name) => `${path}/${name}`),
      ),
    );
  });
  return Object.fromEntries(entries);
}

export function zip(files) {
  const sorted = Object.entries(files).sort(([a], [b]) => (a < b ? -1 : 1));
  // ZIP stores local time, so this is the same in every time zone.
  return zipSync(Object.fromEntries(sorted), { level: 9, mtime: new Date(1980, 0, 1, 12) });
}
