import { runInNewContext } from "node:vm";
import { argon2id as nobleArgon2id } from "@noble/hashes/argon2.js";
import { argon2id } from "hash-wasm";
import { afterEach, expect, test, vi } from "vitest";
import { hex, noise } from "../../../test/interop/support/helpers.ts";
import { deriveArgon2 } from "./argon2.ts";

vi.mock("hash-wasm", async (original) => ({ argon2id: vi.fn((await original()).argon2id) }));

const salt = noise(16, 2);
const SMALL = { salt, passes: 1, parallelism: 1, memoryExponent: 3 };

const byNoble = (password, { passes: t, parallelism: p, memoryExponent }, dkLen) =>
  hex(nobleArgon2id(password, salt, { t, p, m: 2 ** memoryExponent, dkLen }));

afterEach(() => {
  argon2id.mockReset();
  vi.unstubAllGlobals();
});

test.each([
  { passes: 1, parallelism: 1, memoryExponent: 3, password: 1, length: 16 },
  { passes: 3, parallelism: 4, memoryExponent: 5, password: 32, length: 32 },
  { passes: 2, parallelism: 3, memoryExponent: 8, password: 200, length: 24 },
  { passes: 2, parallelism: 2, memoryExponent: 12, password: 9, length: 32 },
  { passes: 1, parallelism: 255, memoryExponent: 11, password: 9, length: 32 },
])("hash-wasm agrees with @noble: %o", async ({ password, length, ...cost }) => {
  expect(hex(await deriveArgon2(noise(password), { salt, ...cost }, length))).toBe(
    byNoble(noise(password), cost, length),
  );
  expect(argon2id).toHaveResolvedTimes(1);
});

test("an empty password gives a key", async () => {
  expect(hex(await deriveArgon2(noise(0), SMALL, 16))).toBe(byNoble(noise(0), SMALL, 16));
});

test("@noble takes over where the module cannot have the memory", async () => {
  argon2id.mockRejectedValueOnce(new RangeError("Invalid typed array length"));
  expect(hex(await deriveArgon2(noise(9), SMALL, 16))).toBe(byNoble(noise(9), SMALL, 16));
});

test("a compile error is thrown, unless the host forbids WebAssembly", async () => {
  argon2id.mockRejectedValue(new WebAssembly.CompileError("Refused"));
  await expect(deriveArgon2(noise(9), SMALL, 16)).rejects.toThrow(WebAssembly.CompileError);
  vi.stubGlobal("WebAssembly", runInNewContext("WebAssembly", {}, { contextCodeGeneration: { wasm: false } }));
  expect(hex(await deriveArgon2(noise(9), SMALL, 16))).toBe(byNoble(noise(9), SMALL, 16));
});

test("derivations that are asked for together never hold their memory together", async () => {
  const events = [];
  argon2id.mockImplementation(async () => {
    events.push("start");
    await new Promise(setImmediate);
    events.push("end");
  });
  await Promise.all([1, 2].map((length) => deriveArgon2(noise(length), SMALL, 16)));
  expect(events).toEqual(["start", "end", "start", "end"]);
});
