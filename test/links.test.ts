/** Relative links in the manual, and the pages that code and comments name. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import Slugger from "github-slugger";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { filesIn } from "../scripts/lib/archive.js";
import { ROOT } from "../scripts/lib/run.js";

const DOCS = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
const PAGES = ["README.md", "CONTRIBUTING.md", "bench/README.md", ...DOCS.map((name) => `docs/${name}`)];
const CODE = ["background", "bench", "content-scripts", "e2e", "scripts", "src", "test", "ui"];

const read = (page) => readFileSync(join(ROOT, page), "utf8");
const parse = (text) => new MarkdownIt({ html: true }).parse(text, {});

/** As GitHub makes them. */
function anchorsOf(text) {
  const slugger = new Slugger();
  return parse(text)
    .filter((_, i, tokens) => tokens[i - 1]?.type === "heading_open")
    .map(({ children }) => slugger.slug(children.map(({ content }) => content).join("")));
}

function exists(path, anchor) {
  return existsSync(join(ROOT, path)) && (anchor === undefined || anchorsOf(read(path)).includes(anchor));
}

function targetsOf(token) {
  if (token.type.startsWith("html_")) return token.content.match(/(?<=\b(?:href|src)=")[^"]+/g) ?? [];
  return token.attrGet("href") ?? token.attrGet("src") ?? token.children?.flatMap(targetsOf) ?? [];
}

function brokenLinks(page, text) {
  return parse(text)
    .flatMap(targetsOf)
    .filter((target) => {
      const [path, anchor] = decodeURI(target).split("#");
      return !URL.canParse(target) && !exists(path ? join(dirname(page), path) : page, anchor);
    });
}

test.each(PAGES)("each link in %s leads to a file, and to a heading there", (page) => {
  expect(brokenLinks(page, read(page))).toEqual([]);
});

test("a missing file, picture or heading is found, also in a table or in HTML", () => {
  const text = `[a](../README.md) [b](gone.md) ![c](gone.png) [d](../README.md#gone) [e](#gone) <img src="lost.png">

| x |
| - |
| [f](https://example.org/) [g][table] |

[table]: table.md`;
  const broken = ["gone.md", "gone.png", "../README.md#gone", "#gone", "lost.png", "table.md"];
  expect(brokenLinks("docs/guide.md", text)).toEqual(broken);
});

test("each page of the manual that the code names exists", () => {
  const named = Object.entries(filesIn(ROOT, CODE))
    .filter(([file]) => /\.(tsx?|js|json|css|grit)$/.test(file))
    .flatMap(([file, bytes]) =>
      [...String(bytes).matchAll(/\b(docs\/[\w/-]+\.md)(?:#([\w-]+))?/g)].map(([, page, anchor]) => ({
        file,
        page,
        anchor,
      })),
    );
  expect(named).not.toEqual([]);
  expect(named.filter(({ page, anchor }) => !exists(page, anchor))).toEqual([]);
});
