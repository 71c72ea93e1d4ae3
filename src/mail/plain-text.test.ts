import { expect, test } from "vitest";
import { plainTextOf } from "./plain-text.ts";

test.each([
  ["<table><tr><td>1 May</td><td>40,000</td></tr><tr><th>2 May<th>7</table>End", "1 May | 40,000\n2 May | 7\nEnd"],
  ["<table><tr><td><p>a</p></td>\n<td><br></td><td><div>c<br></div></td></tr></table>", "a | | c"],
  ["<table><tr><td>a<td>b<tr><td></td><td>d</table>", "a | b\nd"],
  ["<ul><li>one<li>two<ol start=9><li>a<br>b<li>c</ol></ul>end", "* one\n* two\n  9. a\n     b\n  10. c\nend"],
  ["<ol><li>one</li><ul><li>inner</li></ul><li>two</li></ol>", "1. one\n  * inner\n2. two"],
  ['See <a href="https://a.example/?x=1&amp;y">the plan</a>.', "See the plan <https://a.example/?x=1&y>."],
  ['<a href="https://a.example/">a.example</a> <a href="mailto:b@a.example">b@a.example</a>', "a.example b@a.example"],
  ['<a href="javascript:x()">here</a>', "here"],
  ["<div>a</div><div><br></div><div>b<br></div><p>c</p><p>d\n  e</p>", "a\n\nb\n\nc\n\nd e"],
  ["a<blockquote><p>b</p><p>c</p><blockquote>d</blockquote></blockquote>e", "a\n\n> b\n>\n> c\n>\n> > d\ne"],
  [
    '<div style="white-space: pre-wrap"><div>-- </div><div>\ta  b</div></div><pre>c\n\n d</pre>',
    "-- \n\ta  b\nc\n\n d",
  ],
  ['<!doctype html><title>t</title><style>p{}</style><!-- <b>x</b> --><i style="display:none">y</i>z', "z"],
  ['Gr&uuml;&szlig;e &amp;lt; &euro;5 &yuml; 1 < 2 <img src="cid:a" alt="map.png">', "Grüße &lt; €5 ÿ 1 < 2 [map.png]"],
])("%s reads as plain text", (html, text) => expect(plainTextOf(html)).toBe(text));

test("deep nesting does not multiply the text", () => {
  const html = "<blockquote>a".repeat(50_000);
  expect(plainTextOf(html).length).toBeLessThan(3 * html.length);
});
