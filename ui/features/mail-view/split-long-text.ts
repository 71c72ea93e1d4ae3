/** A browser lays out a block of text as a whole, which takes seconds for megabytes. So a long text is cut into blocks. */

const LONG = 1 << 16;
const STRETCH = 1 << 13;

/** After a line if it can be, and else after a word. A cut never parts a surrogate pair. */
function endOfStretch(text: string, start: number): number {
  const from = start + STRETCH;
  const ahead = text.slice(from, start + LONG);
  const end = ahead.indexOf("\n") + 1 || (from + ahead.length === text.length ? ahead.length : ahead.indexOf(" ") + 1);
  return from + (end || (/^[\udc00-\udfff]/.test(ahead) ? 1 : 0));
}

/** They add up to the text. A text of ordinary length stays in one. */
export function stretchesOf(text: string): string[] {
  if (text.length <= LONG) return [text];
  const stretches: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = endOfStretch(text, start);
    stretches.push(text.slice(start, end));
  }
  return stretches;
}
