import fc from "fast-check";
import { expect, test } from "vitest";
import { matchingLine } from "./matching-line.ts";
import { parseQuery } from "./query.ts";
import { buildSegment, matchingRows, rowOf, searchSegment } from "./segment.ts";

const mailWith = (text, more = {}) => ({
  subject: "Minutes",
  from: { name: "Zoë Brandt", address: "zoe@example.org" },
  to: [{ name: "Ada", address: "ada@example.net" }],
  date: 0,
  parts: [{ status: {}, text, files: ["Q3_budget.final.pdf"] }],
  ...more,
});

test.each([
  ["The quarterly report", "quart", true],
  ["The quarterly report", "arterly", false],
  ["The quarterly report", "REPORT the", true],
  ["The quarterly report", "report missing", false],
  ["Grüße aus Köln", "gruSSe koln", true],
  ["Cafe\u0301 creme", "café crème", true],
  ["Łódź, İstanbul, Ærø", "lodz istanbul aero", true],
  ["ΟΔΟΣ Ёлка", "οδός елка", true],
  ["Donau\u00addampfer", "donaudampfer", true],
  ["我们明天在北京开会", "北京", true],
  ["我们明天在北京开会", "京北", false],
  ["来週の会\n議は東京です", "会議 東京", true],
  ["新しいiPhoneのｶﾞｲﾄﾞ", "iphone ガイド", true],
  ["かぎ", "かき", false],
  ["서울에서 만나요", "서울", true],
  ["ประชุมวันจันทร์", "วันจันทร์", true],
  ["a red\n> fox ran", '"red fox"', true],
  ["a fox, red", '"red fox"', false],
  ["red foxes", '"red fox"', false],
  ["red foxes", '"red fox', true],
  ["a fox, red", "„red fox“", false],
  ["", '"minutes zoe"', false],
  ["", "budget pdf", true],
  ["", "ada@example.net", true],
  ["", "from:zoe@example.org", true],
  ["", 'From: "zoe brandt" min', true],
  ["Ada wrote", "from:ada", false],
  ["__proto__ constructor", "constructor proto", true],
])("%j searched for %j: %s", async (text, query, isFound) => {
  const segment = await buildSegment([rowOf("one", mailWith(text))]);
  expect(searchSegment(segment, parseQuery(query)).length).toBe(Number(isFound));
});

test("a word that every mail has is found, though its group is not stored", async () => {
  const rows = Array.from({ length: 200 }, (_, i) => rowOf(String(i), mailWith(`plan plans planet n${i}x`)));
  const segment = await buildSegment(rows);
  expect(segment.groups).toContainEqual(["pla", null]);
  expect(["p", "planet", "plans n7x"].map((query) => searchSegment(segment, parseQuery(query)).length)).toEqual([
    200, 200, 1,
  ]);
});

test("a stored segment finds exactly what reading every mail finds", async () => {
  const words = fc.array(fc.string({ unit: fc.constantFrom(..."abÉ東𠮷"), minLength: 1, maxLength: 5 }), {
    maxLength: 8,
  });
  const property = fc.asyncProperty(fc.array(words, { maxLength: 30 }), words, async (texts, asked) => {
    const rows = texts.map((text, i) => rowOf(String(i), mailWith(text.join(" "))));
    const segment = JSON.parse(JSON.stringify(await buildSegment(rows)));
    const terms = parseQuery(asked.slice(0, 2).join(" "));
    const ids = (found) => found.map(({ id }) => id).sort();
    expect(ids(searchSegment(segment, terms))).toEqual(ids(matchingRows(rows, terms)));
  });
  await fc.assert(property, { seed: 17, numRuns: 100 });
});

test.each([
  ["Hello\nthe fox\nthe red Füxin ran\nBye", "fux red", ["the ", "red", " ", "Füxin", " ran"]],
  ["明天在北京开会", "北京", ["明天在", "北京", "开会"]],
  ["\nHello\nBye", "minutes", ["Hello"]],
  ["Hello", "budget", ["Q3_", "budget", ".final.pdf"]],
  [`${"word ".repeat(50)}needle`, "needle", [`…${"word ".repeat(5)}`, "needle", ""]],
])("the line of %j for %j", (text, query, line) => {
  expect(matchingLine(mailWith(text), parseQuery(query)).line).toEqual(line);
});
