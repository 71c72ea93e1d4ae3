import { expect, test } from "vitest";
import { replySubject, startingText, withRealSubject } from "./reply-text.ts";

const armor = (label) => `-----BEGIN PGP ${label}-----\n\n${"A".repeat(64)}\n-----END PGP ${label}-----`;
const [MESSAGE, KEY] = [armor("MESSAGE"), armor("PUBLIC KEY BLOCK")];
const SIGNED = `-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA256\n\nHello\n- - one\n> - two\n${armor("SIGNATURE")}`;
const marked = (text) => text.replace(/^/gm, "> ");

test.each([
  ["an address at the end", "Yours,\nAnn <ann@example.org>"],
  ["a key that the user pasted", `Here is Carol's key:\n${KEY}`],
  ["room that the site left", "\n\n-- \nAnn"],
])("typed text stays whole: %s", (_, text) => expect(startingText(text)).toBe(text));

test("signed text loses its frame and its escapes, quoted or not, and an invitation its key", () => {
  expect(startingText(`${SIGNED}\n${KEY}\n`)).toBe("Hello\n- one\n> - two");
  expect(startingText(`Bob wrote:\n${marked(`${SIGNED}\n\n${KEY}`)}`)).toBe(
    "\n\nBob wrote:\n> Hello\n> - one\n> > - two",
  );
  expect(startingText(SIGNED.replace("SHA256\n\n", "SHA256\n"))).toMatch(/^Hello/);
});

test("a quote takes the place of the first encrypted block, or goes at the end, with room above it", () => {
  expect(startingText(`Bob wrote:\n${marked(MESSAGE)}\n\n-- \nAnn`, "> Hi")).toBe("\n\nBob wrote:\n> Hi\n\n-- \nAnn");
  expect(startingText("Bob wrote:\n> \n", "> Hi")).toBe("\n\nBob wrote:\n> Hi");
  expect(startingText(`${MESSAGE}\n${MESSAGE}`, "> Hi")).toBe("\n\n> Hi");
  expect(startingText(`Bob wrote:\n${marked(MESSAGE)}`)).toBe("Bob wrote:");
});

test.each([
  ["below", "Bob wrote:\n> \n\n-- \nAnn", "Ann", "\n\nBob wrote:\n> Hi\n\n-- \nAnn"],
  ["below, unknown", "Bob wrote:\n\n--\nAnn", "", "\n\nBob wrote:\n> Hi\n\n-- \nAnn"],
  ["below, without a separator", "Bob wrote:\n\nAnn\nMill", "Ann\r\nMill", "\n\nBob wrote:\n> Hi\n\nAnn\nMill"],
  ["above", "\n\n---\nAnn\n\nBob wrote:", "---\nAnn", "\n\n---\nAnn\n\nBob wrote:\n> Hi"],
  ["above, unknown", "\n\n-- \nAnn\n\nBob wrote:\n", "", "\n\n-- \nAnn\n\nBob wrote:\n> Hi"],
  ["alone", "\nAnn", "Ann", "\n\nAnn\n\n> Hi"],
])("a signature stays outside the quote: %s", (_, text, signature, expected) =>
  expect(startingText(text, "> Hi", { signature, isAnswer: true })).toBe(expected),
);

test("a signature inside signed text leaves no armor behind", () => {
  const signed = SIGNED.replace("- - one", "- -- \nAnn");
  expect(startingText(signed, "", { signature: "Ann" })).toBe("Hello\n-- \nAnn\n> - two");
});

test("the real subject takes the place of any cover, in the subject and in a forward's header", () => {
  expect(replySubject("Fwd: Encrypted", "Plan", "Encrypted")).toBe("Fwd: Plan");
  expect(withRealSubject("Betreff: Encrypted\nVon: Bob", "Encrypted", "$& Plan")).toBe("Betreff: $& Plan\nVon: Bob");
});

test.each([
  ["Re: [...]", "Plan", "Re: Plan"],
  ["AW: ...", "AW: Plan", "AW: Plan"],
  ["Re: Chosen by hand", "Plan", ""],
  ["Re: [...]", undefined, ""],
])("under %j, the true subject %j gives %j", (outer, inner, expected) =>
  expect(replySubject(outer, inner)).toBe(expected),
);
