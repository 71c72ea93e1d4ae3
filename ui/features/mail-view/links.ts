/** Web addresses in plain text. */

const OPENERS: Readonly<Record<string, string>> = { ")": "(", "]": "[" };

/** Punctuation after an address belongs to the sentence, and so does a bracket that the address did not open. */
function linkLength(run: string): number {
  const depth: Record<string, number> = { "(": 0, "[": 0 };
  let length = 0;
  for (let i = 0; i < run.length; i++) {
    const opener = OPENERS[run[i]];
    if (run[i] in depth) depth[run[i]]++;
    if (opener ? depth[opener] > 0 : !".,;:!?'".includes(run[i])) length = i + 1;
    if (opener && depth[opener] > 0) depth[opener]--;
  }
  return length;
}

/** The text in pieces, of which every second one is an address. */
export function splitLinks(text: string): string[] {
  const pieces = text.split(/(\bhttps?:\/\/[^\s<>".,;:!?')\]][^\s<>"]*)/);
  for (let i = 1; i < pieces.length; i += 2) {
    const length = linkLength(pieces[i]);
    pieces[i + 1] = pieces[i].slice(length) + pieces[i + 1];
    pieces[i] = pieces[i].slice(0, length);
  }
  return pieces;
}
