/** Finds armored blocks in running text. It imports nothing, because the content script uses it too. */

/** The most blocks that are opened on one page. The other limits are in src/openpgp/limits.ts. */
export const BLOCKS_PER_PAGE = 100;

export interface Block {
  readonly kind: "message" | "signed" | "key";
  /** Where the block's first line begins, quote marks included, and where its END line ends. */
  readonly start: number;
  readonly end: number;
  /** Its END line is there. */
  readonly complete: boolean;
  /** It stands behind quote marks, so it belongs to an earlier mail. */
  readonly quoted: boolean;
}

// Between the words stands any space, or a line break with quote marks; invisible characters may stand anywhere.
const INVISIBLE = "[\\u00ad\\u200b-\\u200d\\u2060\\ufeff]{0,8}";
const spelled = (words: string): string =>
  [...words].map((letter) => (letter === " " ? "[^!-=?-~]{1,12}" : letter)).join(INVISIBLE);
const LABELS = ["MESSAGE", "SIGNED MESSAGE", "SIGNATURE", "PUBLIC KEY BLOCK"];
const BOUNDARY = new RegExp(
  `${spelled("-----")}${INVISIBLE}(?:(${spelled("BEGIN")})|${spelled("END")})${spelled(" PGP ")}(?:${LABELS.map((label) => `(${spelled(label)})`).join("|")})${INVISIBLE}${spelled("-----")}`,
  "g",
);
const KINDS = ["message", "signed", undefined, "key"] as const;
/** For each label that opens a block, the label that closes it. */
const CLOSERS = [0, 2, undefined, 3];

/** What a block that was cut off still has: header lines, and then lines that look like base64. */
function cutEnd(text: string, from: number, limit: number, kind: Block["kind"]): number | undefined {
  const rest = text.slice(from, limit);
  const lines = [...rest.matchAll(/[^\n]+/g)].filter(([line]) => /[^\s>]/.test(line));
  // A preview in a list of mails has a BEGIN line too, but all on one line.
  if (kind === "signed") return /^\s*\n[\s>]*(Hash: .*)?\r?\n/.test(rest) && lines.length > 3 ? limit : undefined;
  const stranger = lines.findIndex(([line]) => !/^[\s>]*([\w-]+: .*|[\w+/=]+)\s*$/.test(line));
  const own = stranger < 0 ? lines : lines.slice(0, stranger);
  const last = own.findLast(([line]) => /[\w+/]{40}/.test(line));
  const tail = last && own[own.indexOf(last) + 1];
  return last && /^[^\S\n]*\n/.test(rest) ? from + (tail ?? last).index + (tail ?? last)[0].length : undefined;
}

export function findBlocks(text: string): Block[] {
  const blocks: Block[] = [];
  let open: { label: number; at: number; after: number } | undefined;
  const close = (end: number | undefined, complete: boolean): void => {
    const kind = open && KINDS[open.label];
    if (open && kind && end !== undefined) {
      const before = text.slice(Math.max(0, open.at - 200), open.at);
      const margin = before.slice(before.lastIndexOf("\n") + 1);
      const isMargin = /^[\s>]*$/.test(margin);
      blocks.push({
        kind,
        start: open.at - (isMargin ? margin.length : 0),
        end,
        complete,
        quoted: isMargin && margin.includes(">"),
      });
    }
    open = undefined;
  };
  const closeCut = (limit: number): void =>
    close(open && cutEnd(text, open.after, limit, KINDS[open.label] ?? "message"), false);

  for (const match of text.matchAll(BOUNDARY)) {
    const label = match.slice(2).findIndex(Boolean);
    const after = match.index + match[0].length;
    // Inside signed text, another block's lines are dash-escaped, and are only text.
    if (open?.label === 1 && /(^|[\s>])-[^\S\n]$/.test(text.slice(match.index - 3, match.index))) continue;
    if (!match[1]) {
      if (open && CLOSERS[open.label] === label) close(after, true);
    } else if (KINDS[label]) {
      closeCut(match.index);
      open = { label, at: match.index, after };
    }
  }
  closeCut(text.length);
  return blocks;
}

/** Whether nothing but headers and data stands between a block's last BEGIN line and its end. */
export function isBareArmor(block: string): boolean {
  const lines = block.replace(/\p{Cf}/gu, "").split("\n");
  return lines
    .slice(lines.findLastIndex((line) => /BEGIN\sPGP/.test(line)) + 1)
    .every((line) => /^[\s>]*(?:[A-Za-z-]+:\s|[\w+/=]*$|-----END)|[\w+/]{20}/.test(line.trimEnd()));
}
