import { expect, test, vi } from "vitest";
import { followRoundcube } from "./api-caller.ts";

const [BOB, OWN] = ["bob@example.org", "alice@work.example"];

test.each([
  [["savedraft"], "draft"],
  [["send"], { addresses: [BOB] }],
  [["savedraft", "send"], { addresses: [BOB] }],
  [["send", "savedraft"], { addresses: [BOB] }],
  [[], { addresses: [BOB, OWN] }],
])("after the commands %j, encrypt is for %j, and only once", (commands, expected) => {
  const listeners = new Map();
  const env = { identities: { 1: { email: OWN } } };
  vi.stubGlobal("window", { rcmail: { env, addEventListener: (type, listener) => listeners.set(type, listener) } });
  const purposeOf = followRoundcube();
  for (const name of commands) listeners.get(`before${name}`)();
  expect(purposeOf([BOB, OWN])).toEqual(expected);
  expect(purposeOf([BOB])).toEqual({ addresses: [BOB] });
});
