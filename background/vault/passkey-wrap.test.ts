import { expect, test } from "vitest";
import { publicKeyOf, unwrap, wrap } from "./passkey-wrap.ts";
import stored from "./passkey-wrap.version-1.json" with { type: "json" };

test("a passphrase that an earlier release has wrapped still opens", async () => {
  expect(await unwrap(stored.prfOutput, stored.wrapped)).toBe("correct horse Bättery staple");
});

test("a passphrase comes back exactly, and its record does not tell its length", async () => {
  const passphrases = ["a", ' "spaced"\u0000 🦭 ', "long ".repeat(40)];
  const wrapped = await Promise.all(passphrases.map((one) => wrap(publicKeyOf(stored.prfOutput), one)));
  expect(await Promise.all(wrapped.map((one) => unwrap(stored.prfOutput, one)))).toEqual(passphrases);
  expect(new Set(wrapped.map(({ sealed }) => sealed.length)).size).toBe(1);
});
