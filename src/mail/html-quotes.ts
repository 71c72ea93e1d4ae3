/** A line of the composer's markup that starts with a quote mark, and the lines of that kind after it. */
const QUOTED_LINES = /(?:<div>&gt;(?:(?!<\/?(?:div|p|ul|ol|table|blockquote|pre)\b).)*<\/div>)+/g;
const MAX_DEPTH = 50;

/** The composer shows a quote as lines with ">". In HTML, other programs draw and fold only a `blockquote`. */
export function withQuoteBlocks(html: string, depth = 0): string {
  if (depth === MAX_DEPTH) return html;
  return html.replace(QUOTED_LINES, (lines) => {
    const inner = lines.replace(/<div>&gt; ?/g, "<div>").replaceAll("<div></div>", "<div><br></div>");
    return `<blockquote type="cite">${withQuoteBlocks(inner, depth + 1)}</blockquote>`;
  });
}
