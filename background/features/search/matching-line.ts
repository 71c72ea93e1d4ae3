/** The line that shows why a mail was found. */
import type { Hit, RememberedMail } from "../../../src/protocol/model/search.ts";
import type { Term } from "./query.ts";
import { type PlacedWord, placedWords } from "./words.ts";

/** Characters of a line, and how many of them may come before its first match. */
const [LENGTH, LEAD] = [160, 30];

interface Match {
  readonly term: Term;
  readonly start: number;
  readonly end: number;
}

function matchesIn(text: string, terms: readonly Term[]): Match[] {
  const placed = terms.length > 0 ? placedWords(text) : [];
  const fits = ({ words, isWhole }: Term, at: number): boolean =>
    words.every((word, i) => {
      const there: PlacedWord | undefined = placed[at + i];
      return isWhole || i < words.length - 1 ? there?.word === word : there?.word.startsWith(word);
    });
  const matches: Match[] = [];
  for (const [at, { start }] of placed.entries())
    for (const term of terms)
      if (fits(term, at)) matches.push({ term, start, end: placed[at + term.words.length - 1].end });
  return matches;
}

const lineStart = (text: string, at: number): number => (at > 0 ? text.lastIndexOf("\n", at - 1) + 1 : 0);

/** The matches of the first line that has the most terms, and how many terms that is. */
function bestLine(text: string, terms: readonly Term[]): { matches: Match[]; score: number } {
  const all = matchesIn(text, terms);
  let best = { matches: [] as Match[], score: 0 };
  for (let i = 0; i < all.length && best.score < terms.length; i++) {
    const { start } = all[i];
    const reach = text.slice(start, start + LENGTH - LEAD).split("\n", 1)[0].length;
    const matches = all.slice(i, i + LENGTH).filter((match) => match.start < start + reach);
    const score = new Set(matches.map(({ term }) => term)).size;
    if (score > best.score) best = { matches, score };
  }
  return best;
}

function cut(text: string, matches: readonly Match[]): string[] {
  const first = matches[0]?.start ?? Math.max(0, text.search(/\S/));
  const last = Math.max(first, ...matches.map(({ end }) => end));
  const [begin, finish] = [lineStart(text, first), `${text}\n`.indexOf("\n", last)];
  const early = Math.max(begin, first - LEAD);
  const from = early > begin ? early + text.slice(early, first).indexOf(" ") + 1 : begin;
  const to = Math.min(finish, Math.max(last, from + LENGTH));
  const pieces: string[] = [];
  let done = from;
  for (const { start, end } of matches) {
    if (end <= done) continue;
    pieces.push(text.slice(done, Math.max(done, start)), text.slice(Math.max(done, start), end));
    done = end;
  }
  pieces.push(text.slice(done, to) + (to < finish ? "…" : ""));
  pieces[0] = (from > begin ? "…" : "") + pieces[0].trimStart();
  // A cut can fall inside a character of two code units.
  return pieces.map((piece) => piece.replace(/\s+/g, " ").replace(/\p{Cs}/gu, ""));
}

/** Where only the subject or the people match, it is the first line of the mail's own text. */
export function matchingLine({ parts }: RememberedMail, query: readonly Term[]): Pick<Hit, "line" | "status"> {
  const terms = query.filter(({ isSender }) => !isSender);
  const lines = parts.flatMap(({ status, text, files, subject = "" }) =>
    [text, ...files, subject].map((one) => ({ status, text: one, ...bestLine(one, terms) })),
  );
  const rank = ({ score, text, status: { scope = "partial" } }: (typeof lines)[number]): number =>
    4 * score + 2 * Number(scope === "partial") + Number(/\S/.test(text));
  const { status, text, matches } = lines.reduce((best, line) => (rank(line) > rank(best) ? line : best));
  return { status, line: cut(text, matches) };
}
