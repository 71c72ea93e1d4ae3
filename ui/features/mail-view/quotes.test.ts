import fc from "fast-check";
import { JSDOM } from "jsdom";
import { expect, test, vi } from "vitest";
import { parseQuotes, splitTrailingQuote, trailingQuoteIn } from "./quotes.ts";
import { stretchesOf } from "./split-long-text.ts";

test("quote marks become nesting, with or without blanks between them", () => {
  expect(parseQuotes("a\n> b\n>\n> > c\n>> d\n> e\nf > g")).toEqual([
    "a\n",
    ["> b\n>\n", ["> > c\n>> d\n"], "> e\n"],
    "f > g",
  ]);
});

test.each([
  ["Yes.\n\nOn 1 May, Bob wrote:\n> Lunch?", "\nOn 1 May, Bob wrote:\n> Lunch?"],
  ["Hi\nNever do what Bob wrote:\n> Pay", "> Pay"],
  ["Ja.\nAm 1.2.26 schrieb Bob:\n\n> Essen?\n\n> Heute", "Am 1.2.26 schrieb Bob:\n\n> Essen?\n\n> Heute"],
  ["Oui.\nLe 1 mai, Bob a écrit\u00a0:\n> Midi ?\n-- \nAlice", "Le 1 mai, Bob a écrit\u00a0:\n> Midi ?\n"],
  ["Hi\nDo not pay these 40:\n> Pay 40", "> Pay 40"],
  ["> One?\nYes.\n> Two?", "> Two?"],
  ["> Lunch?\nYes.", undefined],
  ["> Only a quote", undefined],
  ["We need\n>100 chairs", undefined],
  ["Bob wrote:\n> Only a quote", undefined],
  ["No quote\n-- \nAlice", undefined],
])("of %j, the fold has %j", (text, quote) => {
  expect(splitTrailingQuote(text)?.quote).toBe(quote);
});

test("a fold loses nothing, leaves words in view, and holds only quoted lines and their attribution", () => {
  const line = fc.constantFrom("", " ", ">", "> a", ">> b", "own", "own:", "Bob wrote:", "-- ", "--");
  const holds = (lines) => {
    const text = lines.join("\n").trim();
    const { before, quote, after } = splitTrailingQuote(text) ?? { before: text, quote: "", after: "" };
    expect(before + quote + after).toBe(text);
    expect(quote).not.toMatch(/own|--/);
    expect(!!before.trim()).toBe(!!text);
  };
  fc.assert(fc.property(fc.array(line, { maxLength: 9 }), holds), { seed: 17, numRuns: 500 });
});

test.each([
  [
    "Thunderbird",
    "<p>Yes</p><div>Bob wrote:<br></div><blockquote>Q</blockquote><pre class=moz-signature>A</pre>",
    "Bob wrote:Q",
  ],
  [
    "Gmail",
    "<div>Yes</div><br><div class=gmail_quote><div>Bob wrote:</div><blockquote>Q<blockquote>R</div>",
    "Bob wrote:QR",
  ],
  ["Outlook", "<div>Yes</div><hr><div id=divRplyFwdMsg>From</div><div>Q</div>", "FromQ"],
  ["an answer in the attribution's element", "Hi<div>Yes<br>Bob wrote:</div><blockquote>Q</blockquote>", "Q"],
  ["an answer below", "<p>Hi</p><div class=gmail_quote><blockquote>Q</blockquote>Yes</div>", ""],
  ["a picture below", "<p>Hi</p><blockquote>Q</blockquote><p><img></p>", ""],
  ["nothing but a quote", "<style>p{}</style><div>Bob wrote:</div><blockquote>Q</blockquote>", ""],
])("HTML: %s", (_, html, folded) => {
  const { document, Element } = new JSDOM(html).window;
  vi.stubGlobal("Element", Element);
  expect(
    trailingQuoteIn(document.documentElement)
      .map(({ textContent }) => textContent)
      .join(""),
  ).toBe(folded);
});

test.each([
  ["lines", "Some words\n", /\n$/],
  ["one line", "word ", / $/],
  ["one word", "a😀", /[a😀]$/u],
])("a long text of %s is cut into stretches that add up to it", (_, unit, ending) => {
  const text = unit.repeat(100_000);
  const stretches = stretchesOf(text);
  expect(stretches.join("") === text).toBe(true);
  expect(stretches.filter((one) => one.length > 65_536 || !ending.test(one) || !one.isWellFormed())).toEqual([]);
});
