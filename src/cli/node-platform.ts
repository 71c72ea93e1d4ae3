/** What Node adds to WebCrypto: hashes that take their input piece by piece, plain AES blocks, zlib, and a disk. */
import { createCipheriv, createDecipheriv, createHash, getHashes } from "node:crypto";
import { pipeline } from "node:stream";
import { createInflate, createInflateRaw } from "node:zlib";
import { toBytes } from "../openpgp/bytes.ts";
import { BULK_SIZE } from "../openpgp/chunks.ts";
import type { Platform } from "../openpgp/platform.ts";
import { createSpool } from "./spool.ts";

export const nodePlatform: Platform = {
  createHasher(name) {
    if (!getHashes().includes(name.toLowerCase())) return undefined;
    const hash = createHash(name);
    return { update: (data) => hash.update(data), digest: async () => toBytes(hash.digest()) };
  },
  createSpool,
  aesBlocks(direction, key, data) {
    const create = direction === "encrypt" ? createCipheriv : createDecipheriv;
    return toBytes(
      create(`aes-${key.length * 8}-ecb`, key, null)
        .setAutoPadding(false)
        .update(data),
    );
  },
  async *inflate(format, input) {
    const zlib = (format === "deflate" ? createInflate : createInflateRaw)({ chunkSize: BULK_SIZE });
    // Either stream's failure is thrown by the loop.
    for await (const chunk of pipeline(input, zlib, () => {})) yield toBytes(chunk);
  },
};
