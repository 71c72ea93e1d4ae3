import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./run.js";

/** Our licence and that of each package in a bundle, as those licences require. */
export function licencesOf(...metafiles) {
  const inputs = metafiles.flatMap(({ inputs }) => Object.keys(inputs));
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
  // By name, since a folder's path depends on where the packages lie.
  const nameIn = (folder) => folder.replace(/^.*node_modules\//, "");
  const sorted = [...folders].sort((a, b) => (`${nameIn(a)} ${a}` < `${nameIn(b)} ${b}` ? -1 : 1));
  const notices = [".", ...sorted].map((folder) => {
    const read = (name) => readFileSync(join(ROOT, folder, name), "utf8");
    const { name, version } = JSON.parse(read("package.json"));
    const files = readdirSync(join(ROOT, folder)).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    return `=== ${name} ${version}\n\n${files.map(read).join("\n")}`;
  });
  return notices.join("\n\n");
}
