import { decodeEntities } from "./html-entities.ts";

const MAX_QUOTE_MARKS = 8;

/**
 * The text of an HTML part that holds armor. The markup around armor is dropped for good, so that no open tag can
 * reach over what is decrypted. It is rough, and its result is only ever shown as text.
 */
export function htmlToText(html: string): string {
  let hidden: string | undefined;
  let preformatted = false;
  let depth = 0;
  let text = "";
  let atLineStart = true;
  for (const [, slash, name, words] of html.matchAll(/<(\/?)([a-z!][^\s<>/]*)(?=[\s/>])[^<>]*>|([^<]+|<)/gi)) {
    const tag = name?.toLowerCase();
    let piece = "";
    if (hidden) hidden = slash && tag === hidden ? undefined : hidden;
    else if (words)
      piece = preformatted ? words : words.replace(atLineStart ? /^[ \t\r\n]+/ : /^$/, "").replace(/\r?\n/g, " ");
    else if (/^(style|script|title)$/.test(tag) && !slash) hidden = tag;
    else if (tag === "br" || (!atLineStart && /^(p|div|pre|tr|li|blockquote|h\d)$/.test(tag))) piece = "\n";
    if (tag === "pre") preformatted = !slash;
    if (tag === "blockquote" && !hidden) depth = Math.max(0, depth + (slash ? -1 : 1));
    if (!piece) continue;
    // Quote marks come back, so that a quoted block is known as one.
    const marks = "> ".repeat(Math.min(depth, MAX_QUOTE_MARKS));
    text += (atLineStart ? marks : "") + piece.replace(/\n(?!$)/g, `\n${marks}`);
    atLineStart = piece.endsWith("\n");
  }
  return decodeEntities(text);
}
