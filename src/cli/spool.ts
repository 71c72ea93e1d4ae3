/**
 * Holds data that may not be released yet, in little memory. What does not fit goes to a file without a name,
 * encrypted under a key that only this process has: the disk never sees plaintext, and a change to the file is found.
 */
import { createCipheriv, createDecipheriv } from "node:crypto";
import { closeSync, openSync, readSync, unlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { randomBytes, toBytes, toHex, uint } from "../openpgp/bytes.ts";
import type { Spool } from "../openpgp/platform.ts";
import { writeAll } from "./lib/descriptors.ts";
import { Failure } from "./lib/failure.ts";

const MAX_IN_MEMORY = 16 << 20;
const MODE = "aes-256-gcm";

/** A chunk in the file. */
interface StoredChunk {
  readonly position: number;
  readonly length: number;
  readonly tag: Uint8Array;
}

class EncryptedFile {
  readonly #key = randomBytes(32);
  readonly #descriptor: number;
  #size = 0;
  #buffer = new Uint8Array(0);

  constructor() {
    const path = join(tmpdir(), `sealwax-${toHex(randomBytes(16))}`);
    this.#descriptor = openSync(path, "wx+", 0o600);
    unlinkSync(path);
  }

  append(chunk: Uint8Array): StoredChunk {
    const position = this.#size;
    this.#size += chunk.length;
    const cipher = createCipheriv(MODE, this.#key, uint(position, 12));
    writeAll(this.#descriptor, cipher.update(chunk));
    cipher.final();
    return { position, length: chunk.length, tag: cipher.getAuthTag() };
  }

  read({ position, length, tag }: StoredChunk): Uint8Array {
    if (this.#buffer.length < length) this.#buffer = new Uint8Array(length);
    try {
      const encrypted = this.#buffer.subarray(0, readSync(this.#descriptor, this.#buffer, 0, length, position));
      const decipher = createDecipheriv(MODE, this.#key, uint(position, 12)).setAuthTag(tag);
      const chunk = decipher.update(encrypted);
      decipher.final();
      return toBytes(chunk);
    } catch {
      throw new Failure("unspecified", `A temporary file in ${tmpdir()} cannot be read back as it was written`);
    }
  }

  close(): void {
    closeSync(this.#descriptor);
  }
}

export function createSpool(): Spool {
  const entries: (Uint8Array | StoredChunk)[] = [];
  let file: EncryptedFile | undefined;
  let room = MAX_IN_MEMORY;

  function store(chunk: Uint8Array): Uint8Array | StoredChunk {
    room -= chunk.length;
    if (room >= 0) return chunk;
    try {
      file ??= new EncryptedFile();
      return file.append(chunk);
    } catch {
      // Where the folder is missing, read-only or full, the rest stays in memory.
      room = Number.POSITIVE_INFINITY;
      return chunk;
    }
  }

  function discard(): void {
    entries.length = 0;
    file?.close();
    file = undefined;
  }

  return {
    discard,
    add(chunk) {
      // An empty chunk would share its nonce with the next.
      if (chunk.length > 0) entries.push(store(chunk));
    },
    async *drain() {
      entries.reverse();
      try {
        for (let entry = entries.pop(); entry; entry = entries.pop()) {
          if (entry instanceof Uint8Array) yield entry;
          else if (file) yield file.read(entry);
        }
      } finally {
        discard();
      }
    },
  };
}
