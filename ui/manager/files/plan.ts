/** From what the user chose to a list of jobs. */
import type { FileTask } from "../../../src/protocol/api/files.ts";
import { ask } from "../../../src/protocol/requests.ts";
import { readPiece } from "./transfer.ts";

export interface Job {
  readonly task: FileTask;
  readonly input: Blob;
}

const MOST_SIGNATURE_BYTES = 1 << 20;

/** A browser adds a number to the name of a file that it has saved before. */
const unnumbered = (name: string): string => name.replace(/ ?\(\d+\)/g, "");
const isNamedAfter = (signature: File, file: File): boolean => signature.name.replace(/\.\w+$/, "") === file.name;
const isNamedLike = (signature: File, file: File): boolean =>
  unnumbered(signature.name).replace(/\.\w+$/, "") === unnumbered(file.name);

/** Each signature goes with the file that it is named after, or with the only one. The rest are opened by themselves. */
export async function planOpening(files: readonly File[], password?: string): Promise<Job[]> {
  const signatures = new Map<File, string>();
  for (const file of files.filter(({ size }) => size <= MOST_SIGNATURE_BYTES)) {
    // An unreadable file gets its own job, which says so.
    const data = await readPiece(file).catch(() => "");
    if (await ask("file.isSignature", { data })) signatures.set(file, data);
  }
  const others = files.filter((file) => !signatures.has(file));
  const rest = new Set(files);
  const checks = [...signatures].flatMap(([file, signature]): Job[] => {
    const input =
      others.find((one) => isNamedAfter(file, one)) ??
      others.find((one) => others.length === 1 || isNamedLike(file, one));
    if (!input) return [];
    rest.delete(file);
    rest.delete(input);
    return [{ task: { kind: "verify", name: input.name, signature }, input }];
  });
  return [...checks, ...[...rest].map((input): Job => ({ task: { kind: "open", name: input.name, password }, input }))];
}
