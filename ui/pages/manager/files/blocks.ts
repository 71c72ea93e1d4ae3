/** Cuts a text file into its armored blocks, piece by piece, so that it can be of any size. The worker reads each block. */
import { PIECE_BYTES } from "../../../../src/protocol/requests/files.ts";
import { readBytes } from "./transfer.ts";

interface Block {
  readonly label: string;
  readonly content: Blob;
}

export interface Layout {
  readonly blocks: readonly Block[];
  /** There is more than white space before, between or after the blocks. */
  readonly hasOtherText: boolean;
}

/** Offsets count code units: bytes, or pairs of them in UTF-16. */
interface Text {
  readonly length: number;
  read(start: number, end: number): Promise<string>;
  /** A part as a file of its own. */
  cut(start: number, end: number): Blob;
}

interface Boundary {
  readonly isBegin: boolean;
  readonly label: string;
  /** The blanks and quote marks that its line starts with. Absent if it stands after other text. */
  readonly margin?: string;
  readonly start: number;
  readonly end: number;
}

const BOUNDARY = /-----(BEGIN|END)[^!-~]{1,4}PGP[^!-~]{1,4}(SIGNED[^!-~]{1,4})?(MESSAGE|SIGNATURE)-----/g;
/** More than a boundary with its margin. */
const OVERLAP = 256;

const ENCODINGS = [
  { name: "utf-16le", width: 2, mark: [0xff, 0xfe], unmarked: /^[^\0]\0/ },
  { name: "utf-16be", width: 2, mark: [0xfe, 0xff], unmarked: /^\0[^\0]/ },
  // Any other is read byte by byte, which is enough to find armor.
  { name: "latin1", width: 1, mark: [0xef, 0xbb, 0xbf], unmarked: /^/ },
];

async function textOf(file: Blob): Promise<Text> {
  const first = await readBytes(file.slice(0, 3));
  const marked = ENCODINGS.find(({ mark }) => mark.every((octet, i) => first[i] === octet));
  const { name, width, mark } =
    marked ?? ENCODINGS.filter(({ unmarked }) => unmarked.test(String.fromCharCode(...first)))[0];
  const body = file.slice(marked?.mark.length);
  const slice = (start: number, end: number): Blob => body.slice(start * width, end * width);
  return {
    length: Math.floor(body.size / width),
    read: async (start, end) => new TextDecoder(name, { ignoreBOM: true }).decode(await readBytes(slice(start, end))),
    cut: (start, end) => new Blob([Uint8Array.from(width > 1 ? mark : []), slice(start, end)]),
  };
}

async function* boundariesIn(text: Text): AsyncGenerator<Boundary> {
  for (let at = 0; at < text.length; at += PIECE_BYTES) {
    const from = Math.max(0, at - OVERLAP);
    const piece = await text.read(from, at + PIECE_BYTES + OVERLAP);
    for (const { 0: line, 1: edge, 2: signed, 3: word, index } of piece.matchAll(BOUNDARY)) {
      const start = from + index;
      if (start < at || start >= at + PIECE_BYTES) continue;
      const margin = /(?:^|[\r\n])([ \t>]*)$/.exec(piece.slice(Math.max(0, index - OVERLAP), index))?.[1];
      const label = signed ? "SIGNED MESSAGE" : word;
      yield {
        isBegin: edge === "BEGIN",
        label,
        margin,
        start: start - (margin?.length ?? 0),
        end: start + line.length,
      };
    }
  }
}

export async function layoutOf(file: Blob): Promise<Layout> {
  const text = await textOf(file);
  const spans: { label: string; start: number; end: number }[] = [];
  let open: Boundary | undefined;
  // A block that is cut short is kept, so that it is named as damaged. A BEGIN within a sentence is only a mention.
  const cutShort = (end: number): unknown => open?.margin !== undefined && spans.push({ ...open, end });
  for await (const boundary of boundariesIn(text)) {
    const isInSigned = open?.label === "SIGNED MESSAGE" && open.margin !== undefined;
    // Signed text may itself hold armor, which is then escaped or indented.
    if (isInSigned && (boundary.margin !== open?.margin || (boundary.isBegin && boundary.label === "SIGNATURE")))
      continue;
    if (boundary.isBegin) cutShort(boundary.start);
    else if (open) spans.push({ ...open, end: boundary.end });
    open = boundary.isBegin ? boundary : undefined;
  }
  cutShort(text.length);

  let hasOtherText = false;
  for (let i = 0; i <= spans.length && !hasOtherText; i++) {
    const [start, end] = [spans[i - 1]?.end ?? 0, spans[i]?.start ?? text.length];
    hasOtherText = end - start > PIECE_BYTES || /[^\s\p{Cc}>]/u.test(await text.read(start, end));
  }
  return { blocks: spans.map(({ label, start, end }) => ({ label, content: text.cut(start, end) })), hasOtherText };
}
