/**
 * Inside the engine, data flows as async iterables of byte arrays, and Web Streams exist only at its edge.
 * No transform changes a chunk that it was given, so any may keep one without copying it.
 */
import { checkTextLength, concat, decodeText, toBytes, utf8 } from "./bytes.ts";
import { ChunkReader, type Chunks } from "./chunk-reader.ts";
import { SealwaxError } from "./errors.ts";

export { ChunkReader, type Chunks, rechunk } from "./chunk-reader.ts";

export type ByteStream = ReadableStream<Uint8Array>;
export type ByteTransform = ReadableWritablePair<Uint8Array, Uint8Array>;

/** Large enough that a call into native code costs nothing beside its work, and small enough for the cache. */
export const BULK_SIZE = 1 << 18;

export function isStream(input: unknown): input is ByteStream {
  return typeof (input as Partial<ByteStream> | undefined)?.getReader === "function";
}

/**
 * A caller's input. A generator that has not started, or that waits for data, cannot pass a cancellation on, so the
 * edge of the engine cancels the input directly.
 */
export interface Source extends Chunks {
  /** Known if the input is an array. */
  readonly length?: number;
  /** The input, if it is a string. */
  readonly text?: string;
  /** All of it is in memory: it is no stream. */
  readonly isHeld: boolean;
  cancel(reason?: unknown): void;
}

/** Piece by piece, so that no copy of a long text is ever whole. */
function* encode(text: string): Generator<Uint8Array> {
  let rest = text;
  while (rest.length > BULK_SIZE) {
    const piece = new Uint8Array(BULK_SIZE);
    // One more than fits, so that the piece never ends inside a surrogate pair.
    const { read, written } = new TextEncoder().encodeInto(rest.slice(0, BULK_SIZE + 1), piece);
    yield piece.subarray(0, written);
    rest = rest.slice(read);
  }
  yield utf8(rest);
}

export function toChunks(input: string | Uint8Array | ByteStream): Source {
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  let cancelled = false;
  const cancel = (reason?: unknown): void => {
    cancelled = true;
    // A stream that failed has already thrown its error from `read`.
    if (isStream(input)) (reader ?? input).cancel(reason).catch(() => {});
  };
  async function* read(): Chunks {
    if (typeof input === "string") return yield* encode(input);
    if (!isStream(input)) {
      const bytes = toBytes(input);
      for (let offset = 0; offset < bytes.length; offset += BULK_SIZE) yield bytes.subarray(offset, offset + BULK_SIZE);
      return;
    }
    if (input.locked) throw new SealwaxError("bad-argument", "The stream is already being read");
    reader = input.getReader();
    try {
      for (let next = await reader.read(); !next.done; next = await reader.read()) yield toBytes(next.value);
      // A cancelled stream looks like one that has ended, and its first part must not be signed as the whole.
      if (cancelled) throw notReadToEnd();
    } finally {
      cancel();
    }
  }
  const length = ArrayBuffer.isView(input) ? input.byteLength : undefined;
  const text = typeof input === "string" ? input : undefined;
  return Object.assign(read(), { cancel, length, text, isHeld: !isStream(input) });
}

export function notReadToEnd(): SealwaxError {
  return new SealwaxError("bad-argument", "The data was not read to its end");
}

/** Cancels the input if the work on it fails. */
export async function consume<T>(
  input: string | Uint8Array | ByteStream,
  work: (source: Source) => Promise<T>,
): Promise<T> {
  const source = toChunks(input);
  try {
    return await work(source);
  } catch (error) {
    source.cancel(error);
    throw error;
  }
}

export async function* prepend(head: Uint8Array, rest: Chunks): Chunks {
  yield head;
  yield* rest;
}

export async function toArray<T>(source: AsyncIterable<T>): Promise<T[]> {
  const items: T[] = [];
  for await (const item of source) items.push(item);
  return items;
}

export async function collect(source: Chunks): Promise<Uint8Array> {
  return concat(await toArray(source));
}

/** No character may lie across two chunks. The pieces are linked and not copied, so the text is in memory only once. */
export async function collectText(source: Chunks): Promise<string> {
  let text = "";
  for await (const chunk of source) {
    const piece = decodeText(chunk);
    checkTextLength(text.length + piece.length);
    text += piece;
  }
  return text;
}

export async function drain(source: Chunks): Promise<void> {
  for await (const _ of source);
}

/** `origin` is cancelled if the stream fails or is cancelled. */
export function toStream(chunks: Chunks, origin?: Pick<Source, "cancel">): ByteStream {
  const reader = new ChunkReader(chunks);
  return new ReadableStream({
    async pull(controller) {
      const chunk = await reader.next().catch((error) => {
        origin?.cancel(error);
        throw error;
      });
      // A copy, because the chunk may be a view of more than the reader is meant to have.
      if (chunk) controller.enqueue(chunk.slice());
      else controller.close();
    },
    cancel(reason) {
      origin?.cancel(reason);
      return reader.close();
    },
  });
}

/** Makes a function over chunks usable with `pipeThrough`. */
export function toTransform(transform: (source: Chunks) => Chunks): ByteTransform {
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const source = toChunks(readable);
  return { writable, readable: toStream(transform(source), source) };
}
