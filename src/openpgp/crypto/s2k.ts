/** String-to-key: RFC 9580 section 3.7.1. */
import { concat, decodeUtf8, EMPTY, type Reader, randomBytes, toBytes, utf8 } from "../bytes.ts";
import { malformed, SealwaxError, unsupported } from "../errors.ts";
import { Hash } from "../ids.ts";
import { deriveArgon2 } from "./argon2.ts";
import { digestRepeated, hashInfo, isCurrentHash } from "./hash.ts";

interface Argon2 {
  readonly type: "argon2";
  readonly passes: number;
  readonly parallelism: number;
  /** The memory is two to this power, in KiB. */
  readonly memoryExponent: number;
}

interface Iterated {
  readonly type: "iterated";
  readonly hash: number;
  /** The count in its one-octet coding: 255 is the most, 62 MiB. */
  readonly codedCount: number;
}

export type S2k = (Argon2 | Iterated | { readonly type: "simple" | "salted"; readonly hash: number }) & {
  readonly salt: Uint8Array;
};

/** How a passphrase becomes a key. GnuPG reads only `iterated`. */
export type S2kChoice =
  "argon2" | "iterated" | (Pick<Argon2, "type"> & Partial<Argon2>) | (Pick<Iterated, "type"> & Partial<Iterated>);

/** Text is taken as UTF-8, and bytes as they are. */
export type Passphrase = string | Uint8Array;

function isSoundArgon2({ passes, parallelism, memoryExponent }: Argon2): boolean {
  const octets = [passes, parallelism, memoryExponent].every((n) => Number.isInteger(n) && n > 0 && n < 256);
  return octets && memoryExponent <= 31 && 2 ** memoryExponent >= 8 * parallelism;
}

/** The Argon2 defaults are the second recommendation of RFC 9106 section 4. */
export function newS2k(choice: S2kChoice): S2k {
  const wanted = typeof choice === "string" ? { type: choice } : choice;
  if (wanted.type === "argon2") {
    const s2k = { passes: 3, parallelism: 4, memoryExponent: 16, ...wanted, type: wanted.type, salt: randomBytes(16) };
    if (isSoundArgon2(s2k)) return s2k;
  } else if (wanted.type === "iterated") {
    const s2k = { hash: Hash.sha256, codedCount: 255, ...wanted, type: wanted.type, salt: randomBytes(8) };
    if (isCurrentHash(s2k.hash) && s2k.codedCount === (s2k.codedCount & 255)) return s2k;
  }
  throw new SealwaxError("bad-argument", "These S2K parameters are not allowed");
}

export function readS2k(reader: Reader): S2k {
  const type = reader.uint();
  if (type === 0) return { type: "simple", hash: reader.uint(), salt: EMPTY };
  if (type === 1) return { type: "salted", hash: reader.uint(), salt: reader.take(8) };
  if (type === 3) return { type: "iterated", hash: reader.uint(), salt: reader.take(8), codedCount: reader.uint() };
  if (type !== 4) throw unsupported(`S2K type ${type}`);
  const salt = reader.take(16);
  const [passes, parallelism, memoryExponent] = reader.take(3);
  const s2k = { type: "argon2", salt, passes, parallelism, memoryExponent } as const;
  if (!isSoundArgon2(s2k)) throw malformed("The Argon2 parameters are out of range");
  return s2k;
}

export function writeS2k(s2k: S2k): Uint8Array {
  if (s2k.type === "argon2") return concat([4, s2k.salt, s2k.passes, s2k.parallelism, s2k.memoryExponent]);
  if (s2k.type === "iterated") return concat([3, s2k.hash, s2k.salt, s2k.codedCount]);
  return concat([s2k.type === "simple" ? 0 : 1, s2k.hash, s2k.salt]);
}

/** Version 6 packets must not derive a key through a broken hash. */
export function checkVersion6S2k(s2k: S2k): void {
  if (s2k.type !== "argon2" && !isCurrentHash(s2k.hash)) {
    throw malformed(`A version 6 packet derives its key with ${hashInfo(s2k.hash).name}`);
  }
}

/** A key of `length` octets to be derived. */
export interface Derivation<T extends S2k = S2k> {
  readonly s2k: T;
  readonly length: number;
}

export type HashS2k = Exclude<S2k, Argon2>;

/** How many octets it hashes, unless the salt and the passphrase are longer. */
export function iterationCount(s2k: HashS2k): number {
  return s2k.type === "iterated" ? (16 + (s2k.codedCount & 15)) << ((s2k.codedCount >> 4) + 6) : 0;
}

/** Derives keys whose S2Ks all use `hash`, as one batch. A key longer than a digest takes several of its inputs. */
async function deriveBatch(
  hash: number,
  batch: readonly Derivation<HashS2k>[],
  passphrase: Uint8Array,
): Promise<Uint8Array[]> {
  const inputs = batch.map(({ s2k, length }) => {
    const unit = concat([s2k.salt, passphrase]);
    const count = Math.max(iterationCount(s2k), unit.length);
    const contexts = Math.ceil(length / hashInfo(hash).portable.outputLen);
    return Array.from({ length: contexts }, (_, zeros) => ({ prefix: new Uint8Array(zeros), unit, count }));
  });
  const digests = await digestRepeated(hash, inputs.flat());
  return batch.map(({ length }, i) => concat(digests.splice(0, inputs[i].length)).subarray(0, length));
}

/**
 * At whatever cost the S2Ks name. For those that come from an input, `deriver` applies the limits. A batch is one run of
 * Argon2, or S2Ks that all use the same hash.
 */
export async function deriveKeys(batch: readonly Derivation[], passphrase: Uint8Array): Promise<Uint8Array[]> {
  if (batch.length === 0) return [];
  const [{ s2k, length }] = batch;
  if (s2k.type === "argon2") return [await deriveArgon2(passphrase, s2k, length)];
  return deriveBatch(s2k.hash, batch as readonly Derivation<HashS2k>[], passphrase);
}

/** The passphrase as typed, then in the other Unicode normal forms: keyboards differ in how they compose "ü". */
export function spellings(passphrase: Passphrase): Uint8Array[] {
  const text = typeof passphrase === "string" ? passphrase : decodeUtf8(passphrase);
  if (text === undefined) return [toBytes(passphrase)];
  return [...new Set([text, ...["NFC", "NFD", "NFKC", "NFKD"].map((form) => text.normalize(form))])].map(utf8);
}
