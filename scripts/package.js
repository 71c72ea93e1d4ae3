/** `node scripts/package.js [folder]` writes the archives that CONTRIBUTING.md describes, by default into dist. */
import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { installPackages } from "./lib/install.js";
import { ROOT, readJson } from "./lib/run.js";

/** All that building takes, and what a reviewer reads. */
const SOURCE = [
  ...["_locales", "background", "content-scripts", "docs", "scripts", "src", "ui"],
  ...["CONTRIBUTING.md", "LICENSE", "README.md", "manifest.json", "package.json", "package-lock.json"],
  ...["tsconfig.json", "tsconfig.types.json"],
];

installPackages();
const { filesIn, zip } = await import("./lib/archive.js");
const { buildExtension } = await import("./lib/build-extension.js");

// A build of its own, so that nothing which lies about in dist gets in.
const build = mkdtempSync(join(tmpdir(), "sealwax-"));
process.on("exit", () => rmSync(build, { recursive: true, force: true }));
await buildExtension(build);

const chrome = filesIn(join(build, "chrome"));
// The Chrome Web Store refuses a new item whose manifest has a key.
const { key: _, ...keyless } = JSON.parse(chrome["manifest.json"]);
const archives = {
  chrome: { ...chrome, "manifest.json": Buffer.from(`${JSON.stringify(keyless, undefined, 2)}\n`) },
  "chrome-unpacked": chrome,
  firefox: filesIn(join(build, "firefox")),
  source: filesIn(ROOT, SOURCE),
};

const { name, version } = readJson("package.json");
const folder = process.argv[2] ? resolve(process.env.INIT_CWD ?? "", process.argv[2]) : join(ROOT, "dist");
mkdirSync(folder, { recursive: true });
for (const [kind, files] of Object.entries(archives)) {
  const [path, bytes] = [join(folder, `${name}-${version}-${kind}.zip`), zip(files)];
  writeFileSync(path, bytes);
  console.log(`${createHash("sha256").update(bytes).digest("hex")}  ${path}`);
}
