/** Joins decrypted data in memory, where touching a fresh page costs more than decrypting it. */
import { BULK_SIZE, type Chunks, collect } from "../chunks.ts";

let nowhere: MessagePort | undefined;

/**
 * Frees a buffer at once, so that the next chunk gets the same pages. Sending it to a closed port is the only way to
 * that: Chromium keeps the memory of a detached WebCrypto result until its next full collection.
 */
function discard(chunk: Uint8Array): void {
  if (!nowhere) {
    const { port1, port2 } = new MessageChannel();
    port2.close();
    nowhere = port1;
  }
  nowhere.postMessage(undefined, [chunk.fill(0).buffer as ArrayBuffer]);
}

/** `length` is given where the message states it, and is itself at least so long. The chunks are used up. */
export async function collectPlaintext(source: Chunks, length?: number): Promise<Uint8Array> {
  if (length === undefined || length <= BULK_SIZE || !("MessageChannel" in globalThis)) return collect(source);
  const data = new Uint8Array(length);
  let offset = 0;
  for await (const chunk of source) {
    data.set(chunk, offset);
    offset += chunk.length;
    // No parser can hold a part of a buffer that came through whole.
    if (chunk.length === chunk.buffer.byteLength && chunk.length >= BULK_SIZE / 4) discard(chunk);
  }
  return data;
}
