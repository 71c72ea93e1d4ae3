import { expect, test } from "vitest";
import { withAnswer, withQuote } from "./draft-text.ts";

test.each([
  ["Yes.", "Yes.\n\nMore"],
  ["Yes.\n\nBob wrote:\n> Hi\n\nAnn", "Yes.\n\nMore\n\nBob wrote:\n> Hi\n\nAnn"],
  ["Yes.\n\nAnn\n\nBob wrote:\n> Hi", "Yes.\n\nMore\n\nAnn\n\nBob wrote:\n> Hi"],
  ["\n\n---- Forwarded ----\nHi", "More\n\n---- Forwarded ----\nHi"],
])("more of the answer goes above the quote and the signature of %j", (text, expected) =>
  expect(withAnswer({ text }, "More", "Ann")).toEqual({ text: expected }),
);

test("text that joins a formatted draft stays text", () => {
  const words = { text: "Yes", html: "<b>Yes</b>" };
  expect(withQuote(words, "> <i>&").html).toBe("<b>Yes</b><div><br></div><div>&gt; &lt;i&gt;&amp;</div>");
  expect(withAnswer(words, "<i>").html).toBe("<div>&lt;i&gt;</div><div><br></div><b>Yes</b>");
});
