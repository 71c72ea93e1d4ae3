/** The text of a piece of a page, with a way back from each character to its node. Hidden text counts too. */

export const OURS = "data-sealwax";

const BLOCK = /^(DIV|P|PRE|BLOCKQUOTE|LI|TR|TD|TH|TABLE|UL|OL|HR|H[1-6]|SECTION|ARTICLE|MAIN|NAV|HEADER|FOOTER|DD|DT)$/;
const SKIPPED = /^(BR|SCRIPT|STYLE|NOSCRIPT|TEMPLATE|TEXTAREA|SELECT|IFRAME)$/;

interface Piece {
  readonly node: Text;
  /** Where the piece starts in its node, and in the text. */
  readonly offset: number;
  readonly start: number;
  readonly length: number;
}

export interface Flat {
  readonly text: string;
  /** The nodes that hold the text between two positions. */
  range(start: number, end: number): Range | undefined;
}

/**
 * A `blockquote` gets back the quote marks that webmail took away. In an editor, white space is read as the browser
 * shows it. Elsewhere editors are skipped, and the source's line breaks and indents stay, since they may be the signer's.
 */
export function flatten(root: Element, { inEditor = false, except = [] as readonly Element[] } = {}): Flat {
  const pieces: Piece[] = [];
  let text = "";
  let lineIsEmpty = true;
  let depth = 0;
  let gap = "";

  const startLine = (): void => {
    if (lineIsEmpty) text += "> ".repeat(depth);
    lineIsEmpty = false;
  };
  const endLine = (): void => {
    startLine();
    text += "\n";
    lineIsEmpty = true;
    gap = "";
  };
  const endBlock = (): void => {
    if (!lineIsEmpty) endLine();
    gap = "";
  };

  function readText(node: Text, parent: Element): void {
    const { data } = node;
    const keepsSpace = /^\s|\s\s|\n|\s$/.test(data) && /^(pre|break-spaces)/.test(getComputedStyle(parent).whiteSpace);
    const tokens = keepsSpace
      ? /[^\n]+|\n/g
      : inEditor
        ? /[^ \t\r\n]+|[ \t\r\n]+/g
        : /[^ \t\r\n](?:[^\r\n]*[^ \t\r\n])?|[ \t\r\n]+/g;
    for (const { 0: token, index } of data.matchAll(tokens)) {
      if (keepsSpace && token === "\n") endLine();
      else if (!keepsSpace && /^[ \t\r\n]/.test(token)) gap = inEditor ? " " : gap + token;
      else {
        const blanks = inEditor && lineIsEmpty ? "" : gap.slice(gap.lastIndexOf("\n") + 1);
        if (!lineIsEmpty) for (const _ of gap.match(/\n/g) ?? []) endLine();
        startLine();
        text += blanks;
        gap = "";
        pieces.push({ node, offset: index, start: text.length, length: token.length });
        text += token;
      }
    }
  }

  function walk(element: Element): void {
    const { tagName } = element;
    if (tagName === "BR") endLine();
    if (
      SKIPPED.test(tagName) ||
      element.hasAttribute(OURS) ||
      (!inEditor && (element as HTMLElement).isContentEditable)
    )
      return;
    if (except.includes(element)) return;
    const isBlock = BLOCK.test(tagName);
    const quotes = Number(tagName === "BLOCKQUOTE" && element !== root);
    if (isBlock) endBlock();
    depth += quotes;
    for (let child = element.firstChild; child; child = child.nextSibling) {
      if (child.nodeType === Node.TEXT_NODE) readText(child as Text, element);
      else if (child.nodeType === Node.ELEMENT_NODE) walk(child as Element);
    }
    // The browser shows nothing of a line that is only tabs, and yet it is a line.
    if (isBlock && !inEditor && !element.firstElementChild && /^[ \t]+$/.test(gap)) endLine();
    if (isBlock) endBlock();
    depth -= quotes;
  }

  walk(root);
  return {
    text,
    range(start, end) {
      const first = pieces.find((piece) => piece.start + piece.length > start);
      const last = pieces.findLast((piece) => piece.start < end);
      if (!first || !last) return undefined;
      const range = root.ownerDocument.createRange();
      range.setStart(first.node, first.offset + Math.max(0, start - first.start));
      range.setEnd(last.node, last.offset + Math.min(last.length, end - last.start));
      return range;
    },
  };
}
