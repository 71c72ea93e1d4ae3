/** Shapes a draft so that its signature survives what webmail does on sending. */

/** Gmail wraps at 78 and Roundcube at 72, and escaping a line adds two characters. */
const WIDTH = 70;

/** Breaks at spaces, and repeats a line's quote marks. A longer word, such as an address, stays whole. */
function wrap(line: string): string[] {
  const margin = /^(> ?)*/.exec(line)?.[0] ?? "";
  const lines: string[] = [];
  let current = margin;
  for (const [piece] of line.slice(margin.length).matchAll(/ *[^ ]+/g)) {
    if (current.length > margin.length && current.length + piece.length > WIDTH) {
      lines.push(current);
      current = margin + piece.trimStart();
    } else current += piece;
  }
  return [...lines, current.trimEnd()];
}

/** An HTML editor can keep a run of spaces only as no-break spaces, which sites treat in different ways, so there it is one space. */
export function prepareForSigning(draft: string, { html }: { html: boolean }): string {
  const lines = draft.replaceAll("\u00a0", " ").split(/\r?\n/);
  const spaced = html ? lines.map((line) => line.replace(/[ \t]+/g, " ").trim()) : lines.map((line) => line.trimEnd());
  return spaced.flatMap(wrap).join("\n").trimEnd();
}
