import { expect, test, vi } from "vitest";
import { generateKey, sign } from "../../src/index.ts";
import { know } from "../support/keyring.ts";
import { encryptedPart, mail, signedPart, textPart } from "../support/mime.ts";
import { bobsGnupg, read, textOf } from "./support.ts";

vi.mock("webextension-polyfill", () => import("../support/worker.ts"));

const gpg = bobsGnupg();

const PLIST = '<?xml version="1.0" encoding="UTF-8"?>\n<plist version="1.0">\n<dict/>\n</plist>\n';
const lf = (text) => text.replaceAll("\r\n", "\n");
const emlx = (text) => `${String(Buffer.byteLength(text)).padEnd(10)}\n${text}${PLIST}`;
const mbox = (...mails) =>
  mails
    .map((text) => `From bob@example.org Thu Jan  1 00:00:00 2026\n${lf(text).replace(/^>*From /gm, ">$&")}\n`)
    .join("");

const FORMS = {
  "as .emlx": (text) => emlx(lf(text)),
  "as .emlx with CR LF put in later": (text) => emlx(lf(text)).replaceAll("\n", "\r\n"),
  "with a blank first line": (text) => `\r\n${text}`,
  "with a byte-order mark and blank lines around it": (text) => `\ufeff \n\n${text}\n\n`,
  "with CR": (text) => text.replaceAll("\r\n", "\r"),
  "with CR CR LF": (text) => text.replaceAll("\r\n", "\r\r\n"),
  "with mixed line ends": (text) => text.replace(/\r\n(.*\r\n)/g, "\n$1"),
  "with no last line end": (text) => text.trimEnd(),
  "in UTF-16 with CR": (text) => Buffer.from(`\ufeff${text.replaceAll("\r\n", "\r")}`, "utf16le"),
  "as an mbox": mbox,
  "with only a separator before it": (text) => `From - Thu Jan  1 00:00:00 2026\r\n${text}`,
};
const TEXT = "Grüße\n\nFrom here on\n>From a quote\nthe end";
const summary = ({ sections }) => sections.map((one) => [textOf(one), one.signatures[0]?.state, one.scope]);

test.each(Object.keys(FORMS))("signed PGP/MIME that is saved %s is good", async (form) => {
  const part = textPart(TEXT);
  const saved = FORMS[form](mail(signedPart(part, await gpg.armored(part, "-b"))));
  expect(summary(await read(saved, "download"))).toEqual([[TEXT, "unverified", undefined]]);
});

test.each([
  ["few headers", "From: Carol <carol@example.org>\nSubject: Hi\n\n"],
  ["a folded From and nothing else", "From: Carol\n <carol@example.org>\n\n"],
  ["a blank first line", "\nFrom: carol@example.org\nMIME-Version: 1.0\n\n"],
  ["300 kB of headers", `From: carol@example.org\n${`X-Note: ${"x".repeat(900)}\n`.repeat(330)}\n`],
])("the signer is compared with the sender in a mail with %s", async (_, head) => {
  for (const block of [await gpg.encrypt("Pay"), await gpg.armored("Pay", "--clearsign")])
    expect(summary(await read(head + block, "saved.txt"))).toEqual([["Pay", "other-address", undefined]]);
});

test.each([
  ["jörg@xn--bcher-kva.example", "unverified"],
  ["jörg@bücher.example".normalize("NFD"), "unverified"],
  ["jörg@bucher.example", "other-address"],
])("a signature by a key for jörg@bücher.example, in a mail from %s, is %s", async (from, state) => {
  const key = await generateKey({ userIds: ["jörg@bücher.example"] });
  await know(key.certificate.armor());
  const block = await sign("Pay", { signWith: [key], mode: "cleartext" });
  expect(summary(await read(`From: ${from}\nSubject: Hi\n\n${block}`))).toEqual([["Pay", state, undefined]]);
});

test("a mail past the limit on headers is refused, and the limit is named", async () => {
  const headers = Array(1200).fill(`X-Note: ${"x".repeat(900)}`);
  expect((await read(mail(textPart(await gpg.encrypt("Hidden")), { headers }))).sections).toMatchObject([
    { bodies: [], problem: { code: "limit", detail: expect.stringContaining("mimeHeaderBytes") } },
  ]);
});

test("each mail of an mbox has its own heading, sender and status", async () => {
  const sealed = encryptedPart(await gpg.encrypt(textPart("Secret")));
  const reading = await read(
    mbox(
      mail(sealed, { subject: "One", headers: ["Date: Thu, 1 Jan 2026 10:00:00 +0100"] }),
      mail(sealed, { subject: "=?utf-8?q?Zw=C3=B6?=", from: "carol@example.org" }),
      mail(textPart(""), { subject: "Empty" }),
    ),
    "Inbox",
  );
  expect(summary(reading)).toEqual([
    ["Secret", "unverified", undefined],
    ["Secret", "other-address", undefined],
    ["", undefined, undefined],
  ]);
  expect(reading.sections.map(({ heading, subject }) => ({ ...heading, inner: subject }))).toEqual([
    { subject: "One", sender: "bob@example.org", date: "2026-01-01T09:00:00.000Z" },
    { subject: "Zwö", sender: "carol@example.org" },
    { subject: "Empty", sender: "bob@example.org" },
  ]);
});

test("the mails of an mbox beyond the hundredth are named as left out", async () => {
  const { sections } = await read(mbox(...Array(103).fill(mail(textPart("Hi")))));
  expect([sections.length, sections[100]?.problem.detail]).toEqual([101, expect.stringMatching(/103 mails.*left out/)]);
});
