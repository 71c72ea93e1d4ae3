import fc from "fast-check";
import { expect, test } from "vitest";
import { join, noise, streamOf } from "../../../test/interop/support/helpers.ts";
import { toArray, toChunks } from "../chunks.ts";
import { PacketReader } from "./stream.ts";

/** A literal packet in parts of two to the power of each exponent, and the chunks in which its body is read. */
async function readParts(exponents, arrivals) {
  const data = noise(exponents.reduce((sum, exponent) => sum + 2 ** exponent, 3));
  const framed = [0xcb];
  let offset = 0;
  for (const exponent of exponents) {
    framed.push(224 + exponent, ...data.subarray(offset, offset + 2 ** exponent));
    offset += 2 ** exponent;
  }
  const packets = new PacketReader(toChunks(streamOf(join(framed, [3], data.subarray(offset), [0xc2, 0]), arrivals)));
  const chunks = await toArray((await packets.next()).body);
  expect([Buffer.concat(chunks).equals(data), (await packets.next()).tag]).toEqual([true, 2]);
  return chunks;
}

test("parts of any sizes give the body, however the input arrives", async () => {
  const exponents = fc.array(fc.integer({ min: 0, max: 10 }), { maxLength: 20 });
  const arrivals = fc.array(fc.integer({ min: 1, max: 2000 }), { minLength: 1 });
  const property = fc.asyncProperty(exponents, arrivals, async (...given) => void (await readParts(...given)));
  await fc.assert(property, { seed: 8, numRuns: 100 });
});

test("parts of one octet do not each become a chunk, which would take a hundred times their size", async () => {
  expect((await readParts(Array(100_000).fill(0))).length).toBeLessThan(50);
});
