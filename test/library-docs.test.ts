/** The examples of docs/library.md are one program, which is run and type-checked against the built package. */
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transform } from "esbuild";
import { afterAll, describe, expect, test } from "vitest";
import * as library from "../src/index.ts";
import { ROOT, typeCheck } from "./certificates/compiler.ts";
import { execute } from "./support/process.ts";

const manual = readFileSync(join(ROOT, "docs/library.md"), "utf8");

// Inside the checkout, the package can import itself by its name.
mkdirSync(join(ROOT, "test-results"), { recursive: true });
const folder = mkdtempSync(join(ROOT, "test-results", "examples-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** The page with all but its examples blanked out, so that a complaint has the page's own line number. */
function program() {
  const pieces = manual.split(/(?<=^```ts\n)([\s\S]*?)(?=^```$)/m);
  expect(pieces.length).toBeGreaterThan(1);
  return pieces.map((piece, i) => (i % 2 ? piece : piece.replace(/[^\n]/g, ""))).join("");
}

describe("the examples", () => {
  test("run, and their assertions hold", async () => {
    const file = join(folder, "library.js");
    writeFileSync(file, (await transform(program(), { loader: "ts", format: "esm" })).code);
    const { status, stderr } = await execute(process.execPath, [file]);
    expect(status, stderr).toBe(0);
  });

  test("fit the published declarations", async () => {
    const file = join(folder, "library.ts");
    writeFileSync(file, program());
    expect(await typeCheck(file)).toEqual({ status: 0, complaints: "" });
  });
});

test("the manual names every value that the library exports", () => {
  const names = Object.keys(library);
  expect(names.filter((name) => !new RegExp(`\`${name}\\b`).test(manual))).toEqual([]);
});
