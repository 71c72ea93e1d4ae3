/**
 * The user's language. Code holds each sentence in English, as one literal with `{name}` for what varies. That is the
 * key to `_locales`, which `npm run locales` keeps in step.
 */
export type Values<T = string | number> = Readonly<Record<string, T>>;

interface Catalogue {
  getMessage(name: string): string;
}
// The polyfill refuses to load outside an extension, and this file is also used by unit tests and by the build.
const catalogue = (globalThis as { chrome?: { i18n?: Catalogue } }).chrome?.i18n;

/** A sentence's name in `_locales`: its first words, and a hash of all of it. */
export function messageName(english: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < english.length; i++) hash = Math.imul(hash ^ english.charCodeAt(i), 0x01000193);
  const words = english.toLowerCase().match(/[a-z0-9]+/g) ?? [];
  return [...words.slice(0, 4), (hash >>> 0).toString(36)].join("_");
}

/** The translated sentence in pieces, with each value in its place. A value is never searched for further names. */
export function pieces<T>(english: string, values: Values<T>): (string | T)[] {
  const sentence = catalogue?.getMessage(messageName(english)) || english;
  return sentence.split(/\{(\w+)\}/).map((piece, i) => (i % 2 ? values[piece] : piece));
}

export function t(english: string, values: Values = {}): string {
  return pieces(english, values).join("");
}

/** The language that the sentences are in, which is English where the browser's own is not among the translations. */
export const language = (): string => catalogue?.getMessage("language") || "en";

/** Picks the form that fits `count`, which both forms may name as `{count}`. */
export function plural(count: number, one: string, other: string, values: Values = {}): string {
  const form = new Intl.PluralRules(language()).select(count) === "one" ? one : other;
  return pieces(form, { count: count.toLocaleString(language()), ...values }).join("");
}
