/** The signature block in the text of a site's editor. */
import { findBlocks } from "./blocks.ts";

export interface AroundSignature {
  readonly before: string;
  /** With its separator, and empty if the text has none. */
  readonly signature: string;
  readonly after: string;
}

const isSeparator = (line = ""): boolean => /^---?$/.test(line.trim());

/** The first and last line of the last place that has the site's words, however it has spaced them. */
function placeOfKnown(lines: readonly string[], known: string): [number, number] | undefined {
  const wanted = known.split("\n").flatMap((line) => line.trim() || []);
  const filled = lines.flatMap((line, index) => (line.trim() ? index : []));
  const at = filled.findLastIndex((_, i) => wanted.every((line, j) => lines[filled[i + j]]?.trim() === line));
  if (wanted.length === 0 || at < 0) return undefined;
  return [filled[isSeparator(lines[filled[at - 1]]) ? at - 1 : at], filled[at + wanted.length - 1]];
}

/** RFC 3676 section 4.3. What has a quote in it, or ends by introducing one, is more than a signature. */
function placeBySeparator(lines: readonly string[]): [number, number] | undefined {
  const first = lines.findLastIndex((line) => /^-- ?$/.test(line));
  const isMore = /^>|^-{4}|:\s*(?![\s\S])/m.test(lines.slice(first).join("\n"));
  return first < 0 || isMore ? undefined : [first, lines.length - 1];
}

/** What stands inside armor counts as quoted. */
const masked = (text: string): string =>
  findBlocks(text).reduceRight(
    (rest, { start, end }) => rest.slice(0, start) + rest.slice(start, end).replace(/^/gm, ">") + rest.slice(end),
    text,
  );

/** `known` is the signature as the site gives it, if it does. */
export function splitAtSignature(text: string, known = ""): AroundSignature {
  const spaced = text.replaceAll("\u00a0", " ");
  const [lines, open] = [spaced.split("\n"), masked(spaced).split("\n")];
  const [first, last] = placeOfKnown(open, known.replaceAll("\u00a0", " ")) ??
    placeBySeparator(open) ?? [lines.length, lines.length];
  const [before, signature, after] = [lines.slice(0, first), lines.slice(first, last + 1), lines.slice(last + 1)].map(
    (some) => some.join("\n"),
  );
  // An HTML editor does not show the separator's blank.
  return { before, signature: signature.replace(/^--\n/, "-- \n").trimEnd(), after };
}
