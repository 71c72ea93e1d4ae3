/** The table as rules for dependency-cruiser. */
import { LAYERS, MUTUAL, OUT_OF_REACH } from "./table.js";

const pathPattern = (path) => `^${path.replaceAll(".", "\\.")}(?:/|$)`;

const outsidePatterns = ({ uses = [], packages = [] }) => [
  ...uses.map(pathPattern),
  ...packages.map((name) => `(?:^|/)node_modules/${name}/`),
];

/** `star` is what stands for a `*`. */
const folderPattern = (path, star = "[^/]+") => `^${path.replace("*", star)}/`.replace(/\.\/$/, () => "[^/]+$");

function rulesFor([tree, { lines, node, ...outside }]) {
  const rows = lines.map((line) => line.split(" ").map((name) => `${tree}/${name}`));
  const folders = rows.flat();
  return rows.flatMap((row, i) => {
    const above = rows.slice(0, i).flat();
    return row.map((folder) => ({
      name: "layers",
      from: {
        path: folderPattern(folder, "([^/]+)"),
        // A folder that the table names before this one is not among those that `*` stands for.
        pathNot: folders.slice(0, folders.indexOf(folder)).map((path) => folderPattern(path)),
      },
      to: {
        pathNot: [
          folderPattern(folder, "$1"),
          ...above.map((path) => folderPattern(path)),
          ...outsidePatterns(outside),
        ],
        ...(node && { dependencyTypesNot: ["core"] }),
      },
    }));
  });
}

const layerRules = Object.entries(LAYERS).flatMap(rulesFor);

export const RULES = [
  ...layerRules,
  {
    name: "folder-not-in-the-table",
    from: { pathNot: layerRules.map(({ from }) => from.path) },
    to: {},
  },
  ...Object.entries(OUT_OF_REACH).map(([tree, outside]) => ({
    name: "out-of-reach",
    from: { path: pathPattern(tree) },
    to: { path: outsidePatterns(outside), reachable: true },
  })),
  {
    name: "file-cycle",
    from: { pathNot: MUTUAL.flat().map(pathPattern) },
    to: { circular: true },
  },
].map((rule) => ({ ...rule, severity: "error" }));
