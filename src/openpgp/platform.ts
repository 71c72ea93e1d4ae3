/** The platform's fast paths. Everything works without them, on @noble, and gives the same results. */
import { concat, lengthOf } from "./bytes.ts";
import type { Chunks } from "./chunks.ts";

export interface Hasher {
  /** Keeps no reference to `data`. */
  update(data: Uint8Array): void;
  digest(): Promise<Uint8Array>;
}

/** What the iterated S2K hashes: `prefix`, and then `count` bytes of `unit` over and over. */
export interface RepeatedInput {
  readonly prefix: Uint8Array;
  readonly unit: Uint8Array;
  readonly count: number;
}

/** Holds data that may not be released yet. */
export interface Spool {
  add(chunk: Uint8Array): void;
  /** Gives all that was added, once, and lets go of it. */
  drain(): Chunks;
  /** Lets go of whatever was not drained. */
  discard(): void;
}

/** ZLIB and bare DEFLATE, by the names that `DecompressionStream` has for them. */
export type DeflateFormat = "deflate" | "deflate-raw";

export interface Platform {
  subtle?: SubtleCrypto;
  /** Whether WebAssembly is tried: the kernels in `wasm/`, and Argon2. */
  webAssembly?: boolean;
  /** An incremental hash by its OpenPGP name, such as `SHA256`, if the platform has it. */
  createHasher?(name: string): Hasher | undefined;
  /** A spool that needs little memory however much it holds. */
  createSpool?(): Spool;
  /** AES over whole blocks, each on its own. */
  aesBlocks?(direction: "encrypt" | "decrypt", key: Uint8Array, data: Uint8Array): Uint8Array;
  /** In place of `DecompressionStream`. It ends without a failure only if the stream was whole and right. */
  inflate?(format: DeflateFormat, input: Chunks): Chunks;
}

/** A host with more than WebCrypto adds its functions here, before the first operation. */
export const platform: Platform = { subtle: globalThis.crypto?.subtle, webAssembly: "WebAssembly" in globalThis };

/**
 * Tries WebCrypto, and falls back on `portable`. Platforms differ in the algorithms and the inputs that they
 * refuse, so a native failure is never the answer: the portable code decides.
 */
export async function preferNative<T>(
  native: (subtle: SubtleCrypto) => Promise<T>,
  portable: () => T | Promise<T>,
): Promise<T> {
  if (!platform.subtle) return portable();
  try {
    return await native(platform.subtle);
  } catch {
    return portable();
  }
}

/** WebCrypto's types rule out shared memory, which the engine never allocates. */
export function source(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  return bytes as Uint8Array<ArrayBuffer>;
}

const scratch = new Uint8Array(4096);

/** Joins public data for one call of WebCrypto, which copies it at once. A fresh array costs more than its hash. */
export function borrowed(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const length = lengthOf(parts);
  return source(concat(parts, length <= scratch.length ? scratch.subarray(0, length) : undefined));
}

export async function result(pending: Promise<ArrayBuffer>): Promise<Uint8Array> {
  return new Uint8Array(await pending);
}

/** A value of a JSON Web Key. */
export function fromBase64Url(value = ""): Uint8Array {
  return Uint8Array.from(atob(value.replaceAll("-", "+").replaceAll("_", "/")), (octet) => octet.charCodeAt(0));
}

/** Imports a key at its first use, and only once. */
export function lazyKey(load: (subtle: SubtleCrypto) => Promise<CryptoKey>): typeof load {
  let key: Promise<CryptoKey> | undefined;
  return (subtle) => {
    key ??= load(subtle);
    return key;
  };
}

function spoolInMemory(): Spool {
  const held: Uint8Array[] = [];
  return {
    add: (chunk) => held.push(chunk),
    async *drain() {
      held.reverse();
      for (let chunk = held.pop(); chunk; chunk = held.pop()) yield chunk;
    },
    discard: () => held.splice(0),
  };
}

export const createSpool = (): Spool => (platform.createSpool ?? spoolInMemory)();
