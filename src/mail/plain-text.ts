/** HTML as plain text for people: with bullets, link targets, quote marks, and the gaps between cells. It needs no DOM. */
import { decodeEntities } from "./html-entities.ts";

const TOKEN = /<!--.*?(?:-->|$)|<(\/?)([a-z!?][^\s<>/]*)(?=[\s/>])([^<>]*)>|([^<]+|<)/gis;
const BLOCK = /^(div|p|pre|blockquote|[uod]l|li|d[dt]|table|caption|tr|h[1-6r]|section|article|header|footer|address)$/;
const PARAGRAPH = /^(p|h[1-6])$/;
const EMPTY = /^(br|hr|img|meta|link|input|col|wbr|base|area|source|[!?].*)$/;
const UNSHOWN = /^(style|script|title|template)$/;
/** Deeper quotes and lists are not indented further, so that the text cannot outgrow the HTML by much. */
const MAX_MARGIN = 24;

/** An open element, with what it hands down to those inside it. */
interface Scope {
  readonly tag: string;
  /** What each of its lines begins with. */
  readonly margin: string;
  readonly keepsSpace?: boolean;
  readonly isHidden?: boolean;
  /** In an item or a cell, paragraphs have no empty line between them. */
  readonly isTight?: boolean;
  readonly list?: { readonly margin: string; next?: number };
  readonly row?: { cells: number };
  readonly link?: { readonly target: string; words: string };
}

/** Breaks and gaps wait for the next words, so that none is doubled or left at an end. */
class Lines {
  readonly #done: string[] = [];
  #line?: { readonly margin: string; text: string };
  #breaks = 0;
  #hasSpace = false;
  #cellGaps = 0;
  #isNewRow = false;
  /** The margin of the next line, if that begins an item. */
  bullet?: string;

