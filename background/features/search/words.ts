/** What a word is, for a mail and for a query alike. Stored segments hold the result. */

/** Scripts that put no blank between words. Each of their letters counts as one, so a word of theirs is a phrase. */
const UNSPACED = String.raw`[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]`;
/** Half-width katakana has letters for its voicing marks. A soft hyphen and the joiners do not end a word. */
const MARK = String.raw`[\p{M}\uff9e\uff9f\u00ad\u200c\u200d]`;
const LETTER = String.raw`[\p{L}\p{N}]`;
const WORD = new RegExp(
  `[${LETTER}&&${UNSPACED}]${MARK}*|[${LETTER}--${UNSPACED}][[${LETTER}--${UNSPACED}]${MARK}]{0,255}`,
  "gv",
);
/** Accents, the vowel points of Hebrew and Arabic, and variation selectors. Other marks make another letter, as in が. */
const IGNORED = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]|\u0640|\p{VS}|[^\p{L}\p{N}\p{M}]/gu;
/** Letters that Unicode does not take apart. */
const PLAIN: Record<string, string> = { ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ħ: "h", ı: "i", ς: "σ" };

function fold(word: string): string {
  if (/^\w+$/.test(word)) return word.toLowerCase();
  const bare = word.normalize("NFKD").toLowerCase().replace(IGNORED, "");
  return bare.replace(/[ßæœøłđħıς]/g, (letter) => PLAIN[letter]).normalize("NFC");
}

/** Without case and accents. */
export const wordsOf = (text: string): string[] => (text.match(WORD) ?? []).map(fold).filter(Boolean);

export interface PlacedWord {
  readonly word: string;
  readonly start: number;
  readonly end: number;
}

export function placedWords(text: string): PlacedWord[] {
  return Array.from(text.matchAll(WORD), ({ 0: found, index }) => ({
    word: fold(found),
    start: index,
    end: index + found.length,
  })).filter(({ word }) => word);
}

/** Each word between blanks. No phrase reaches from one of the texts into the next. */
export function searchable(texts: readonly (string | undefined)[]): string {
  return texts.map((text = "") => ` ${wordsOf(text).join(" ")} `).join("");
}
