import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "../scripts/lib/run.js";
import * as library from "../src/index.ts";
import * as packets from "../src/packets.ts";
import { execute, scratch } from "./support/process.ts";

test("npm run docs ends without a warning, and lists every export", async () => {
  const work = scratch();
  onTestFinished(work.remove);
  const args = ["--out", work.path("api"), "--json", work.path("api.json"), "--logLevel", "Warn"];
  const { status, text, stderr } = await execute(process.execPath, [join(ROOT, "scripts/docs.js"), ...args]);
  expect({ status, output: text + stderr }).toEqual({ status: 0, output: "" });

  const { children } = JSON.parse(readFileSync(work.path("api.json"), "utf8"));
  for (const [entry, exports] of Object.entries({ sealwax: library, "sealwax/packets": packets })) {
    const listed = children.find(({ name }) => name === entry).children.map(({ name }) => name);
    expect(listed).toEqual(expect.arrayContaining(Object.keys(exports)));
  }
  expect(readFileSync(work.path("api/functions/sealwax.decrypt.html"), "utf8")).toContain("Opens an encrypted message");
});
