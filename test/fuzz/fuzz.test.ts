import { expect, test } from "vitest";
import { bundle, fuzz, TARGETS } from "./supervise.js";

const [script, faulty] = await Promise.all([bundle(), bundle("./faulty.fixture.ts")]);

test.each(TARGETS)("a short run finds nothing: %s", async (name) => {
  const { finding, inputs, outcomes } = await fuzz(script, { name, count: 1500, seed: 1 });
  expect({ finding, inputs }).toEqual({ finding: undefined, inputs: 1500 });
  // Inputs that all failed at their first byte would prove nothing.
  expect(outcomes).toBeGreaterThan(10);
});

test("the seed decides the inputs", async () => {
  const digestOf = async (seed) => (await fuzz(script, { name: "certificates", count: 30, seed })).digest;
  const digest = await digestOf(1);
  expect([await digestOf(1), await digestOf(2)].map((other) => other === digest)).toEqual([true, false]);
});

test.each([
  ["exception", /TypeError/],
  ["loop", /hangs: no end/, 0.3],
  ["promise", /never settles/],
  ["allocation", /allocated \d+ bytes/],
  ["growth", /memory/],
])("a planted fault is found, with its input: %s", async (name, expected, hangSeconds) => {
  const { finding, input } = await fuzz(faulty, { name, count: 1000, seed: 1, hangSeconds });
  expect(finding).toMatch(expected);
  expect(input.length).toBeLessThan(20);
});
