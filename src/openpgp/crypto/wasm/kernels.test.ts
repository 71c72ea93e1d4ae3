/** Each kernel is called directly, so that the portable code cannot answer in its place. */
import { createCipheriv, createHash } from "node:crypto";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { hex, noise } from "../../../../test/interop/support/helpers.ts";
import { bitslicedAes } from "./aes.ts";
import { repeater } from "./iterated-s2k.ts";
import { WASM_HASHERS } from "./sha.ts";
import { SHA1, SHA256, SHA512 } from "./sha-rounds.ts";

const SEEDED = { seed: 9580, numRuns: 60 };

test.each([16, 24, 32])("AES with keys of %i octets agrees with OpenSSL, while another key is in use", (size) => {
  const keys = [noise(size, 1), noise(size, 2)];
  const ciphers = keys.map(bitslicedAes);
  for (const blocks of [0, 1, 7, 8, 9, 1023, 1024, 1025, 3000]) {
    const data = noise(16 * blocks + 1, blocks).subarray(1);
    for (const [i, encrypt] of ciphers.entries()) {
      expect(hex(encrypt(data))).toBe(hex(createCipheriv(`aes-${8 * size}-ecb`, keys[i], null).update(data)));
    }
  }
});

describe.each(Object.entries(WASM_HASHERS))("%s agrees with OpenSSL", (name, create) => {
  const data = noise(100_000);
  const expected = (...parts) => createHash(name).update(Buffer.concat(parts)).digest("hex");

  test("at every length up to two blocks", async () => {
    for (let length = 0; length <= 257; length++) {
      const hasher = create();
      hasher.update(data.subarray(0, length));
      expect(hex(await hasher.digest())).toBe(expected(data.subarray(0, length)));
    }
  });

  test("with the end handed over in parts, around the size of the kernel's window", () => {
    for (const begun of [0, 5, 127]) {
      for (let length = 32_300; length <= 32_800; length += 3) {
        const [hasher, parts] = [create(), [data.subarray(0, 9), data.subarray(9, length)]];
        hasher.update(data.subarray(0, begun));
        expect(hex(hasher.finish(parts))).toBe(expected(data.subarray(0, begun), ...parts));
      }
    }
  });

  test("however the input is cut, with two hashes under way", () =>
    fc.assert(
      fc.asyncProperty(fc.array(fc.oneof(fc.nat(130), fc.nat(data.length))), async (lengths) => {
        const inputs = [0, 1].map((start) => lengths.map((length) => data.subarray(start, length)));
        const hashers = inputs.map(create);
        for (const step of lengths.keys()) for (const i of [0, 1]) hashers[i].update(inputs[i][step]);
        for (const i of [0, 1]) expect(hex(await hashers[i].digest())).toBe(expected(...inputs[i]));
      }),
      SEEDED,
    ));

  test("on inputs that repeat, several at a time", () => {
    const shape = fc.tuple(fc.nat(1), fc.integer({ min: 1, max: 300 }), fc.nat(100_000));
    const property = fc.property(shape, shape, fc.integer({ min: 1, max: 6 }), (one, other, copies) => {
      const batch = [one, other, ...Array(copies - 1).fill(one)].map(([zeros, size, count], i) => ({
        prefix: new Uint8Array(zeros),
        unit: data.subarray(i, i + size),
        count,
      }));
      expect(create().digestRepeated(batch).map(hex)).toEqual(
        batch.map(({ prefix, unit, count }) => expected(prefix, Buffer.alloc(count, unit))),
      );
    });
    const longest = [128, 256].map((size) => [[1, size, 100_000], [1, size + 1, 100_000], 4]);
    const groups = [1, 2, 3, 4, 5].map((copies) => [[0, 21, 50_000], [0, 22, 50_000], copies]);
    return fc.assert(property, { ...SEEDED, examples: [...longest, ...groups] });
  });
});

test.each(Object.entries({ SHA1, SHA256, SHA512 }))(
  "the kernels that repeat %s load, alone and together",
  (_, variant) => {
    const repeat = repeater(variant);
    const repetition = () => ({ state: new Uint8Array(20), blocks: noise(128), turns: 1 });
    for (const length of [1, 2, 3]) expect(repeat(Array.from({ length }, repetition))).toEqual([]);
  },
);
