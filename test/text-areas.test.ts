import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const UI = new URL("../ui/", import.meta.url);

test("no text area lets the browser write its content to the session file on disk", () => {
  const areas = readdirSync(UI, { recursive: true })
    .filter((file) => file.endsWith(".tsx"))
    .flatMap((file) => readFileSync(new URL(file, UI), "utf8").match(/<textarea.*?\/>/gs) ?? []);
  expect(areas).not.toEqual([]);
  expect(areas.filter((area) => !area.includes('autocomplete="off"'))).toEqual([]);
});
