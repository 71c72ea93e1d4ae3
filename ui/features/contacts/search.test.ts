import { expect, test } from "vitest";
import { searchOver } from "./search.ts";

const search = searchOver([
  { name: "Dörte Müller", addresses: ["dm@example.org", "doerte@work.example"], fingerprint: "ADA1".repeat(10) },
  { name: "Ada (a+b)", addresses: ["ada@example.org"], fingerprint: "0123456789ABCDEF0123456789ABCDEF76543210" },
]);

test.each([
  ["  ", "DA"],
  ["MULLER dorte", "D"],
  ["Dörte".normalize("NFD"), "D"],
  ["@work", "D"],
  ['"Dörte Müller" <dm@example.org>', "D"],
  ["ada", "A"],
  ["(a+b", "A"],
  ["0xcdef76543210", "A"],
  ["CDEF 7654\u00a03210", "A"],
  ["ada work", ""],
])("searching for %j", (query, initials) => {
  expect(search(query).map(({ name }) => name[0])).toEqual([...initials]);
});
