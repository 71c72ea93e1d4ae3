/** The ways to compute a hash on a platform that has no incremental one of its own. */
import type { CHash } from "@noble/hashes/utils.js";
import { concat, lengthOf } from "../bytes.ts";
import { type Hasher, preferNative, result, source } from "../platform.ts";
import { WASM_HASHERS, type WasmHasher } from "./wasm/sha.ts";

export interface HashInfo {
  readonly name: string;
  readonly portable: CHash;
  /** The DER object identifier in hex, for RSA signatures. */
  readonly oid: string;
  /** Absent for the hashes that version 6 signatures may not use. */
  readonly saltLength?: number;
  readonly webName?: string;
}

/** @noble hashes about so much in the time that a kernel takes to assemble, which a first short mail need not wait for. */
const MIN_FOR_KERNEL = 1 << 15;
/** WebCrypto hashes only whole inputs. Up to this size the input is held for it; beyond, @noble takes over. */
const MAX_HELD = 64 << 20;
/** Below this size, the call into WebCrypto costs more than it saves. */
const MIN_NATIVE = 4096;

const hashedSoFar = new Map<string, number>();

/** Gives a kernel once enough has been hashed, with the next `count` bytes, to repay assembling it. */
export function kernelFor(name: string, count: number): WasmHasher | undefined {
  const total = (hashedSoFar.get(name) ?? 0) + count;
  hashedSoFar.set(name, total);
  return total > MIN_FOR_KERNEL ? WASM_HASHERS[name]?.() : undefined;
}

/** For callers that cannot wait, and so cannot have WebCrypto. */
export function hashAtOnce({ name, portable }: HashInfo, parts: readonly Uint8Array[]): Uint8Array {
  return kernelFor(name, lengthOf(parts))?.finish(parts) ?? portable(concat(parts));
}

/** Holds its input until it knows which way suits it: a kernel, else WebCrypto, else @noble. */
export function fastestHasher({ name, portable, webName }: HashInfo): Hasher {
  const held: Uint8Array[] = [];
  let chosen: Hasher | undefined;
  let length = 0;

  function withHeld(hasher: Hasher): Hasher {
    for (const part of held.splice(0)) hasher.update(part);
    return hasher;
  }

  function noble(): Hasher {
    const state = portable.create();
    return { update: (data) => state.update(data), digest: async () => state.digest() };
  }

  const holder: Hasher = {
    update: (data) => held.push(new Uint8Array(data)),
    digest() {
      const byNoble = (): Promise<Uint8Array> => withHeld(noble()).digest();
      if (!webName || length < MIN_NATIVE) return byNoble();
      return preferNative((subtle) => result(subtle.digest(webName, source(concat(held)))), byNoble);
    },
  };

  function hasherFor(count: number): Hasher {
    if (chosen) return chosen;
    length += count;
    chosen = kernelFor(name, count);
    if (length > (webName ? MAX_HELD : MIN_FOR_KERNEL)) chosen ??= noble();
    return chosen ? withHeld(chosen) : holder;
  }

  return {
    update: (data) => hasherFor(data.length).update(data),
    digest: () => (chosen ?? holder).digest(),
  };
}
