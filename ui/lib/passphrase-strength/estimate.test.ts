import { expect, test } from "vitest";
import { rate, suggest } from "./estimate.ts";

test.each([
  ["P@ssw0rd123!", "weak"],
  ["qwertyuiopasdfghjkl", "weak"],
  ["aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa", "weak"],
  ["Donaudampfschiff", "weak"],
  ["Augusta Lovelace1815", "weak"],
  ["tundra gravy mural", "fair"],
  ["coerce alibi whole crummiest bunkbed porthole", "strong"],
  ["k7#Vq2!xZp9@Lw4$Rb8n", "strong"],
])("%s is %s", (passphrase, strength) => {
  expect(rate(passphrase, ["Augusta Lovelace", "lovelace1815@example.org"])).toBe(strength);
});

test("a suggestion is six words that any keyboard has, drawn from a long list", () => {
  const suggestions = Array.from({ length: 200 }, suggest);
  for (const words of suggestions) expect(words).toMatch(/^[a-z]+( [a-z]+){5}$/);
  // 1,200 draws from 7,776 words give 1,112 different ones on average, give or take 9.
  expect(new Set(suggestions.join(" ").split(" ")).size).toBeGreaterThan(1000);
});
