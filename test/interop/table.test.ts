import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { renderTable } from "./table.ts";

test("docs/compatibility.md shows the table that the peers are tested by", () => {
  const page = readFileSync(new URL("../../docs/compatibility.md", import.meta.url), "utf8");
  expect(page.slice(page.indexOf("| Keys that the peer makes"), page.indexOf("\n¹"))).toBe(renderTable());
});