  write(text: string, margin: string): void {
    const last = this.#line;
    if (last && this.#breaks > 0) {
      this.#end();
      const shared = last.margin.length < margin.length ? last.margin : margin;
      if (this.#breaks > 1 && text && last.text) this.#done.push(shared.replace(/[^> ].*/, "").trimEnd());
    }
    const gap = " |".repeat(this.#cellGaps) + (this.#hasSpace || this.#cellGaps > 0 ? " " : "");
    if (this.#line) this.#line.text += (this.#line.text && text ? gap : "") + text;
    else this.#line = { margin: this.bullet ?? margin, text };
    [this.#breaks, this.#cellGaps, this.#hasSpace, this.bullet] = [0, 0, false, undefined];
    this.#isNewRow = false;
  }

  #end(): void {
    const line = this.#line;
    if (line) this.#done.push(line.text ? line.margin + line.text : line.margin.trimEnd());
    this.#line = undefined;
  }

  space(): void {
    this.#hasSpace = true;
  }

  /** Empty cells at the start of a row leave the row's own break alone. */
  nextCell(): void {
    if (this.#isNewRow) return;
    this.#cellGaps++;
    this.#breaks = 0;
  }

  /** A cell's first block stays in the line of its row. */
  endBlock(breaks: number): void {
    if (this.#cellGaps === 0) this.#breaks = Math.max(this.#breaks, breaks);
  }

  endRow(): void {
    this.#isNewRow = true;
    this.#cellGaps = 0;
    this.endBlock(1);
  }

  endLine(margin: string): void {
    if (this.#cellGaps > 0) return;
    this.write("", margin);
    this.#breaks = 1;
  }

  toString(): string {
    this.#end();
    return this.#done.join("\n");
  }
}

function attribute(attributes: string, name: string): string {
  const found = new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|(\\S+))`, "i").exec(attributes);
  return decodeEntities(found?.[1] ?? found?.[2] ?? found?.[3] ?? "").trim();
}

const bare = (address: string): string => address.trim().replace(/^(https?:\/\/|mailto:)|\/$/gi, "");

function enter(tag: string, attributes: string, around: Scope, lines: Lines): Scope {
  const style = attribute(attributes, "style");
  const scope = {
    ...around,
    tag,
    keepsSpace: around.keepsSpace || tag === "pre" || /white-space:\s*(pre|break-spaces)/i.test(style),
    isHidden: around.isHidden || UNSHOWN.test(tag) || /display:\s*none/i.test(style),
  };
  const indented = (margin: string, by: string): string => (margin.length < MAX_MARGIN ? margin + by : margin);
  if (scope.isHidden) return scope;
  if (tag === "blockquote") return { ...scope, margin: indented(around.margin, "> ") };
  if (tag === "ul" || tag === "ol") {
    // An editor puts an inner list beside the items of the outer one, and not into one of them.
    const margin = indented(around.margin, /^[uo]l$/.test(around.tag) ? "  " : "");
    const start = Number(/^\d{1,9}$/.exec(attribute(attributes, "start"))?.[0] ?? 1);
    return { ...scope, margin, list: { margin, next: tag === "ol" ? start : undefined } };
  }
  if (tag === "li") {
    const { list } = around;
    const [margin, bullet] = [list?.margin ?? around.margin, list?.next === undefined ? "* " : `${list.next++}. `];
    lines.bullet = margin + bullet;
    return { ...scope, isTight: true, margin: indented(margin, " ".repeat(bullet.length)) };
  }
  if (tag === "tr") return { ...scope, row: { cells: 0 } };
  if (tag === "td" || tag === "th") {
    if (around.row && around.row.cells++ > 0) lines.nextCell();
    return { ...scope, isTight: true };
  }
  const target = tag === "a" ? attribute(attributes, "href") : "";
  return /^(https?:\/\/|mailto:)\S+$/i.test(target) ? { ...scope, link: { target, words: "" } } : scope;
}

export function plainTextOf(html: string): string {
  const lines = new Lines();
  const scopes: Scope[] = [{ tag: "", margin: "" }];
  const openCount = new Map<string, number>();
  const top = (): Scope => scopes[scopes.length - 1];

  function write(text: string): void {
    const { margin, link } = top();
    if (link) link.words += text;
    if (text) lines.write(text, margin);
  }

  function writeWords(words: string): void {
    const { keepsSpace, margin } = top();
    for (const [i, piece] of words.split(keepsSpace ? /\r?\n/ : /[ \t\r\n]+/).entries()) {
      if (i > 0) keepsSpace ? lines.endLine(margin) : lines.space();
      write(decodeEntities(piece));
    }
  }

  function edge(tag: string, { isTight, isHidden }: Scope): void {
    if (isHidden) return;
    if (tag === "tr" || tag === "table") lines.endRow();
    else if (BLOCK.test(tag)) lines.endBlock(PARAGRAPH.test(tag) && !isTight ? 2 : 1);
  }

  function leave(): string {
    const scope = scopes.pop() as Scope;
    const { tag, link, margin } = scope;
    openCount.set(tag, (openCount.get(tag) ?? 0) - 1);
    if (link && link !== top().link && bare(link.words) !== bare(link.target)) {
      lines.space();
      lines.write(`<${link.target}>`, margin);
    }
    edge(tag, scope);
    return tag;
  }

  for (const [, slash, name, attributes, words] of html.matchAll(TOKEN)) {
    const [tag, around] = [name?.toLowerCase(), top()];
    if (slash) {
      if (openCount.get(tag)) while (leave() !== tag);
    } else if (tag && !EMPTY.test(tag)) {
      edge(tag, around);
      scopes.push(enter(tag, attributes, around, lines));
      openCount.set(tag, (openCount.get(tag) ?? 0) + 1);
    } else if (around.isHidden) continue;
    else if (words) writeWords(words);
    else if (tag === "br") lines.endLine(around.margin);
    else if (tag === "img") write(attribute(attributes, "alt").replace(/.+/s, "[$&]"));
    else if (tag) edge(tag, around);
  }
  while (scopes.length > 1) leave();
  return lines.toString();
}
