/** A change to a module shows in review as a change to its text. `npm run wasm` writes the text anew. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { TEXT_FOLDER, wasmModules } from "../scripts/lib/wasm-modules.js";

const modules = await wasmModules();

test("each module has a text file, and each text file a module", () => {
  expect(readdirSync(TEXT_FOLDER).sort()).toEqual(modules.map(({ name }) => `${name}.wat`).sort());
});

test.each(modules)("$name disassembles to the text that is checked in", ({ name, text }) => {
  const stored = readFileSync(join(TEXT_FOLDER, `${name}.wat`), "utf8").replaceAll("\r\n", "\n");
  // A diff of thousands of lines would take minutes, and git shows a better one.
  expect(text === stored, `${name} has changed: run "npm run wasm" and review the difference`).toBe(true);
});

test.each(modules)("$name can call nothing outside itself", ({ bytes }) => {
  const imports = WebAssembly.Module.imports(new WebAssembly.Module(bytes));
  expect(imports.filter(({ kind }) => kind !== "memory")).toEqual([]);
});
