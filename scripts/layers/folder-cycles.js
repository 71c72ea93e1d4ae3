/** dependency-cruiser's own rule for folders misses a folder that imports its parent, and two that meet in subfolders. */
import { posix } from "node:path";

/** Each file's folder, cut just below where the two paths part. */
function foldersOf(from, to) {
  const [a, b] = [from, to].map((path) => posix.dirname(path).split("/"));
  let depth = 0;
  while (depth < a.length && a[depth] === b[depth]) depth++;
  return [a, b].map((parts) => parts.slice(0, depth + 1).join("/"));
}

/** Those of `imports`, each `{ from, to }`, that lie on a cycle of folders. */
export function inFolderCycles(imports) {
  const edges = imports.map((one) => [...foldersOf(one.from, one.to), one]).filter(([a, b]) => a !== b);
  const imported = new Map();
  for (const [a, b] of edges) imported.set(a, (imported.get(a) ?? new Set()).add(b));

  function leadsTo(start, goal) {
    const reached = new Set([start]);
    for (const folder of reached) for (const next of imported.get(folder) ?? []) reached.add(next);
    return reached.has(goal);
  }
  return edges.filter(([a, b]) => leadsTo(b, a)).map(([, , one]) => one);
}
