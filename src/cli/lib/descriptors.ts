/** Reading and writing the file descriptors that the caller passed. */
import { fstatSync, readdirSync, readFileSync, readSync, writeSync } from "node:fs";
import { concat } from "../../openpgp/bytes.ts";
import { Failure } from "./failure.ts";

const CAUSES: Record<string, string> = {
  EACCES: "permission is denied",
  EBADF: "it is not open for that",
  EEXIST: "it already exists",
  EISDIR: "it is a folder",
  ENOENT: "it does not exist",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of its path is not a folder",
  EPIPE: "its reader has closed it",
  EROFS: "the file system is read-only",
};

/** A system error in words. */
export function cause(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

function holdsBothEnds(pipe: number): boolean {
  const direction = (descriptor: number): string | undefined =>
    /^flags:.*(\d)$/m.exec(readFileSync(`/proc/self/fdinfo/${descriptor}`, "latin1"))?.[1];
  try {
    const { dev, ino } = fstatSync(pipe);
    const ends = readdirSync("/proc/self/fd").flatMap((name) => {
      try {
        const other = fstatSync(Number(name));
        return other.dev === dev && other.ino === ino ? direction(Number(name)) : [];
      } catch {
        // The listing includes the descriptor that it was read with.
        return [];
      }
    });
    return ends.includes("0") && ends.includes("1");
  } catch {
    // Only Linux tells.
    return false;
  }
}

/**
 * Node takes the free numbers from 3 up for its event loop, so a descriptor that the caller forgot to pass is open all
 * the same: reading it would hang, and what is written to it would vanish. Node's own are those of no file type, and
 * the pipes that lead back into this process.
 */
export function wasPassed(descriptor: number): boolean {
  try {
    const stats = fstatSync(descriptor);
    return descriptor <= 2 || (stats.isFIFO() ? !holdsBothEnds(descriptor) : stats.mode >= 0o10000);
  } catch {
    return false;
  }
}

const consumed = new Set<number>();

/** A second reader would find a descriptor empty, and go on to sign or encrypt nothing. */
export function consume(descriptor: number): void {
  const name = descriptor === 0 ? "Standard input" : `@FD:${descriptor}`;
  if (consumed.has(descriptor)) throw new Failure("missingInput", `${name} is given for two inputs`);
  consumed.add(descriptor);
}

/** Whoever shares a descriptor may have made it non-blocking. */
function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

export function readAll(descriptor: number): Uint8Array {
  const buffer = new Uint8Array(1 << 16);
  const parts: Uint8Array[] = [];
  const next = (): number => patiently(() => readSync(descriptor, buffer));
  for (let length = next(); length > 0; length = next()) parts.push(buffer.slice(0, length));
  return concat(parts);
}

export function writeAll(descriptor: number, data: Uint8Array): void {
  for (let done = 0; done < data.length; ) done += patiently(() => writeSync(descriptor, data, done));
}
