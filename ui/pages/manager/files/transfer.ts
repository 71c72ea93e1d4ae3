/** Sends a file through the worker, piece by piece, so that the page stays responsive whatever its size. */
import { type FileResult, type FileTask, PIECE_BYTES } from "../../../../src/protocol/requests/files.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { type Base64, fromBase64, toBase64 } from "../../../../src/protocol/rpc/base64.ts";
import { ExtensionError } from "../../../../src/protocol/rpc/errors.ts";

export interface Output extends FileResult {
  readonly content: Blob;
}

export async function readBytes(piece: Blob): Promise<Uint8Array> {
  const bytes = await piece.arrayBuffer().catch(() => Promise.reject(new ExtensionError("unreadable-file")));
  return new Uint8Array(bytes);
}

export const readPiece = (piece: Blob): Promise<Base64> => readBytes(piece).then(toBase64);

/** The browser may move a blob to the disk. That it had no room shows only when the blob is read. */
export async function storedBlob(parts: BlobPart[]): Promise<Blob> {
  const blob = new Blob(parts);
  await blob
    .slice(-1)
    .arrayBuffer()
    .catch(() => Promise.reject(new ExtensionError("no-room")));
  return blob;
}

/** Gives nothing unless the whole of the work has succeeded. `onProgress` is told how many bytes the worker has taken. */
export async function transfer(
  task: FileTask,
  input: Blob,
  signal?: AbortSignal,
  onProgress?: (bytes: number) => void,
): Promise<Output> {
  const id = await ask("file.start", task);
  let isOver = false;

  async function write(): Promise<void> {
    for (let sent = 0; sent < input.size && !isOver; ) {
      const piece = input.slice(sent, sent + PIECE_BYTES);
      await ask("file.write", { id, data: await readPiece(piece) });
      sent += piece.size;
      if (!isOver) onProgress?.(sent);
    }
    if (!isOver) await ask("file.write", { id });
  }

  async function read(): Promise<Output> {
    const pieces: Blob[] = [];
    for (;;) {
      const next = await ask("file.read", { id });
      if ("result" in next) return { ...next.result, content: new Blob(pieces) };
      pieces.push(await storedBlob([fromBase64(next.data)]));
    }
  }

  // The worker may be deep in a long step, and a cancellation does not wait for it.
  return new Promise<Output>((resolve, reject) => {
    signal?.throwIfAborted();
    signal?.addEventListener("abort", () => reject(signal.reason));
    write().catch(reject);
    read().then(resolve, reject);
  }).finally(() => {
    isOver = true;
    ask("file.cancel", { id }).catch(() => {});
  });
}
