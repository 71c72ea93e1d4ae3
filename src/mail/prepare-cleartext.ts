/** Shapes a draft so that its signature survives what webmail does on sending. */

/** Gmail wraps at 78 and Roundcube at 72, and escaping a line adds two characters. */
const WIDTH = 70;
const LINK = /^[<(]?[a-z]+:\/\//i;

/** Cuts a word that is longer than a line, as a sentence in Chinese or Japanese is, between whole characters. */
function cut(word: string, room: number): string[] {
  const pieces = [""];
  for (const { segment } of new Intl.Segmenter().segment(word)) {
    if (pieces[pieces.length - 1].length + segment.length > room) pieces.push("");
    pieces[pieces.length - 1] += segment;
  }
  return pieces.filter(Boolean);
}

/** Breaks at spaces, and repeats a line's quote marks. A long link stays whole, on a line with no space to break at. */
function wrap(line: string): string[] {
  if (line.length <= WIDTH) return [line];
  const margin = /^(> ?){0,16}/.exec(line)?.[0] ?? "";
  const room = WIDTH - margin.length;
  const lines: string[] = [];
  let current = "";
  for (const [piece, word] of line.slice(margin.length).matchAll(/ *([^ ]+)/g)) {
    if (current.length + piece.length <= room) {
      current += current || lines.length === 0 ? piece : word;
      continue;
    }
    if (current) lines.push(margin + current);
    const isLongLink = word.length > room && LINK.test(word);
    const pieces = isLongLink ? [] : word.length > room ? cut(word, room) : [word];
    current = pieces.pop() ?? "";
    lines.push(...(isLongLink ? [word] : pieces.map((one) => margin + one)));
  }
  return current ? [...lines, margin + current] : lines;
}

/** An HTML editor can keep a run of spaces only as no-break spaces, which sites treat in different ways, so there it is one space. */
export function prepareForSigning(draft: string, { html }: { html: boolean }): string {
  const lines = draft.replaceAll("\u00a0", " ").split(/\r\n?|[\n\v\f\u0085\u2028\u2029]/);
  const spaced = html ? lines.map((line) => line.replace(/[ \t]+/g, " ").trim()) : lines.map((line) => line.trimEnd());
  return spaced
    .flatMap(wrap)
    .map((line) => line.trimEnd())
    .join("\n")
    .trimEnd();
}
