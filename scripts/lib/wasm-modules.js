/** The engine's WebAssembly modules, as bytes and as the text that WABT disassembles them to. */
import { join } from "node:path";
import { build } from "esbuild";
import { argon2id } from "hash-wasm";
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

/** hash-wasm exports no bytes, so they are taken as its first Argon2 compiles them. */
async function hashWasmModules() {
  const { compile } = WebAssembly;
  const compiled = [];
  WebAssembly.compile = (bytes) => {
    compiled.push(new Uint8Array(bytes));
    return compile(bytes);
  };
  const cheapest = { iterations: 1, parallelism: 1, memorySize: 8, hashLength: 32 };
  try {
    await argon2id({ password: "password", salt: new Uint8Array(16), ...cheapest });
  } finally {
    WebAssembly.compile = compile;
  }
  if (compiled.length !== 2) throw new Error(`hash-wasm compiled ${compiled.length} modules, not Argon2 and BLAKE2b`);
  return [
    ["hash-wasm-argon2", compiled[0]],
    ["hash-wasm-blake2b", compiled[1]],
  ];
}

export async function wasmModules() {
  const wabt = await loadWabt();
  const own = [...(await loadAssemblers())].map(([name, assemble]) => [name, assemble()]);
  return [...own, ...(await hashWasmModules())].map(([name, bytes]) => {
    const module = wabt.readWasm(bytes, { simd: true });
    module.validate();
    // WABT does not finish folding the expressions of hash-wasm's BLAKE2b.
    const text = module.toText({ foldExprs: !name.startsWith("hash-wasm"), inlineExport: true });
    module.destroy();
    return { name, bytes, text };
  });
}
