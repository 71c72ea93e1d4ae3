/** Cuts the chosen files into what the worker adds at one go. An mbox is never read whole. */
import type { NotAdded } from "../../../../src/protocol/requests/search.ts";

export const BATCH = { bytes: 256 << 10, files: 100 };
/** One mail has to fit into the worker's memory several times. */
const MAX_MAIL_BYTES = 128 << 20;
const WINDOW = 256 << 10;

const EOL = String.raw`(?:\r*\n|\r)`;
/** An mbox's separator with the headers of a mail after it. Missing one only makes a piece longer. */
const MAIL_START = new RegExp(
  `(?<=[\\r\\n])From .*${EOL}(?:(?:[!-9;-~]+:|[ \\t]).*${EOL}){0,200}?(?:Received|Message-I[Dd]|MIME-Version|From(?=:.*@)):`,
);

export interface Batch {
  readonly files: readonly File[];
  readonly notAdded: readonly NotAdded[];
  readonly bytes: number;
}

async function* piecesOf(file: File): AsyncGenerator<Blob> {
  if (file.size <= BATCH.bytes) return yield file;
  const head = new Uint8Array(await file.slice(0, 4096).arrayBuffer());
  const wide = head[0] === 0xff || head[1] === 0 ? "utf-16le" : head[0] === 0xfe || head[0] === 0 ? "utf-16be" : "";
  if (!/^\s*From /.test(new TextDecoder(wide || "utf-8").decode(head))) return yield file;
  // Each character stands for `unit` bytes, so a place in the text is one in the file.
  const [decoder, unit] = [new TextDecoder(wide || "latin1", { ignoreBOM: true }), wide ? 2 : 1];
  let start = 0;
  for (let at = BATCH.bytes; at < file.size; at += WINDOW) {
    const found = decoder.decode(await file.slice(at, at + WINDOW).arrayBuffer()).search(MAIL_START);
    if (found < 0) continue;
    at += found * unit;
    yield file.slice(start, at);
    start = at;
  }
  yield file.slice(start);
}

export async function* batchesOf(chosen: readonly File[]): AsyncGenerator<Batch> {
  let [files, notAdded, bytes]: [File[], NotAdded[], number] = [[], [], 0];
  for (const file of chosen) {
    const name = file.webkitRelativePath || file.name;
    try {
      for await (const piece of piecesOf(file)) {
        if (piece.size > MAX_MAIL_BYTES) notAdded.push({ file: name, problem: { code: "limit" } });
        else files.push(new File([piece], name));
        bytes += piece.size;
        if (bytes < BATCH.bytes && files.length < BATCH.files) continue;
        yield { files, notAdded, bytes };
        [files, notAdded, bytes] = [[], [], 0];
      }
    } catch {
      notAdded.push({ file: name, problem: { code: "unreadable-file" } });
    }
  }
  if (files.length + notAdded.length > 0) yield { files, notAdded, bytes };
}
