import { Zip, ZipPassThrough } from "fflate";
import { fileNameFor, safeFileName } from "../../../src/mail/file-name.ts";
import { concat } from "../../../src/openpgp/bytes.ts";
import type { CopiedFile } from "../../../src/protocol/model/preview.ts";
import { type Base64, fromBase64, toBase64 } from "../../../src/protocol/rpc/base64.ts";

/** Info-ZIP takes a name for UTF-8 only in an archive from Unix. Its files are then for their owner alone. */
const UNIX_FILE = { os: 3, attrs: (0o100600 << 16) >>> 0 };

/** Many file systems take names for the same that differ only in case or in how an accent is written. */
const comparable = (name: string): string => name.normalize().toLowerCase();

/** Files that share a name get numbers. They are stored as they are, since most are compressed already. */
export function archive(subject: string | undefined, files: readonly CopiedFile[]): { name: string; data: Base64 } {
  const pieces: Uint8Array[] = [];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    pieces.push(piece);
  });
  const taken = new Set<string>();
  for (const file of files) {
    const wanted = safeFileName(file.name);
    let name = wanted;
    for (let number = 2; taken.has(comparable(name)); number++) name = wanted.replace(/(\.\w+)?$/, ` (${number})$1`);
    taken.add(comparable(name));
    const entry = new ZipPassThrough(name);
    Object.assign(entry, UNIX_FILE);
    zip.add(entry);
    entry.push(fromBase64(file.data), true);
  }
  zip.end();
  return { name: fileNameFor(subject, "attachments", "zip"), data: toBase64(concat(pieces)) };
}
