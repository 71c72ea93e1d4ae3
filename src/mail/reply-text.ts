/** The text and the subject that a private mail starts from, given what the site has put into its compose window. */
import { type Block, findBlocks } from "./blocks.ts";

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

/** The site's text without armor. A decrypted `quote` takes the place of the first encrypted block, or goes at the end. */
export function startingText(siteText: string, quote = ""): string {
  const text = siteText.replaceAll("\u00a0", " ");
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
  const whole = quote && !replaced ? `${plain}\n${quote}` : plain;
  // A quote, with or without the line that introduces it, gets room above for the answer.
  const isQuote = whole
    .trimStart()
    .split("\n", 2)
    .some((line) => line.startsWith(">"));
  return isQuote ? `\n\n${whole.trimStart()}` : whole;
}

/** The site has put its own "Re:" before the placeholder for the true subject. Empty where the site's subject will do. */
export function replySubject(outer: string, inner = ""): string {
  const prefix = outer.replace(/(\[\.{3}\]|\.{3})$/, "");
  if (!inner || !prefix.trim().endsWith(":")) return "";
  return inner.startsWith(prefix) ? inner : prefix + inner;
}
