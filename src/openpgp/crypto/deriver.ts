import { toHex } from "../bytes.ts";
import { groupBy } from "../group-by.ts";
import { checkLimit, type Limits } from "../limits.ts";
import { isKnownHash } from "./hash.ts";
import { type Derivation, deriveKeys, type HashS2k, type S2k, writeS2k } from "./s2k.ts";

export type Derive = (s2k: S2k, length: number) => Promise<Uint8Array>;

/** What one passphrase has derived for one key: for each of its spellings, by S2K. */
export type DerivedKeys = Map<string, Promise<Uint8Array>>[];

let elsewhere: ((...job: Parameters<typeof deriveKeys>) => Promise<Uint8Array[] | undefined>) | undefined;

/** Lets a host run `deriveKeys` in another thread. Where that gives nothing, it runs here. */
export function deriveElsewhere(derive: typeof elsewhere): void {
  elsewhere = derive;
}

async function run(batch: readonly Derivation[], passphrase: Uint8Array): Promise<Uint8Array[]> {
  return (await elsewhere?.(batch, passphrase)) ?? deriveKeys(batch, passphrase);
}

const idOf = ({ s2k, length }: Derivation): string => `${length} ${toHex(writeS2k(s2k))}`;

const canBatch = (one: Derivation): one is Derivation<HashS2k> =>
  one.s2k.type === "iterated" && isKnownHash(one.s2k.hash);

/**
 * The derivations from one passphrase for one key or message. Packets often share their S2K, which then runs once.
 * Argon2's work is added up, or each further packet would get the whole limit anew.
 *
 * The caller will ask for all of `expected`. The iterated ones among them start at once, in one batch for each hash,
 * which is faster than one after another. What `derived` has is taken as it is, and the rest is added to it.
 */
export function deriver(
  passphrase: Uint8Array,
  limits: Limits,
  expected: readonly Derivation[] = [],
  derived: DerivedKeys[number] = new Map(),
): Derive {
  const missing = expected.filter(canBatch).filter((one) => !derived.has(idOf(one)));
  const distinct = new Map(missing.map((one) => [idOf(one), one])).values();
  for (const batch of groupBy(distinct, ({ s2k }) => `${s2k.hash}`).values()) {
    const keys = run(batch, passphrase);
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
    const key = derived.get(id) ?? run([{ s2k, length }], passphrase).then(([key]) => key);
    derived.set(id, key);
    return key;
  };
}
