/** Quotes in a body. A body has one status, so no fold reaches over the edge of what a signature covers. */

/** Further marks stay in view, and so does the sign in ">5" or ">= 5". */
export const MARKS = /^(>(?![\d=])(?: ?>(?![\d=])){0,11} ?)/;
/** The line that introduces a quote, as common programs write it, with a date or an address. Any other line stays in view. */
const ATTRIBUTION =
  /^(?=.*[\d@]|\S+ \S+$).*(\b(wrote|writes|a écrit|escribió|ha scritto|escreveu|skrev)|\d\b[^\n]*\b(schrieb|schreef) [^\n]{1,120})\s?:$/;
const MAX_SIGNATURE_LINES = 12;

const isAttributionLine = (line: string): boolean => line.length < 300 && ATTRIBUTION.test(line.trim());

export type Quoted = (string | Quoted)[];

/** The text's lines, with each quote as a list of its own. */
export function parseQuotes(text: string): Quoted {
  if (!/^>/m.test(text)) return [text];
  const open: Quoted[] = [[]];
  for (const line of text.split(/(?<=\n)/)) {
    const marks = MARKS.exec(line)?.[0] ?? "";
    const depth = marks.replaceAll(" ", "").length;
    open.length = Math.min(open.length, depth + 1);
    while (open.length <= depth) {
      const inner: Quoted = [];
      open[open.length - 1].push(inner);
      open.push(inner);
    }
    const into = open[depth];
    into.push((typeof into.at(-1) === "string" ? (into.pop() as string) : "") + line);
  }
  return open[0];
}

export interface FoldedText {
  readonly before: string;
  readonly quote: string;
  /** The writer's signature, where that stands below the quote. */
  readonly after: string;
}

/** Gives nothing unless the text has words of its own, and then ends in a quote. The pieces add up to the text. */
export function splitTrailingQuote(text: string): FoldedText | undefined {
  const lineBefore = (end: number): number => (end < 2 ? 0 : text.lastIndexOf("\n", end - 2) + 1);
  /** Where the lines before `end` begin that all match. */
  function skipBack(end: number, pattern: RegExp): number {
    let start = end;
    while (start > 0 && pattern.test(text.slice(lineBefore(start), start))) start = lineBefore(start);
    return start;
  }
  const dashes = Math.max(text.lastIndexOf("\n-- \n"), text.lastIndexOf("\n--\n")) + 1;
  const signature = text.slice(dashes).split("\n", MAX_SIGNATURE_LINES + 1);
  const isSigned = dashes > 0 && signature.length <= MAX_SIGNATURE_LINES && !signature.some((line) => MARKS.test(line));
  const end = isSigned ? dashes : text.length;
  const first = skipBack(end, /^(>(?![\d=])|\s*$)/);
  if (!text.slice(first, end).includes(">")) return undefined;
  const isIntroduced = isAttributionLine(text.slice(lineBefore(first), first));
  const start = isIntroduced ? skipBack(lineBefore(first), /^\s*$/) : first;
  if (start === 0) return undefined;
  return { before: text.slice(0, start), quote: text.slice(start, end), after: text.slice(end) };
}

const SIGNATURE = ".moz-signature, .gmail_signature, .gmail_signature_prefix, #_rc_sig";

/** Whether anything is to be seen on that side of an element. */
function hasContent(from: Element, side: "previousSibling" | "nextSibling"): boolean {
  for (let at: Element | null = from; at && at.localName !== "body"; at = at.parentElement) {
    for (let node = at[side]; node; node = node[side]) {
      const element = node instanceof Element ? node : undefined;
      if (element?.matches(`style, ${SIGNATURE}`)) continue;
      if (node.textContent?.trim() || element?.matches("img") || element?.querySelector("img")) return true;
    }
  }
  return false;
}

/** Outlook marks no quote, and only puts the earlier mail's headers above it. */
function fromOutlookHeaders(root: Element): Element[] | undefined {
  const headers = root.querySelector("#divRplyFwdMsg");
  if (!headers?.parentElement || headers.closest("blockquote")) return undefined;
  const siblings = [...headers.parentElement.children];
  return siblings.slice(siblings.indexOf(headers) - (headers.previousElementSibling?.matches("hr") ? 1 : 0));
}

function lastBlockquote(root: Element): Element[] {
  const quote = [...root.querySelectorAll("blockquote:not(blockquote *)")].at(-1);
  const line = quote?.previousElementSibling;
  const isAttribution = line && isAttributionLine(line.textContent.replace(/\s+/g, " "));
  // Some programs put the answer and the attribution into one element.
  const breaks = isAttribution ? [...line.querySelectorAll("br")] : [];
  const isAlone =
    isAttribution &&
    !line.querySelector("p, div, img") &&
    breaks.every(({ nextSibling }) => !nextSibling?.textContent?.trim());
  return quote ? [...(isAlone ? [line] : []), quote] : [];
}

/** The same rule for HTML: the elements that make up its trailing quote, or none. */
export function trailingQuoteIn(root: Element): Element[] {
  const quote = fromOutlookHeaders(root) ?? lastBlockquote(root);
  const last = quote.at(-1);
  return last && hasContent(quote[0], "previousSibling") && !hasContent(last, "nextSibling") ? quote : [];
}
