/** The platform's inflate against fflate alone. e2e/inflate.spec.ts does the same in browsers. */
import { createHash } from "node:crypto";
import { deflateRawSync } from "node:zlib";
import { Inflate } from "fflate/browser";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { nodePlatform } from "../src/cli/node-platform.ts";
import { decrypt, encrypt } from "../src/index.ts";
import { collect, toChunks } from "../src/openpgp/chunks.ts";
import { decompress } from "../src/openpgp/message/compression.ts";
import { platform } from "../src/openpgp/platform.ts";
import { codeOf, flipped, join, QUICK, readAll, same, streamOf } from "./interop/support/helpers.ts";
import { BOMB, dataOf, SAMPLES } from "./support/deflated.ts";
import { outcomes, readOfBomb } from "./support/inflating.ts";

const RUN = { seed: Number(process.env.SEED ?? 1), rounds: Number(process.env.ROUNDS ?? 2) };
const byFflate = await outcomes(SAMPLES, false, RUN);
const TEXT = dataOf("text");

afterEach(() => {
  platform.inflate = undefined;
  vi.restoreAllMocks();
});

test("the samples end in every way, and whole or padded ones give their data", () => {
  for (const { name, sha1, end } of byFflate.filter(({ change }) => /^(whole|padded|twice)$/.test(change))) {
    expect([sha1, end]).toEqual([createHash("sha1").update(dataOf(name)).digest("hex").toUpperCase(), "ends"]);
  }
  const ends = byFflate.map(({ end }) => end).join();
  for (const words of ["is cut short", "data is damaged", "its checksum", "source failed"])
    expect(ends).toContain(words);
});

describe.each([
  ["DecompressionStream", undefined],
  ["node:zlib", nodePlatform.inflate],
])("%s", (_, inflate) => {
  beforeEach(() => {
    platform.inflate = inflate;
  });

  test("gives the same bytes and errors as fflate", async () => {
    expect(await outcomes(SAMPLES, true, RUN)).toEqual(byFflate);
  });

  test("needs no fflate for a sound stream", async () => {
    const push = vi.spyOn(Inflate.prototype, "push");
    for (const { name, algorithm, base64 } of SAMPLES.filter(({ name }) => !name.endsWith("first"))) {
      const body = toChunks(join([algorithm], Buffer.from(base64, "base64")));
      expect(same(await collect(decompress(body, true)), dataOf(name))).toBe(true);
    }
    expect(push).not.toHaveBeenCalled();
  });

  test.each([1 << 20, 40 << 20])("stops a bomb at %i bytes within a step of where fflate does", async (limit) => {
    expect(await readOfBomb(BOMB, true, limit)).toBeLessThanOrEqual((await readOfBomb(BOMB, false, limit)) + (1 << 14));
  });
});

describe("the platform is given", () => {
  const secrets = { passwords: ["pw"] };
  const write = (format) => encrypt(TEXT, { ...secrets, s2k: QUICK, format, compression: "zlib" });
  beforeEach(() => {
    platform.inflate = vi.fn(nodePlatform.inflate);
  });

  test.each([
    ["seipd1", "an array", 1],
    ["seipd1", "a stream", 1],
    ["seipd2", "an array", 1],
    ["seipd2", "a stream", 0],
  ])("only what is held anyway: %s in %s", async (format, form, calls) => {
    const message = await write(format);
    const { data } = await decrypt(form === "an array" ? message : streamOf(message), secrets);
    expect(same(form === "an array" ? data : await readAll(data), TEXT)).toBe(true);
    expect(platform.inflate).toHaveBeenCalledTimes(calls);
  });

  test("nothing of a message whose integrity check fails", async () => {
    expect(await codeOf(decrypt(streamOf(flipped(await write("seipd1"), -1)), secrets))).toBeDefined();
    expect(platform.inflate).not.toHaveBeenCalled();
  });

  test("nothing of stored blocks, which Sequoia pads", async () => {
    const body = toChunks(join([1], deflateRawSync(TEXT, { level: 0 }), new Uint8Array(999)));
    expect(same(await collect(decompress(body, true)), TEXT)).toBe(true);
    expect(platform.inflate).not.toHaveBeenCalled();
  });
});
