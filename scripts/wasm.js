/** `npm run wasm` writes each WebAssembly module to dist/wasm/, and its text form to test/wasm/, which is checked in. */
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./lib/run.js";
import { TEXT_FOLDER, wasmModules } from "./lib/wasm-modules.js";

const BINARY_FOLDER = join(ROOT, "dist/wasm");

const modules = await wasmModules();
for (const folder of [BINARY_FOLDER, TEXT_FOLDER]) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
}
for (const { name, bytes, text } of modules) {
  writeFileSync(join(BINARY_FOLDER, `${name}.wasm`), bytes);
  writeFileSync(join(TEXT_FOLDER, `${name}.wat`), text);
  console.log(`dist/wasm/${name}.wasm (${bytes.length} bytes), test/wasm/${name}.wat`);
}
