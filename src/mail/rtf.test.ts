import { expect, test } from "vitest";
import { decompressRtf } from "./rtf.ts";

test("the example of MS-OXRTFCP section 3.1.1 is decompressed", () => {
  const hex = "2d0000002b0000004c5a4675f1c5c7a703000a007263706731323542320af32068656c090020627705b06c647d0a800fa0";
  expect(String(Buffer.from(decompressRtf(Buffer.from(hex, "hex"))))).toBe(
    "{\\rtf1\\ansi\\ansicpg1252\\pard hello world}\r\n",
  );
});
