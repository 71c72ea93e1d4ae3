/** Suggesting and rating passphrases. */
import { ZxcvbnFactory } from "@zxcvbn-ts/core";
import { adjacencyGraphs, dictionary } from "@zxcvbn-ts/language-common";

export type Strength = "weak" | "fair" | "strong";

const zxcvbn = new ZxcvbnFactory({ dictionary, graphs: adjacencyGraphs, maxLength: 64 });
const WORDS = dictionary["diceware-common"];

function randomWord(): string {
  // Drawing again, where a remainder would do, keeps every word as likely as any other.
  const [index] = crypto.getRandomValues(new Uint16Array(1));
  return WORDS[index] ?? randomWord();
}

/** Six of 7,776 words make 77 bits. */
export const suggest = (): string => Array.from({ length: 6 }, randomWord).join(" ");

/** zxcvbn takes a word that is not in its lists for random letters. Here, what looks like a word counts as one. */
function digitsAsWords(passphrase: string): number {
  const pieces = passphrase.match(/\p{Lu}?\p{Ll}{4,}|\S/gu) ?? [];
  return pieces.reduce((sum, { length }) => sum + (length < 4 ? 1.5 : Math.max(4, length / 2)), 0);
}

/**
 * By the digits in the number of guesses. Whoever has the key file can guess at full speed, so the bar is far above a
 * web site's. `known` is what a guesser knows of the user.
 */
export function rate(passphrase: string, known: readonly string[]): Strength {
  const hints = known.flatMap((text) => [text, ...text.split(/[^\p{L}\p{N}]+/u)]).filter(Boolean);
  const digits = Math.min(zxcvbn.check(passphrase, hints).guessesLog10, digitsAsWords(passphrase));
  return digits < 10 ? "weak" : digits < 16 ? "fair" : "strong";
}
