/** Installs what a fresh clone lacks. It uses only Node's own modules, since it runs before any package is there. */
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, realpathSync, unlinkSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { fail, ROOT, readJson, run } from "./run.js";

// Progress goes to standard error: `npm pack` builds too, and its standard output is the archive's name.
const ASIDE = { stdio: ["ignore", 2, 2] };

/**
 * For `npm install --global git+…`, npm prepares a temporary clone with an inner `npm install` that inherits `--global`.
 * That replaces the package's new folder with a link to the clone, which npm then deletes. This puts the folder back,
 * with the dependencies that were in it, before the outer npm unpacks the package there.
 */
function restoreGlobalFolder(packages) {
  const { npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isInner } = process.env;
  if (!prefix || isInner || !basename(ROOT).startsWith("git-clone")) return;
  const folder = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", packages[""].name);
  if (!existsSync(folder) || realpathSync(folder) !== realpathSync(ROOT)) return;
  unlinkSync(folder);
  for (const [path, { dev, link }] of Object.entries(packages)) {
    if (path.startsWith("node_modules/") && !dev && !link)
      cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  }
}

export function installPackages() {
  const { packages } = readJson("package-lock.json");
  const isCurrent = (name) => {
    const folder = `node_modules/${name}`;
    return (
      existsSync(join(ROOT, folder, "package.json")) &&
      readJson(folder, "package.json").version === packages[folder].version
    );
  };
  const { dependencies, devDependencies, workspaces } = packages[""];
  const names = [...Object.keys({ ...dependencies, ...devDependencies }), ...workspaces.map((at) => packages[at].name)];
  if (!names.every(isCurrent)) {
    // The last two undo settings that an outer npm command hands down.
    const args = ["ci", "--ignore-scripts", "--include=dev", "--global=false", "--dry-run=false"];
    run("npm", args, { ...ASIDE, shell: process.platform === "win32" });
  }
  restoreGlobalFolder(packages);
}

export function findProgram(...names) {
  const folders = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Branded Chrome is no use here, because it ignores --load-extension. */
export function findChromium() {
  const chosen = process.env.SEALWAX_CHROMIUM;
  if (chosen) return existsSync(chosen) ? chosen : fail(`SEALWAX_CHROMIUM names ${chosen}, which does not exist.`);
  const elsewhere = [
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    join(process.env.LOCALAPPDATA ?? "/", "Chromium", "Application", "chrome.exe"),
  ];
  return findProgram("chromium", "chromium-browser") ?? elsewhere.find(existsSync);
}

function isInstalled(name) {
  return spawnSync("dpkg-query", ["--show", `--showformat=\${Status}`, name], { encoding: "utf8" }).stdout?.endsWith(
    " installed",
  );
}

function aptInstall(names) {
  const install = ["apt-get", "install", "--yes", "--no-install-recommends", ...names];
  const isRoot = process.getuid?.() === 0;
  if (!isRoot && spawnSync("sudo", ["--non-interactive", "true"]).status !== 0) {
    fail(
      `Some system packages are missing. Run this, and then try again:\n\n  sudo sh -c 'apt-get update && ${install.join(" ")}'\n`,
    );
  }
  const [command, ...prefix] = [...(isRoot ? [] : ["sudo"]), "env", "DEBIAN_FRONTEND=noninteractive"];
  console.error(`Installing ${names.join(", ")}`);
  // One unreachable source fails the update, although the others may have all that is needed.
  spawnSync(command, [...prefix, "apt-get", "update", "--quiet"], ASIDE);
  run(command, [...prefix, ...install], ASIDE);
}

const CHROMIUM_ELSEWHERE = [
  ["brew", "brew install --cask chromium"],
  ["dnf", "sudo dnf install chromium"],
  ["pacman", "sudo pacman -S chromium"],
  ["zypper", "sudo zypper install chromium"],
  ["winget.exe", "winget install Hibbiki.Chromium"],
];

/** Installs Chromium, and the Debian packages in `names`. */
export function installSystemPackages(names = []) {
  const browser = findChromium() ? [] : ["chromium", "fonts-liberation"];
  if (findProgram("apt-get")) {
    const missing = [...browser, ...names.filter((name) => !isInstalled(name))];
    if (missing.length > 0) aptInstall(missing);
  } else if (names.length > 0) {
    const container = `docker run --rm -v "$PWD/..:/src" -w "/src/$(basename "$PWD")" node:20-bookworm npm test`;
    fail(`The tests need Debian's packages (${names.join(", ")}). Run them in Debian:\n\n  ${container}\n`);
  } else if (browser.length > 0) {
    const [, command = "export SEALWAX_CHROMIUM=/path/to/chromium"] =
      CHROMIUM_ELSEWHERE.find(([tool]) => findProgram(tool)) ?? [];
    fail(`Chromium is missing. Run this, and then try again:\n\n  ${command}\n`);
  }
}
