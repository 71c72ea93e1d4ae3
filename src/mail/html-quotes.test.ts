import { expect, test } from "vitest";
import { linesAsHtml } from "../protocol/model/draft-text.ts";
import { withQuoteBlocks } from "./html-quotes.ts";
import { saysTheSame } from "./partitioned.ts";

const TEXT = "Yes: 2 > 1\n\nBob wrote:\n> At nine?\n>\n>> When <now>?\n> > Soon\n> Bob\nBye";

test("quoted lines become nested quotes, and a mark inside a line stays", () =>
  expect(withQuoteBlocks(linesAsHtml(TEXT))).toBe(
    "<div>Yes: 2 &gt; 1</div><div><br></div><div>Bob wrote:</div>" +
      '<blockquote type="cite"><div>At nine?</div><div><br></div>' +
      '<blockquote type="cite"><div>When &lt;now&gt;?</div><div>Soon</div></blockquote>' +
      "<div>Bob</div></blockquote><div>Bye</div>",
  ));

test("the result still says the same as the plain text", () =>
  expect(saysTheSame(TEXT, withQuoteBlocks(linesAsHtml(TEXT)))).toBe(true));

test("formatting inside a quoted line is kept", () =>
  expect(withQuoteBlocks("<div>&gt; a <b>b</b></div>")).toBe(
    '<blockquote type="cite"><div>a <b>b</b></div></blockquote>',
  ));
