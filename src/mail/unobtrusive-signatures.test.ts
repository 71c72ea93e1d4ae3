import { afterAll, beforeAll, expect, test } from "vitest";
import { gnupg } from "../../test/support/gnupg.ts";
import { entity, mail, multipart, textPart } from "../../test/support/mime.ts";
import { Certificate } from "../index.ts";
import { openMail } from "./open.ts";

const CONTENT = entity(
  ["From: Bob <bob@example.org>", "Subject: Inner", 'Content-Type: text/plain; charset=utf-8; hp="clear"'],
  "Grüße\n",
);
const gpg = gnupg();
afterAll(() => gpg.close());
const keys = { signers: [] };
let sig = "";
beforeAll(async () => {
  keys.signers = await Certificate.parseAll(await gpg.exportPublic(await gpg.generate("bob@example.org")));
  const { stdout } = await gpg.run(["--detach-sign"], { input: CONTENT });
  sig = `Sig: t=p; b=${Buffer.from(stdout)
    .toString("base64")
    .replace(/.{60}(?=.)/g, "$&\r\n ")}\r\n`;
});

const wrapped = (...parts) => mail(multipart("mixed", parts));
const open = (raw) => openMail(new Uint8Array(Buffer.from(raw)), keys);
const verdicts = async (raw) => (await open(raw)).parts.flatMap((part) => part.signatures.map(({ status }) => status));

test("a signature that GnuPG made over the rest of the part is valid, and protects the subject", async () => {
  expect(await open(wrapped(sig + CONTENT))).toMatchObject({
    isPgpMime: true,
    parts: [{ subject: "Inner", bodies: [{ text: "Grüße\n" }], signatures: [{ status: "valid" }] }],
  });
});

test.each([
  ["has no last line break", () => wrapped(sig + CONTENT.trimEnd()), ["valid"]],
  ["has gained empty lines at its end", () => wrapped(`${sig + CONTENT}\r\n\r\n`), ["valid"]],
  ["has LF line ends", () => wrapped(sig + CONTENT).replaceAll("\r", ""), ["valid"]],
  ["has another kind of signature too", () => wrapped(`Sig: t=c; b=AAAA\r\n${sig}${CONTENT}`), ["valid"]],
  ["is attached", () => mail(entity("Content-Type: message/rfc822", wrapped(sig + CONTENT))), ["valid"]],
  ["has another text", () => wrapped(sig + CONTENT.replace("Grüße", "Pay")), ["bad"]],
  ["has another subject", () => wrapped(sig + CONTENT.replace("Inner", "Pay")), ["bad"]],
  ["has a damaged signature", () => wrapped(`Sig: t=p; b=?\r\n${CONTENT}`), ["unreadable"]],
  ["has a header before the signature", () => wrapped(`Content-Language: de\r\n${sig}${CONTENT}`), []],
  ["has a second part", () => wrapped(sig + CONTENT, textPart("Pay")), []],
  ["is nested", () => wrapped(multipart("mixed", [sig + CONTENT])), []],
  ["is cut short", () => wrapped(sig + CONTENT).replace(/--\S+--\r\n$/, ""), []],
])("a mail that %s", async (_, make, expected) => {
  expect(await verdicts(make())).toEqual(expected);
});
