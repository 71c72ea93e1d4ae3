import { expect, test } from "vitest";
import { mayBeOpenPgp, nameAtEndOf, nameIn, readIfOpenPgp } from "./downloads.ts";

test.each([
  ['attachment; filename="encrypted.asc"', "encrypted.asc"],
  ["attachment;FILENAME=msg.asc; size=3", "msg.asc"],
  ['attachment; filename="a;b \\"c\\".gpg"', 'a;b "c".gpg'],
  [`attachment; filename="M_rz.pgp"; filename*=UTF-8''M%C3%A4rz.pgp`, "März.pgp"],
  ['inline; filename="100%.asc"', "100%.asc"],
  ["attachment", ""],
])("the name in %s", (header, name) => expect(nameIn(header)).toBe(name));

test("only a web address ends in a name", () => {
  expect(["https://a.example/x/a%20b.asc?y=z/1", "blob:https://a.example/1"].map(nameAtEndOf)).toEqual(["a b.asc", ""]);
});

test.each([
  ["encrypted.ASC", "text/plain", true],
  ["Hello.eml", "", true],
  ["ATT00001", "application/octet-stream", true],
  ["ATT00002.bin", "application/octet-stream", true],
  ["noname", "", true],
  ["view.php", "application/pgp-encrypted", true],
  ["ATT00001.jpg", "application/octet-stream", false],
  ["firmware.bin", "application/octet-stream", false],
  ["report.pdf", "application/octet-stream", false],
  ["", "application/json", false],
  ["photo", "image/png", false],
])("%s as %s is worth a request: %s", (name, type, expected) => expect(mayBeOpenPgp(name, type)).toBe(expected));

const ARMOR = `-----BEGIN PGP MESSAGE-----\n\n${"A".repeat(9000)}`;

test.each([
  ["armor after a byte order mark", Buffer.from(`\ufeff${ARMOR}`), true],
  ["armor in UTF-16", Buffer.from(`\ufeff${ARMOR}`, "utf16le"), true],
  ["a binary message", Buffer.from([0x85, 1, 12, 3]), true],
  ["a mail after a blank line", Buffer.from("\r\nFrom: a@example.org\r\nTo: b@example.org\r\n"), true],
  ["a PDF", Buffer.from("%PDF-1.7"), false],
  ["a PNG", Buffer.from([0x89, 0x50, 0x4e, 0x47]), false],
  ["PGP/MIME's version part", Buffer.from("Version: 1\r\n"), false],
])("without a name, %s is read whole: %s", async (_, bytes, expected) => {
  expect((await readIfOpenPgp(new Response(bytes), "noname"))?.size).toBe(expected ? bytes.length : undefined);
});
