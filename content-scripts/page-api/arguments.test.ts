import { expect, test } from "vitest";
import { addresses, editorOptions, keyName, message, publicKey, sender } from "./arguments.ts";
import { MAX_CALL } from "./messages.ts";

const armor = (label) => `-----BEGIN PGP ${label}-----\n\nAAAA\n-----END PGP ${label}-----`;
const MESSAGE = armor("MESSAGE");

test("an option that is empty or null is absent, and Mailvelope's default holds", () => {
  expect(editorOptions({ quota: null, armoredDraft: "", quotedMail: "", predefinedText: null })).toEqual({
    quota: 20_480 * 1024,
    predefinedText: "",
    quotedMailIndent: true,
    quotedMailHeader: "",
    keepAttachments: false,
  });
  expect(addresses(["a@example.org", null, "a@example.org"])).toEqual(["a@example.org"]);
});

test("a sender's name does not count, even if it looks like an address", () =>
  expect(sender({ senderAddress: '"carol@example.org" <Bob@example.org>' })).toBe("bob@example.org"));

test.each([
  ["addresses that are no list", () => addresses("a@example.org"), "TYPE_MISMATCH"],
  ["an address that is no string", () => addresses([{}]), "TYPE_MISMATCH"],
  ["too many addresses", () => addresses(Array(501).fill("a@example.org")), "LIMIT_EXCEEDED"],
  ["too long an address", () => addresses(["a".repeat(321)]), "LIMIT_EXCEEDED"],
  ["too long a message", () => message("It", MESSAGE.padEnd(MAX_CALL + 1)), "LIMIT_EXCEEDED"],
  ["a key as a message", () => message("It", armor("PUBLIC KEY BLOCK")), "WRONG_ARMORED_TYPE"],
  ["a secret key", () => publicKey(armor("PRIVATE KEY BLOCK")), "WRONG_ARMORED_TYPE"],
  ["a key with no name", () => keyName({}), "INVALID_OPTIONS"],
  ["a sender that is no string", () => sender({ senderAddress: 7 }), "TYPE_MISMATCH"],
  ["options that are no object", () => editorOptions("all"), "TYPE_MISMATCH"],
  ["a flag that is no boolean", () => editorOptions({ signMsg: "yes" }), "TYPE_MISMATCH"],
  ["a quota below zero", () => editorOptions({ quota: -1 }), "INVALID_OPTIONS"],
  ["plain text to quote", () => editorOptions({ quotedMail: "Hello" }), "WRONG_ARMORED_TYPE"],
  ["a draft beside a quote", () => editorOptions({ armoredDraft: MESSAGE, quotedMail: MESSAGE }), "INVALID_OPTIONS"],
])("%s is refused", (_, call, code) => expect(call).toThrow(expect.objectContaining({ code })));
