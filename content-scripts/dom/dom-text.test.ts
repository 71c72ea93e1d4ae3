// @vitest-environment jsdom
import { expect, test } from "vitest";
import { flatten, OURS } from "./dom-text.ts";

function page(html: string): HTMLElement {
  document.body.innerHTML = html;
  return document.body;
}

test.each([
  ["a line break ends a line", "one<br>two<br><br>three", "one\ntwo\n\nthree"],
  ["nested blocks end a line once", "<div><p>one</p></div><div>two</div>", "one\ntwo\n"],
  ["a block with only a line break is an empty line", "<div>one</div><div><br></div><div>two</div>", "one\n\ntwo\n"],
  ["links and break points split no word", 'wV4D<wbr>ab<a href="https://example.org">cd</a>', "wV4Dabcd"],
  ["hidden text counts", 'one <span style="display:none">two</span>', "one two"],
  ["scripts, styles and fields do not count", "a<script>b</script><style>p{}</style><textarea>d</textarea>e", "ae"],
  ["what Sealwax has covered does not count", `a<span ${OURS}="original">b</span>c`, "ac"],
  [
    "a quote gets its marks back",
    "<blockquote>one<br><br><blockquote>two</blockquote></blockquote>",
    "> one\n> \n> > two\n",
  ],
  ["preformatted text keeps its blanks", '<div style="white-space:pre">  one \n\n\ttwo</div>', "  one \n\n\ttwo\n"],
  ["the source's line breaks and indents stay", "one  two\n\tthree", "one  two\n\tthree"],
  ["a line of tabs is a line", "<div>one</div><div>\t</div><div>two</div>", "one\n\ntwo\n"],
])("in a mail, %s", (_, html, text) => expect(flatten(page(html)).text).toBe(text));

test("in an editor, white space collapses as the browser shows it", () => {
  expect(flatten(page("<div>  one  two\n\tthree </div>"), { inEditor: true }).text).toBe("one two three\n");
});

test("an editor inside a page is left out", () => {
  const body = page("<p>read</p><p>typed</p>");
  // jsdom does not compute this property.
  Object.assign(body.lastElementChild, { isContentEditable: true });
  expect(flatten(body).text).toBe("read\n");
  expect(flatten(body.lastElementChild, { inEditor: true }).text).toBe("typed\n");
});

test("the elements named as exceptions are left out", () => {
  const body = page("<p>one</p><p>two</p><p>three</p>");
  expect(flatten(body, { except: [body.children[1]] }).text).toBe("one\nthree\n");
});

test("positions lead back to their nodes, past quote marks that the page does not have", () => {
  const { text, range } = flatten(page("<blockquote>before BEGIN<br>mid<b>dle</b><br>END after</blockquote>"));
  expect(String(range(text.indexOf("BEGIN"), text.indexOf(" after")))).toBe("BEGINmiddleEND");
  expect(range(text.length, text.length + 1)).toBeUndefined();
});
