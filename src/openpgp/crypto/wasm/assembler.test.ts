import { runInNewContext } from "node:vm";
import { afterEach, describe, expect, test, vi } from "vitest";
import { sharedKernel } from "./assembler.ts";
import { i32, v128 } from "./instructions.ts";

const SOUND = { copy: (body, at) => body.run(v128.store(at, 16, v128.load(at))) };
/** It leaves a value on the stack. */
const INVALID = { unbalanced: (body) => body.run(i32.of(0)) };
const SIMD_PREFIX = 0xfd;

const load = (routines, memoryBytes = 1) => sharedKernel("test", routines, memoryBytes)();

/** Makes the compiler refuse the modules for which `errorFor` gives an error. */
function refuse(errorFor) {
  const { Module } = WebAssembly;
  vi.spyOn(WebAssembly, "Module").mockImplementation(function compile(bytes) {
    const error = errorFor(bytes);
    if (error) throw error;
    return new Module(bytes);
  });
}

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

test("a sound module runs", () => {
  const { memory, copy } = load(SOUND);
  memory[3] = 7;
  copy(0);
  expect(memory[19]).toBe(7);
});

describe("a bug is thrown, and not hidden behind the portable code", () => {
  test("an invalid module, each time that it is asked for", () => {
    const create = sharedKernel("test", INVALID, 1);
    expect(() => create()).toThrow(WebAssembly.CompileError);
    expect(() => create()).toThrow(WebAssembly.CompileError);
  });

  test("an error while the module is assembled", () => {
    const faulty = (_body) => {
      throw new RangeError("No such variable");
    };
    expect(() => load({ faulty })).toThrow("No such variable");
  });
});

describe("a kernel gives way to the portable code", () => {
  test("where there is no WebAssembly", async () => {
    vi.stubGlobal("WebAssembly", undefined);
    delete globalThis.WebAssembly;
    vi.resetModules();
    const fresh = await import("./assembler.ts");
    expect(fresh.sharedKernel("test", SOUND, 1)()).toBeUndefined();
  });

  test("where the host forbids compiling, as a content security policy does", () => {
    vi.stubGlobal("WebAssembly", runInNewContext("WebAssembly", {}, { contextCodeGeneration: { wasm: false } }));
    expect(load(SOUND)).toBeUndefined();
  });

  test("where the processor has no SIMD", () => {
    refuse((bytes) => bytes.includes(SIMD_PREFIX) && new WebAssembly.CompileError("Wasm SIMD unsupported"));
    expect(load(SOUND)).toBeUndefined();
  });

  test("where the host forbids a module of its size", () => {
    refuse((bytes) => bytes.length > 32 && new RangeError("Too large for the main thread"));
    expect(load(SOUND)).toBeUndefined();
  });

  test("where its memory cannot be had", () => {
    expect(load(SOUND, 2 ** 33)).toBeUndefined();
  });
});
