import { expect, test } from "vitest";
import { commonAudience } from "./audience.ts";

test("an address stays allowed under another spelling, and a similar one does not", () => {
  const allowed = ["a@bücher.example", "b@bücher.example"];
  expect(commonAudience(allowed, undefined, ["a@xn--bcher-kva.example", "b@bucher.example"])).toEqual([allowed[0]]);
});
