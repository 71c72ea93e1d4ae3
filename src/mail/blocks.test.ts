import { expect, test } from "vitest";
import { findBlocks } from "./blocks.ts";

const DATA = `${"hQEMA".padEnd(64, "x")}\n`.repeat(3);
const block = (label) => `-----BEGIN PGP ${label}-----\n\n${DATA}-----END PGP ${label}-----`;
const found = (text) => findBlocks(text).map(({ start, end, ...rest }) => ({ ...rest, text: text.slice(start, end) }));

test("blocks are found among other text, and secret keys are not", () => {
  expect(found(`Hi\n${block("MESSAGE")}\nand\n${block("PUBLIC KEY BLOCK")}\n${block("PRIVATE KEY BLOCK")}`)).toEqual([
    { kind: "message", complete: true, quoted: false, text: block("MESSAGE") },
    { kind: "key", complete: true, quoted: false, text: block("PUBLIC KEY BLOCK") },
  ]);
});

test("armor that signed text encloses is part of that text", () => {
  const inner = `${block("MESSAGE")}\n${block("SIGNATURE")}`.replace(/^-/gm, "- -");
  const signed = `-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA256\n\n${inner}\n${block("SIGNATURE")}`;
  expect(found(signed)).toMatchObject([{ kind: "signed", text: signed }]);
});

test("a cut block ends with its data, and a preview in a list is no block", () => {
  const cut = `-----BEGIN PGP MESSAGE-----\n\n${DATA}abc`;
  expect(found(`${cut}\n[Message clipped] View entire message`)).toMatchObject([{ complete: false, text: cut }]);
  const previews = ["MESSAGE----- hQEMA", "SIGNED MESSAGE----- Hash: SHA256 Hi"].map(
    (rest) => `Bob\n-----BEGIN PGP ${rest}${"x".repeat(60)}\n10:42\n`,
  );
  expect(found(previews.join("") + block("MESSAGE"))).toMatchObject([{ text: block("MESSAGE") }]);
});
