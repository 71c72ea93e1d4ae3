/**
 * Inflating with the platform's zlib, which is several times as fast as fflate. Platforms refuse different streams,
 * some for the padding after their end, so a native failure is never the answer: fflate starts over, and decides.
 */
import { BULK_SIZE, ChunkReader, type Chunks, drain } from "../chunks.ts";
import { createSpool, type DeflateFormat, platform, source } from "../platform.ts";
import { INFLATE_STEP, inflateRaw, inflateZlib } from "./inflate.ts";

const PORTABLE = { "deflate-raw": inflateRaw, deflate: inflateZlib };

/**
 * Before it fails, zlib may have written more than fflate does. So much output waits for what follows it, and what a
 * reader sees of a damaged stream is then the same everywhere.
 */
const HELD_BACK = BULK_SIZE;

async function* byDecompressionStream(format: DeflateFormat, input: Chunks): Chunks {
  const { readable, writable } = new DecompressionStream(format);
  const [steps, writer, reader] = [new ChunkReader(input), writable.getWriter(), readable.getReader()];
  let reading = reader.read();
  try {
    for (let isLast = false; !isLast; ) {
      const step = await steps.upTo(INFLATE_STEP);
      isLast = step.length === 0;
      const written = isLast ? writer.close() : writer.write(source(step));
      // Output goes before more input, since a browser inflates all that it is given, whether or not anyone reads.
      const take = () => Promise.race([reading, written.then(() => (isLast ? reading : undefined))]);
      for (let next = await take(); next; next = await take()) {
        if (next.done) return;
        yield next.value;
        reading = reader.read();
      }
    }
  } finally {
    reading.catch(() => {});
    reader.cancel().catch(() => {});
  }
}

/** Input that can be read a second time, up to the same end or failure. */
class Recording {
  readonly #spool = createSpool();
  readonly #chunks: AsyncGenerator<Uint8Array>;
  #failure?: { readonly error: unknown };

  constructor(input: ChunkReader) {
    this.#chunks = this.#record(input);
  }

  async *#record(input: ChunkReader): AsyncGenerator<Uint8Array> {
    try {
      for (let chunk = await input.next(); chunk; chunk = await input.next()) {
        this.#spool.add(chunk);
        yield chunk;
      }
    } catch (error) {
      this.#failure = { error };
    }
  }

  /** What has not been read yet. To stop reading it does not close the input. */
  async *rest(): Chunks {
    for (let next = await this.#chunks.next(); !next.done; next = await this.#chunks.next()) yield next.value;
    if (this.#failure) throw this.#failure.error;
  }

  async *replay(): Chunks {
    await drain(this.#chunks);
    yield* this.#spool.drain();
    yield* this.rest();
  }

  async close(): Promise<void> {
    await this.#chunks.return(undefined);
    this.#spool.discard();
  }
}

/** If the platform fails, it returns how many bytes were released until then. */
async function* tryNative(format: DeflateFormat, input: Recording): AsyncGenerator<Uint8Array, number | undefined> {
  const held: Uint8Array[] = [];
  let [inflated, released] = [0, 0];
  try {
    for await (const chunk of (platform.inflate ?? byDecompressionStream)(format, input.rest())) {
      held.push(chunk);
      inflated += chunk.length;
      while (inflated - released - held[0].length >= HELD_BACK) {
        released += held[0].length;
        yield* held.splice(0, 1);
      }
    }
    await drain(input.rest());
  } catch {
    return released;
  }
  yield* held;
  return undefined;
}

/** Stored blocks are only copied, and Sequoia's padded messages consist of them. */
function repaysNative(format: DeflateFormat, start: Uint8Array): boolean {
  const blockType = (start[format === "deflate" ? 2 : 0] >> 1) & 3;
  return start.length === INFLATE_STEP && blockType !== 0;
}

async function* portable(format: DeflateFormat, input: ChunkReader): Chunks {
  yield* PORTABLE[format](input);
  await drain(input.rest());
}

/**
 * Reads `input` to its end, and skips what follows the stream. Starting over takes all of the input, so the platform
 * is tried only if that `isHeld` anyway, and a stream that flows stays in little memory.
 */
export async function* inflate(format: DeflateFormat, input: ChunkReader, isHeld: boolean): Chunks {
  if (!repaysNative(format, await input.peek(INFLATE_STEP)) || !isHeld) return yield* portable(format, input);
  const recording = new Recording(input);
  try {
    let released = yield* tryNative(format, recording);
    if (released === undefined) return;
    for await (const chunk of portable(format, new ChunkReader(recording.replay()))) {
      if (released < chunk.length) yield chunk.subarray(released);
      released = Math.max(0, released - chunk.length);
    }
  } finally {
    await recording.close();
  }
}
