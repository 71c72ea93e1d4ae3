/** Hash algorithms: RFC 9580 section 9.5. */
import { hkdf } from "@noble/hashes/hkdf.js";
import { md5, ripemd160, sha1 } from "@noble/hashes/legacy.js";
import { sha224, sha256, sha384, sha512 } from "@noble/hashes/sha2.js";
import { sha3_256, sha3_512 } from "@noble/hashes/sha3.js";
import { repeated } from "../bytes.ts";
import { unsupported } from "../errors.ts";
import { Hash } from "../ids.ts";
import { type Hasher, platform, type RepeatedInput } from "../platform.ts";
import { fastestHasher, type HashInfo, hashAtOnce, kernelFor } from "./hashers.ts";

const NIST = "6086480165030402";
const HASHES: Readonly<Record<number, HashInfo | undefined>> = {
  [Hash.md5]: { name: "MD5", portable: md5, oid: "2a864886f70d0205" },
  [Hash.sha1]: { name: "SHA1", portable: sha1, oid: "2b0e03021a", webName: "SHA-1" },
  [Hash.ripemd160]: { name: "RIPEMD160", portable: ripemd160, oid: "2b24030201" },
  [Hash.sha256]: { name: "SHA256", portable: sha256, oid: `${NIST}01`, saltLength: 16, webName: "SHA-256" },
  [Hash.sha384]: { name: "SHA384", portable: sha384, oid: `${NIST}02`, saltLength: 24, webName: "SHA-384" },
  [Hash.sha512]: { name: "SHA512", portable: sha512, oid: `${NIST}03`, saltLength: 32, webName: "SHA-512" },
  [Hash.sha224]: { name: "SHA224", portable: sha224, oid: `${NIST}04`, saltLength: 16 },
  [Hash.sha3_256]: { name: "SHA3-256", portable: sha3_256, oid: `${NIST}08`, saltLength: 16 },
  [Hash.sha3_512]: { name: "SHA3-512", portable: sha3_512, oid: `${NIST}0a`, saltLength: 32 },
};

export function isKnownHash(id: number): boolean {
  return id in HASHES;
}

/** MD5, SHA-1 and RIPEMD-160 are read, but nothing new and nothing of version 6 may rest on them. */
export function isCurrentHash(id: number): boolean {
  return HASHES[id]?.saltLength !== undefined;
}

export function hashInfo(id: number): HashInfo {
  const info = HASHES[id];
  if (!info) throw unsupported(`Hash algorithm ${id}`);
  return info;
}

export function createHasher(id: number): Hasher {
  const info = hashInfo(id);
  return platform.createHasher?.(info.name) ?? fastestHasher(info);
}

export function digest(id: number, parts: readonly Uint8Array[]): Promise<Uint8Array> {
  const hasher = createHasher(id);
  for (const part of parts) hasher.update(part);
  return hasher.digest();
}

export function digestNow(id: number, parts: readonly Uint8Array[]): Uint8Array {
  return hashAtOnce(hashInfo(id), parts);
}

/** The digest of each input. In a kernel, those of one batch run side by side. */
export async function digestRepeated(id: number, batch: readonly RepeatedInput[]): Promise<Uint8Array[]> {
  const { name } = hashInfo(id);
  const total = batch.reduce((sum, { count }) => sum + count, 0);
  const kernel = platform.createHasher?.(name) ? undefined : kernelFor(name, total);
  if (kernel) return kernel.digestRepeated(batch);
  return Promise.all(batch.map(({ prefix, unit, count }) => digest(id, [prefix, ...repeated(unit, count)])));
}

export function deriveHkdf(
  id: number,
  key: Uint8Array,
  info: Uint8Array,
  length: number,
  salt?: Uint8Array,
): Uint8Array {
  return hkdf(hashInfo(id).portable, key, salt, info, length);
}
