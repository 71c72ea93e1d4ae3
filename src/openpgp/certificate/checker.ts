import { meter } from "../limits.ts";
import { isCorrect } from "../signature/check.ts";
import type { Signature } from "../signature/signature.ts";
import type { ChainLink } from "./chain.ts";

/** Whether the mathematics of a link holds. It throws once it has been asked about more than the limit allows. */
export type Checker = (link: ChainLink) => Promise<boolean>;

/** By signature, then by issuer. A signature object belongs to one component of one certificate. */
const checked = new WeakMap<Signature, Map<string, Promise<boolean>>>();

/** Hashing this much takes about as long as a check, so a signature over a large photo counts as several. */
const BYTES_PER_CHECK = 1 << 16;

/** One for each validation. Results that are remembered count too, so that a verdict does not depend on earlier ones. */
export function newChecker(): Checker {
  const count = meter("certificateChecks");
  const counted = new Set<Promise<boolean>>();
  return ({ signature, issuer, primaryKey, target }) => {
    const results = checked.get(signature) ?? new Map<string, Promise<boolean>>();
    // The primary key is part of the entry because a bare revocation can be offered to several certificates.
    const entry = `${issuer.fingerprint} ${primaryKey.fingerprint}`;
    const known = results.get(entry);
    if (known && counted.has(known)) return known;
    count(1 + Math.floor((primaryKey.body.length + target.body.length) / BYTES_PER_CHECK));
    const result = known ?? isCorrect(signature, issuer, { primaryKey, component: target });
    checked.set(signature, results.set(entry, result));
    counted.add(result);
    return result;
  };
}
