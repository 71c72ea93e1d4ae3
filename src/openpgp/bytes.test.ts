import { expect, test } from "vitest";
import { decodeText, Reader, uint } from "./bytes.ts";

test("text that is not UTF-8 is read as Windows-1252, its own letters included", () => {
  expect(decodeText(Uint8Array.of(0xf6, 0x80, 0x8a, 0x93, 0x94, 0x9f))).toBe("ö€Š“”Ÿ");
  expect(decodeText(Uint8Array.of(0xc3, 0xb6))).toBe("ö");
});

test("a number that does not fit its field is refused, not cut", () => {
  expect(uint(2 ** 32 - 1, 4)).toEqual(Uint8Array.of(255, 255, 255, 255));
  for (const value of [2 ** 32, -1, 0.5, Number.NaN]) expect(() => uint(value, 4)).toThrow(/does not fit/);
});

test("a declared length beyond the data is refused", () => {
  expect(() => new Reader(Uint8Array.of(255, 255, 255, 255, 1)).sized(4)).toThrow(/cut short/);
});
