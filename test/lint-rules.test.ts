/** The rules in scripts/lint-rules, on trial code in a tree of its own. */
import { cpSync, mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "../scripts/lib/run.js";
import { execute, scratch } from "./support/process.ts";

/** What the project's own rules say of `code` in the file `name`. */
async function complaints(name, code) {
  const tree = scratch();
  onTestFinished(tree.remove);
  for (const path of ["biome.json", "scripts/lint-rules"])
    cpSync(join(ROOT, path), tree.path(path), { recursive: true });
  mkdirSync(dirname(tree.path(name)), { recursive: true });
  tree.write(code, name);
  const args = [
    join(ROOT, "node_modules/@biomejs/biome/bin/biome"),
    "lint",
    "--vcs-enabled=false",
    "--reporter=json",
    name,
  ];
  const { diagnostics } = JSON.parse((await execute(process.execPath, args, { cwd: tree.folder })).text);
  return diagnostics.filter(({ category }) => category === "plugin").map(({ message }) => message);
}

test.each([
  ["browser.windows.create({ url });", "background/platform/windows.ts"],
  ["const area = browser.storage.session;", "background/platform/session-storage.ts"],
  ["new MutationObserver(listener);", "content-scripts/dom/observe.ts"],
])("%s is allowed only in %s", async (code, home) => {
  expect(await complaints(home, code)).toEqual([]);
  expect(await complaints(`${dirname(home)}/trial.ts`, code)).toEqual([expect.stringContaining(home)]);
});

test.each([
  "fetch(url);",
  "globalThis.fetch(url);",
  "new XMLHttpRequest();",
  "new WebSocket(url);",
  "new EventSource(url);",
  "navigator.sendBeacon(url);",
])("%s is refused outside the files whose requests the manual lists", async (code) => {
  expect(await complaints("background/discovery/http.ts", code)).toEqual([]);
  expect(await complaints("ui/lib/trial.ts", code)).toEqual([expect.stringContaining("every request")]);
});

test("the worker names no host that the manual does not", async () => {
  const lint = (code) => complaints("background/discovery/sources.ts", code);
  expect(await lint('get("https://keys.openpgp.org/vks/v1");')).toEqual([]);
  expect(await lint(`get("https://keys.openpgp.org.example/", \`http://other.example/\${path}\`);`)).toHaveLength(2);
});

test("a text area has to keep its content out of the browser's session file", async () => {
  const lint = (code) => complaints("ui/components/trial.tsx", code);
  expect(await lint('<textarea rows={2} autocomplete="off" />;')).toEqual([]);
  expect(await lint('<p><textarea rows={2} /><textarea autocomplete="on">a</textarea></p>;')).toHaveLength(2);
});
