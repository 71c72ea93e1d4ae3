import fc from "fast-check";
import { expect, test } from "vitest";
import { domainExpression, matchesExpression } from "./trust-regex.ts";

test("an expression matches what JavaScript's own does, in the syntax that they share", () => {
  const { expression } = fc.letrec((tie) => ({
    atom: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom("a", "b", ".", "[ab]", "[^a]", "[a-c]", "\\."),
      tie("expression").map((inner) => `(${inner})`),
    ),
    piece: fc.oneof(
      fc.tuple(tie("atom"), fc.constantFrom("", "*", "+", "?")).map((parts) => parts.join("")),
      fc.constantFrom("^", "$", "a"),
    ),
    branch: fc.array(tie("piece"), { maxLength: 3 }).map((pieces) => pieces.join("")),
    expression: fc.array(tie("branch"), { minLength: 1, maxLength: 2 }).map((branches) => branches.join("|")),
  }));
  const text = fc.string({ unit: fc.constantFrom("a", "B", "c", "."), maxLength: 5 });
  fc.assert(
    fc.property(
      expression,
      text,
      (pattern, subject) =>
        matchesExpression(`^(${pattern})$`, subject) === new RegExp(`^(${pattern})$`, "i").test(subject),
    ),
    { seed: 8, numRuns: 1000 },
  );
});

test.each([
  ["[]a]", "]", true],
  ["[a-]", "-", true],
  ["a{2}", "xa{2}x", true],
  ["\\d", "1", false],
  ["^.$", "😀", true],
  ["(a", "(a", false],
  ["a)", "a)", false],
  ["[a", "[a", false],
  ["*a", "*a", false],
])("RFC 9580 section 8: %s on %s gives %s", (expression, text, expected) => {
  expect(matchesExpression(expression, text)).toBe(expected);
});

test("expressions and user IDs that make a RegExp try every way still get their answer", () => {
  expect(matchesExpression("^(a+)+$", `${"a".repeat(200)}!`)).toBe(false);
  expect(matchesExpression(domainExpression("example.org"), `${"<".repeat(20_000)}a@example.org>`)).toBe(true);
});
