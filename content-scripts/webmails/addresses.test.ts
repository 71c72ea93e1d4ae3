import { expect, test } from "vitest";
import { addressesIn } from "./addresses.ts";

test.each([
  ["Bob@Example.ORG; carol@example.org,", ["Bob@Example.ORG", "carol@example.org"]],
  ['"Doe, Jo" <jo@example.org>', ["jo@example.org"]],
  ['"bob@example.org" <eve@example.org>', ["eve@example.org"]],
  ['"Jo \\" eve@example.org, \\"" <jo@example.org>', ["jo@example.org"]],
  ["Team:bob@example.org, carol@example.org;", ["bob@example.org", "carol@example.org"]],
  ["Sales team, car", ["Sales team", "car"]],
])("the recipients in %s", (list, expected) => expect(addressesIn(list)).toEqual(expected));
