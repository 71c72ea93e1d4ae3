/** Finds the keys that revocation certificates are meant for. They are checked only when a key is validated. */
import { groupBy } from "../group-by.ts";
import { SignatureType } from "../ids.ts";
import { keyIdOf, type PublicKey } from "../packet/public-key.ts";
import type { Signature } from "../signature/signature.ts";
import { type Bundles, signaturesOf } from "./bundle.ts";
import { prefixFits } from "./reorder-signatures.ts";

/** A revocation that names a revoker or nobody may be for any of many keys, and each costs a hash. */
const MAX_TRIALS = 1 << 16;

/** For each revocation, the positions of its targets among `keys`. */
export function targetsOf(keys: readonly Bundles[], revocations: readonly Signature[]): number[][] {
  if (revocations.length === 0) return [];
  const primaryKeys = keys.map(([{ component }]) => component as PublicKey);
  const byId = (fingerprintsOf: (i: number) => string[]): ((id: string) => number[]) => {
    const pairs = keys.flatMap((_, i) => [...new Set(fingerprintsOf(i))].map((id) => ({ id, i })));
    const groups = groupBy(pairs, ({ id }) => id);
    return (id) => groups.get(id)?.map(({ i }) => i) ?? [];
  };
  const withId = byId((i) => [primaryKeys[i].fingerprint, primaryKeys[i].keyId]);
  const withRevoker = byId((i) =>
    signaturesOf(keys[i][0])
      .flatMap(({ hashed }) => hashed.all("revocationKey"))
      .flatMap(({ fingerprint }) => [fingerprint, keyIdOf(fingerprint)]),
  );
  let trials = 0;
  return revocations.map((revocation) => {
    if (revocation.type !== SignatureType.keyRevocation) return [];
    const { issuer, issuers } = revocation;
    // The prefix is 16 bits only, so the issuer has to fit too. It alone would confuse a revoker with its target.
    const others = trials > MAX_TRIALS ? [] : issuer ? issuers.all.flatMap(withRevoker) : [...keys.keys()];
    trials += others.length;
    return [...new Set([...issuers.all.flatMap(withId), ...others])].filter((i) =>
      prefixFits(revocation, primaryKeys[i]),
    );
  });
}
