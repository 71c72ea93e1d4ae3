/** The text and the subject that a private mail starts from, given what the site has put into its compose window. */
import { type Block, findBlocks } from "./blocks.ts";
import { splitAtSignature } from "./signature-block.ts";

const hasWords = (line: string): boolean => /[^\s>]/.test(line);

/** Drops the lines at the end that hold nothing but quote marks. */
function trimmed(text: string): string {
  const lines = text.split("\n");
  return lines
    .slice(0, lines.findLastIndex(hasWords) + 1)
    .join("\n")
    .trimEnd();
}

/** The text of a signed block, with the quote marks that it stands behind. Nothing is verified. */
function signedText(block: string): string {
  const [begin, ...rest] = block.split("\n");
  const margin = begin.slice(0, begin.indexOf("-"));
  const signature = rest.findLastIndex((line) => /BEGIN\sPGP\sSIGNATURE/.test(line));
  const lines = signature < 0 ? rest : rest.slice(0, signature);
  return lines
    .slice(lines.findIndex((line) => hasWords(line) && !line.startsWith(`${margin}Hash: `)))
    .map((line) => (line.startsWith(`${margin}- `) ? margin + line.slice(margin.length + 2) : line))
    .join("\n");
}

/** A decrypted `quote` takes the place of the first encrypted block, or goes at the end. */
function withoutArmor(text: string, quote: string): string {
  const blocks = findBlocks(text);
  const replaced = blocks.find(({ kind }) => kind === "message");
  const hasInvitation = blocks.some(({ kind }) => kind === "signed");
  function inPlaceOf(block: Block): string {
    const armor = text.slice(block.start, block.end);
    if (block.kind === "message") return block === replaced ? quote : "";
    // A key by itself is one that the user has pasted.
    return block.kind === "signed" ? signedText(armor) : block.quoted || hasInvitation ? "" : armor;
  }
  const plain = trimmed(
    blocks.reduceRight((rest, block) => rest.slice(0, block.start) + inPlaceOf(block) + rest.slice(block.end), text),
  );
  if (!quote || replaced) return plain;
  return `${plain}${quote.startsWith(">") ? "\n" : "\n\n"}${quote}`;
}

interface Layout {
  /** As the site gives it. */
  readonly signature?: string;
  /** The window replies to a mail or forwards one. */
  readonly isAnswer?: boolean;
}

/** The site's text without armor, and with `quote`. The signature stays above or below that, as the site has put it. */
export function startingText(siteText: string, quote = "", { signature: known, isAnswer }: Layout = {}): string {
  const { before, signature, after } = splitAtSignature(siteText, known);
  const hasBlock = findBlocks(before).some(({ kind }) => kind === "message");
  const isQuoteAbove = hasBlock || (hasWords(before) && !hasWords(after));
  const [above, below] = [
    withoutArmor(before, isQuoteAbove ? quote : ""),
    withoutArmor(after, isQuoteAbove ? "" : quote),
  ];
  const rest = [signature, below.replace(/^\s*\n/, "")].filter(Boolean);
  if (!above) return rest.length > 0 ? `\n\n${rest.join("\n\n")}` : "";
  return [withRoom(above, isAnswer), ...rest].join("\n\n");
}

/** What the site has written gets room above for the answer: a quote, the line that introduces it, a forward's header. */
function withRoom(text: string, isAnswer = false): string {
  const start = text.trimStart();
  const isQuote = start.split("\n", 2).some((line) => line.startsWith(">"));
  const isSites = isAnswer && (/^[^\S\n]*\n/.test(text) || /^(-{4,} |.*:(\n|$))/.test(start));
  return isQuote || isSites ? `\n\n${start}` : text;
}

/**
 * The site has put its own "Re:" before the mail's outer subject, which is `cover` or a placeholder. Empty where the
 * site's subject will do.
 */
export function replySubject(outer: string, inner = "", cover = ""): string {
  const prefix =
    cover && outer.endsWith(cover) ? outer.slice(0, -cover.length) : outer.replace(/(\[\.{3}\]|\.{3})$/, "");
  if (!inner || !prefix.trim().endsWith(":")) return "";
  return inner.startsWith(prefix) ? inner : prefix + inner;
}

/** Puts the real subject into the header that a site writes above a forwarded mail. */
export function withRealSubject(header: string, cover: string | undefined, real: string | undefined): string {
  const covers = [cover, "...", "[...]"];
  const mended = (line: string, label: string, value: string): string =>
    real && covers.includes(value.trim()) ? label + real : line;
  return header.replace(/^(.+?:\s)(.+)$/gm, mended);
}
