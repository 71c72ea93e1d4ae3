/** What the user asks for: starts of words, phrases in quotation marks, and `from:` before either. All have to match. */
import { wordsOf } from "./words.ts";

export interface Term {
  /** They follow each other, as in a phrase, an address or a Chinese word. */
  readonly words: readonly string[];
  /** The last word may not go on. */
  readonly isWhole: boolean;
  readonly isSender: boolean;
}

const QUOTES = '"“”„«»「」『』＂';
const TERM = new RegExp(`(from[:：]\\s*)?(?:[${QUOTES}]([^${QUOTES}]*)([${QUOTES}])?|([^\\s${QUOTES}]*))`, "gi");

/** A phrase that is still being typed matches the start of its last word. */
export function parseQuery(query: string): Term[] {
  return Array.from(query.matchAll(TERM), ([, from, phrase, closed, bare]) => ({
    words: wordsOf(phrase ?? bare),
    isWhole: !!closed,
    isSender: !!from,
  })).filter(({ words }) => words.length > 0);
}

/** The test for a text that `searchable` has made. */
export function matcherOf({ words, isWhole }: Term): (text: string) => boolean {
  // With the blank before it, the search would stop at every word.
  const wanted = words.join(" ") + (isWhole ? " " : "");
  return (text) => {
    for (let at = text.indexOf(wanted); at > 0; at = text.indexOf(wanted, at + 1))
      if (text[at - 1] === " ") return true;
    return false;
  };
}
