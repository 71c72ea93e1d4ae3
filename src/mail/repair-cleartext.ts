/**
 * Signed text that a mail program or a page has reshaped. Each way of reshaping has an undo, and any mix of undos is
 * tried. The signature picks the true text, so nothing is ever shown as signed that its signer did not sign.
 */
import { INVISIBLE } from "../openpgp/armor/encoding.ts";
import { decodeOctets, decodeUtf8, utf8 } from "../openpgp/bytes.ts";
import { encodeWestern } from "./charset.ts";

type Undo = (text: string) => string;

/** The quote marks or the indent before the BEGIN line, taken from every line. */
const withoutMargin: Undo = (text) => {
  const margin = /^[^\S\n]*(>[^\S\n]*)*/.exec(text)?.[0] ?? "";
  const marks = margin.replace(/[^>]/g, "").length;
  const pattern = marks > 0 ? `^(?:[^\\S\\n]*>){${marks}}[^\\S\\n]?` : `^[^\\S\\n]{0,${margin.length}}`;
  return text.replace(new RegExp(pattern, "gm"), "");
};

/** What a page puts in the place of a tab: four or eight blanks, or as many as reach the next tab stop. */
const TABS = [/[ \u00a0]{4}/g, /[ \u00a0]{8}/g, /[ \u00a0]{2,}|\u2003/g].map(
  (blanks): Undo =>
    (text) =>
      text.replace(blanks, "\t"),
);

/** Of the undos in an inner list, at most one applies. */
const UNDOS: readonly (Undo | readonly Undo[])[] = [
  (text) => text.replace(INVISIBLE, ""),
  // Double spacing.
  (text) => text.replace(/\n[^\S\n]*(?:>[^\S\n]*)*\n/g, "\n"),
  withoutMargin,
  // The indent of a page's markup. The signer's own is then in no-break spaces.
  (text) => text.replace(/^[ \t]+/gm, ""),
  TABS,
  (text) => text.replaceAll("\u00a0", " "),
  // Quoted-printable.
  (text) =>
    text.replaceAll("=\n", "").replace(/(?:=[0-9A-F]{2})+/g, (run) => {
      const bytes = Uint8Array.from(run.slice(1).split("="), (code) => Number.parseInt(code, 16));
      return decodeUtf8(bytes) ?? decodeOctets(bytes);
    }),
  // format=flowed.
  (text) => text.replace(/^ /gm, "").replace(/(?<!^-- |^- -- )(?<= )\n/gm, ""),
  // The blank line after the headers.
  (text) => text.replace(/^(.*\n(?:Hash: .*\n)+)(?=.*\S)(?!Hash: )/, "$1\n"),
];

/** The characters of all candidates together, so that a long block with every kind of damage stays cheap. */
const MAX_TRIED = 4 << 20;

/** The block as it is, and then each repair of it, the least changed first. */
export function* candidates(block: Uint8Array): Generator<Uint8Array> {
  yield block;
  const unicode = decodeUtf8(block);
  const original = (unicode ?? decodeOctets(block)).replaceAll("\r\n", "\n");
  const texts = new Set([original]);
  for (const undos of UNDOS) {
    for (const text of [...texts])
      for (const undo of [undos].flat()) if (texts.size * original.length < MAX_TRIED) texts.add(undo(text));
  }
  for (const text of texts) {
    if (text !== original || unicode === undefined) yield utf8(text);
    // A page has decoded its mail, and the signature may be over the bytes from before.
    const western = /\P{ASCII}/u.test(text) ? encodeWestern(text) : undefined;
    if (western) yield western;
  }
}
