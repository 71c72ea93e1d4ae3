import { readdirSync, readFileSync, readlinkSync, truncateSync, writeFileSync } from "node:fs";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { same } from "../../test/interop/support/helpers.ts";
import { scratch } from "../../test/support/process.ts";
import { collect } from "../openpgp/chunks.ts";
import { createSpool } from "./spool.ts";

const SECRET = "nobody may read this";
const CHUNKS = Array.from({ length: 20 }, (_, i) => new Uint8Array(Buffer.alloc(1 << 20, `${SECRET} ${i}`)));
const WHOLE = Buffer.concat(CHUNKS);
let folder: ReturnType<typeof scratch>;

beforeEach(() => {
  folder = scratch();
  vi.stubEnv("TMPDIR", folder.folder);
});
afterEach(() => {
  vi.unstubAllEnvs();
  folder.remove();
});

function filled() {
  const spool = createSpool();
  for (const chunk of CHUNKS) spool.add(chunk);
  return spool;
}

test("without a folder for temporary files, all is held in memory", async () => {
  vi.stubEnv("TMPDIR", folder.path("missing"));
  expect(same(await collect(filled().drain()), WHOLE)).toBe(true);
});

describe.runIf(process.platform === "linux")("the temporary file", () => {
  const openFiles = () =>
    readdirSync("/proc/self/fd")
      .map((name) => `/proc/self/fd/${name}`)
      .filter((path) => {
        try {
          return readlinkSync(path).startsWith(folder.folder);
        } catch {
          // The listing includes the descriptor that it was read with.
          return false;
        }
      });

  test("has no name, holds no plaintext, and is gone once it has been read", async () => {
    const spool = filled();
    const stored = readFileSync(openFiles()[0]);
    expect([readdirSync(folder.folder), stored.length, stored.includes(SECRET)]).toEqual([[], 4 << 20, false]);
    expect(same(await collect(spool.drain()), WHOLE)).toBe(true);
    expect(openFiles()).toEqual([]);
  });

  test.each([
    ["changed", (path) => writeFileSync(path, "other bytes", { flag: "r+" })],
    ["cut short", (path) => truncateSync(path, 100)],
  ])("is not believed if it was %s", async (_, damage) => {
    const spool = filled();
    damage(openFiles()[0]);
    await expect(collect(spool.drain())).rejects.toThrow(/cannot be read back/);
  });
});
