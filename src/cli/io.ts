/** Standard streams, files, and the `@ENV:` and `@FD:` designators of the Stateless OpenPGP CLI's section 7.1. */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { toBytes } from "../openpgp/bytes.ts";
import { type ByteStream, collect, toChunks, toStream } from "../openpgp/chunks.ts";
import { printable } from "../openpgp/printable.ts";
import { Failure } from "./failure.ts";

export function warn(message: string): void {
  process.stderr.write(`sealwax: ${printable(message)}\n`);
}

export function stdin(): ByteStream {
  return toStream(
    (async function* () {
      for await (const chunk of process.stdin) yield toBytes(chunk);
    })(),
  );
}

export function readStdin(): Promise<Uint8Array> {
  return collect(process.stdin);
}

function write(data: string | Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => process.stdout.write(data, (error) => (error ? reject(error) : resolve())));
}

/** Output up to this size is held back until it is whole, so that a failure leaves nothing half written. */
const HELD = 16 << 20;

export async function print(output: string | Uint8Array | ByteStream): Promise<void> {
  const held: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of toChunks(output)) {
    held.push(chunk);
    length += chunk.length;
    if (length > HELD) for (const part of held.splice(0)) await write(part);
  }
  for (const part of held) await write(part);
}

/** A path, or a file descriptor. */
function resolve(name: string): string | number {
  if (!name.startsWith("@")) return name;
  const descriptor = /^@FD:(\d+)$/.exec(name);
  if (!descriptor)
    throw new Failure("unsupportedPrefix", `${name} cannot be used here; for a file of that name, write ./${name}`);
  return Number(descriptor[1]);
}

function cause(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  const known: Record<string, string> = {
    ENOENT: "it does not exist",
    EISDIR: "it is a folder",
    EACCES: "permission is denied",
    EBADF: "it is not open",
  };
  return known[code] ?? message;
}

export function readInput(name: string): Uint8Array {
  if (name.startsWith("@") && existsSync(name)) {
    throw new Failure("ambiguousInput", `${name} is both a designator and a file; for the file, write ./${name}`);
  }
  if (name.startsWith("@ENV:")) {
    const value = process.env[name.slice(5)];
    if (value === undefined) throw new Failure("missingInput", `The environment variable ${name.slice(5)} is not set`);
    return toBytes(value);
  }
  const source = resolve(name);
  try {
    return toBytes(readFileSync(source));
  } catch (error) {
    throw new Failure("missingInput", `${name} cannot be read: ${cause(error)}`);
  }
}

/** Checks a destination before any work is done, and returns the function that fills it. */
export function prepareOutput(name: string | undefined, { secret = false } = {}): (data: string | Uint8Array) => void {
  if (name === undefined) return () => {};
  const target = resolve(name);
  if (typeof target === "string" && existsSync(target)) throw new Failure("outputExists", `${name} already exists`);
  return (data) => {
    try {
      writeFileSync(target, data, { flag: "wx", mode: secret ? 0o600 : 0o666 });
    } catch (error) {
      throw new Failure("unspecified", `${name} cannot be written: ${cause(error)}`);
    }
  };
}
