import { toHex } from "../bytes.ts";
import { groupBy } from "../groups.ts";
import { checkLimit, type Limits } from "../limits.ts";
import { isKnownHash } from "./hash.ts";
import { type Derivation, deriveBatch, deriveKey, type HashS2k, type S2k, writeS2k } from "./s2k.ts";

export type Derive = (s2k: S2k, length: number) => Promise<Uint8Array>;

const idOf = ({ s2k, length }: Derivation): string => `${length} ${toHex(writeS2k(s2k))}`;

const canBatch = (one: Derivation): one is Derivation<HashS2k> =>
  one.s2k.type === "iterated" && isKnownHash(one.s2k.hash);

/**
 * The derivations from one passphrase for one key or message. Packets often share their S2K, which then runs once.
 * Argon2's work is added up, or each further packet would get the whole limit anew.
 *
 * The caller will ask for all of `expected`. The iterated ones among them start at once, in one batch for each hash,
 * which is faster than one after another.
 */
export function deriver(passphrase: Uint8Array, limits: Limits, expected: readonly Derivation[] = []): Derive {
  const derived = new Map<string, Promise<Uint8Array>>();
  const distinct = new Map(expected.filter(canBatch).map((one) => [idOf(one), one])).values();
  for (const batch of groupBy(distinct, ({ s2k }) => `${s2k.hash}`).values()) {
    const keys = deriveBatch(batch[0].s2k.hash, batch, passphrase);
    for (const [i, one] of batch.entries())
      derived.set(
        idOf(one),
        keys.then((all) => all[i]),
      );
  }
  let spent = 0;
  return async (s2k, length) => {
    const id = idOf({ s2k, length });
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
