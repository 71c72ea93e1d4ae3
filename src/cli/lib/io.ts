/** The three standard streams. */
import { fstatSync, readSync } from "node:fs";
import { isatty } from "node:tty";
import { toBytes } from "../../openpgp/bytes.ts";
import {
  BULK_SIZE,
  type ByteStream,
  type Chunks,
  collect,
  isStream,
  toChunks,
  toStream,
} from "../../openpgp/chunks.ts";
import { printable } from "../../openpgp/printable.ts";
import { cause, consume, writeAll } from "./descriptors.ts";
import { Failure } from "./failure.ts";

const IS_TERMINAL = { 1: isatty(1), 2: isatty(2) };

/** Node's streams know how to talk to a console. Elsewhere they would hide a short write, or drop the data. */
function write(descriptor: 1 | 2, data: Uint8Array): void {
  if (IS_TERMINAL[descriptor]) process[descriptor === 1 ? "stdout" : "stderr"].write(data);
  else writeAll(descriptor, data);
}

export function warn(message: string): void {
  try {
    write(2, toBytes(`sealwax: ${printable(message)}\n`));
  } catch {
    // With standard error gone, the exit code is all that can still speak.
  }
}

function* readStored(): Generator<Uint8Array> {
  for (;;) {
    const buffer = Buffer.allocUnsafeSlow(BULK_SIZE);
    const length = readSync(0, buffer);
    if (length === 0) return;
    yield buffer.fill(0, length).subarray(0, length);
  }
}

async function* readChunks(): Chunks {
  if (isatty(0) && isatty(2)) warn("Reading standard input from the terminal: end it with Ctrl-D, or use < FILE");
  try {
    const stats = fstatSync(0);
    // `process.stdin` would present a folder or a disk as empty.
    const isStored = stats.isFile() || stats.isDirectory() || stats.isBlockDevice();
    for await (const chunk of isStored ? readStored() : process.stdin) yield toBytes(chunk);
  } catch (error) {
    throw new Failure("missingInput", `Standard input cannot be read: ${cause(error)}`);
  }
}

export function stdinChunks(): Chunks {
  consume(0);
  return readChunks();
}

export function stdin(): ByteStream {
  return toStream(stdinChunks());
}

export function readStdin(): Promise<Uint8Array> {
  return collect(stdinChunks());
}

/** Output up to this size is held back until it is whole, so that a failure leaves nothing half written. */
const HELD = 16 << 20;

/** `finish` runs once the output is whole, and before the part that is held back goes out. */
export async function print(output: string | Uint8Array | ByteStream | Chunks, finish?: () => unknown): Promise<void> {
  const held: Uint8Array[] = [];
  const release = (): void => {
    try {
      for (const part of held.splice(0)) write(1, part);
    } catch (error) {
      throw new Failure("unspecified", `Standard output cannot be written: ${cause(error)}`);
    }
  };
  const isWhole = typeof output === "string" || output instanceof Uint8Array;
  let length = 0;
  for await (const chunk of isWhole || isStream(output) ? toChunks(output) : output) {
    held.push(chunk);
    length += chunk.length;
    if (length > HELD) release();
  }
  await finish?.();
  release();
}
