/** The engine's WebAssembly modules, as bytes and as the text that WABT disassembles them to. */
import { join } from "node:path";
import { build } from "esbuild";
import loadWabt from "wabt";
import { ROOT } from "./run.js";

export const TEXT_FOLDER = join(ROOT, "test/wasm");

/** The whole library is loaded, so that a new module is listed without being named here. */
async function loadAssemblers() {
  const contents = `export * from "./index.ts"; export { MODULES } from "./openpgp/crypto/wasm/assembler.ts";`;
  const stdin = { contents, resolveDir: join(ROOT, "src") };
  const { outputFiles } = await build({ stdin, bundle: true, format: "esm", write: false });
  return (await import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`))
    .MODULES;
}

export async function wasmModules() {
  const wabt = await loadWabt();
  return [...(await loadAssemblers())].map(([name, assemble]) => {
    const bytes = assemble();
    const module = wabt.readWasm(bytes, { simd: true });
    module.validate();
    const text = module.toText({ foldExprs: true, inlineExport: true });
    module.destroy();
    return { name, bytes, text };
  });
}
