import fc from "fast-check";
import { expect, test } from "vitest";
import { prepareForSigning } from "./prepare-cleartext.ts";

test("a long quoted line is wrapped with its marks, and a long address stays whole", () => {
  const address = `https://example.org/${"x".repeat(80)}`;
  expect(prepareForSigning(`> ${"word ".repeat(15)}\nsee ${address} \n\n`, { html: false })).toBe(
    `> ${"word ".repeat(13).trim()}\n> word word\nsee\n${address}`,
  );
});

test("text without spaces is cut between whole characters, and a long link gets no quote mark to break at", () => {
  const family = "👨‍👩‍👧";
  expect(prepareForSigning(`${"語".repeat(68)}${family}`, { html: true })).toBe(`${"語".repeat(68)}\n${family}`);
  expect(
    prepareForSigning("-".repeat(200), { html: true })
      .split("\n")
      .map(({ length }) => length),
  ).toEqual([70, 70, 60]);
  const address = `https://example.org/${"x".repeat(80)}`;
  expect(prepareForSigning(`> see ${address} now`, { html: true })).toBe(`> see\n${address}\n> now`);
});

test("spaces are kept in a plain editor, and collapsed in an HTML one", () => {
  expect(prepareForSigning("  a \u00a0b", { html: false })).toBe("  a  b");
  expect(prepareForSigning("  a \u00a0b", { html: true })).toBe("a b");
});

test("no word is lost, no line is left for the site to wrap, and a second pass changes nothing", () => {
  const pieces = fc.array(fc.constantFrom(" ", " ", "\n", "- ", "Grüße ", "a<b ", "longerword ", "\u00a0"), {
    size: "large",
  });
  const holds = (parts, html) => {
    const prepared = prepareForSigning(parts.join(""), { html });
    expect(prepared.match(/\S+/g)).toEqual(parts.join("").match(/\S+/g));
    expect(prepared.split("\n").filter((line) => line.length > 70 || /\s$/.test(line))).toEqual([]);
    expect(prepareForSigning(prepared, { html })).toBe(prepared);
  };
  fc.assert(fc.property(pieces, fc.boolean(), holds), { seed: 1, numRuns: 100 });
});
