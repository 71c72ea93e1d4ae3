import { toHex } from "../bytes.ts";
import { checkLimit, type Limits } from "../limits.ts";
import { deriveKey, type S2k, writeS2k } from "./s2k.ts";

export type Derive = (s2k: S2k, length: number) => Promise<Uint8Array>;

/**
 * The derivations from one passphrase for one key or message. Packets often share their S2K, which then runs once.
 * Argon2's work is added up, or each further packet would get the whole limit anew.
 */
export function deriver(passphrase: Uint8Array, limits: Limits): Derive {
  const derived = new Map<string, Promise<Uint8Array>>();
  let spent = 0;
  return async (s2k, length) => {
    const id = `${length} ${toHex(writeS2k(s2k))}`;
    if (s2k.type === "argon2" && !derived.has(id)) {
      const bytes = 1024 * 2 ** s2k.memoryExponent;
      checkLimit(limits, "argon2Bytes", bytes);
      checkLimit(limits, "argon2Work", spent + bytes * s2k.passes);
      spent += bytes * s2k.passes;
    }
    const key = derived.get(id) ?? deriveKey(s2k, passphrase, length);
    derived.set(id, key);
    return key;
  };
}
