import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { renderTable } from "./table.ts";

test("docs/compatibility.md shows the table that the peers are tested by", () => {
  const page = readFileSync(new URL("../../docs/compatibility.md", import.meta.url), "utf8");
  // The formatter pads the cells.
  const unpadded = page.replace(/ +/g, " ").replace(/-{3,}/g, "---");
  expect(unpadded.slice(unpadded.indexOf("| Keys that the peer makes"), unpadded.indexOf("\n¹"))).toBe(renderTable());
});
