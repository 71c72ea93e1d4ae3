import { expect, test } from "vitest";
import { nameOfContent } from "./file-name.ts";

test.each([
  ["Scan 24.12.2026.gpg", "Scan 24.12.2026.pdf", "Scan 24.12.2026.pdf"],
  ["Scan 24.12.2026 (1).gpg", "scan.pdf", "scan.pdf"],
  ["Dr. Who.pgp", "letter.odt", "letter.odt"],
  ["offer.v2.gpg", "offer.v2.docx", "offer.v2.docx"],
  ["cv.john.smith.gpg", "cv.john.smith.pdf", "cv.john.smith.pdf"],
  ["Attachment2.pgp", "../../.plan\u202efdp.exe", "plan_fdp.exe"],
  ["download", "notes.txt", "notes.txt"],
  [undefined, "notes.txt", "notes.txt"],
])("%s tells no type, so the inner name %s counts", (outer, inner, name) => {
  expect(nameOfContent(outer, inner)).toBe(name);
});

test.each([
  ["report.pdf.gpg", "evil.exe", "report.pdf"],
  ["report.pdf.gpg", "report.pdf.exe", "report.pdf"],
  ["report.pdf (1).GPG", "evil.exe", "report.pdf"],
  ["budget.numbers.asc (2)", "evil.exe", "budget.numbers"],
  ["photos.7z.gpg", "evil.exe", "photos.7z"],
  [".env.gpg", "evil.exe", ".env"],
  [".env.local.gpg", ".env.local", ".env.local"],
])("%s is not renamed by the inner name %s", (outer, inner, name) => {
  expect(nameOfContent(outer, inner)).toBe(name);
});

test.each([
  ["Scan 24.12.2026.gpg", "", "Scan 24.12.2026"],
  ["Accounts (2026).gpg", "", "Accounts (2026)"],
  ["notes.gpg", "_CONSOLE", "notes"],
  ["notes.gpg", "-&12", "notes"],
  ["../.profile.gpg", "", "profile"],
  ["download", "", "download.opened"],
  [undefined, "", "message.txt"],
])("%s has no inner name in '%s', and gives %s", (outer, inner, name) => {
  expect(nameOfContent(outer, inner)).toBe(name);
});
