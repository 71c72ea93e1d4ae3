/** Finds the signatures that decide a component's state at a time. A signature is checked only if it could decide. */
import { compare } from "../bytes.ts";
import { attempt, SealwaxError } from "../errors.ts";
import { SignatureType } from "../ids.ts";
import type { PublicKey } from "../packet/public-key.ts";
import type { Policy } from "../policy.ts";
import { canCheck, rateSignature } from "../signature/check.ts";
import type { Component } from "../signature/hashing.ts";
import { type ComponentSignature, Signature } from "../signature/signature.ts";
import { type ChainLink, rateLink } from "./chain.ts";
import type { Checker } from "./checker.ts";

/** What a signature has to pass. */
export interface ValidationRules {
  readonly policy: Policy;
  readonly check: Checker;
}

/** Whether the signature is of the type that binds its kind of component. */
function binds({ signature, primaryKey, target }: ChainLink): boolean {
  if (target.kind !== "key") return signature.isCertification;
  return signature.type === (target === primaryKey ? SignatureType.directKey : SignatureType.subkeyBinding);
}

/** Within one second the order is by content, so that all copies of a certificate agree. */
const newestFirst = ({ signature: a }: ChainLink, { signature: b }: ChainLink): number =>
  Number(b.created) - Number(a.created) || compare(b.signedPart, a.signedPart);

/** The signatures on one component that may be from one issuer. */
export class SignatureSelector {
  readonly #links: readonly ChainLink[];
  readonly #rules: ValidationRules;
  /** Why the policy turned a correct signature down, if it did. */
  refusal?: string;

  constructor(
    place: { readonly issuer: PublicKey; readonly primaryKey: PublicKey; readonly target: Component },
    signatures: readonly ComponentSignature[],
    rules: ValidationRules,
  ) {
    const { issuer, primaryKey, target } = place;
    const candidates = signatures.filter((signature) => signature.mayBeFrom(issuer) && canCheck(signature));
    this.#links = candidates.map((signature) => ({ issuer, primaryKey, target, signature })).sort(newestFirst);
    this.#rules = rules;
  }

  async #holds(link: ChainLink): Promise<boolean> {
    const predatesKey = link.signature.created < link.issuer.created;
    if ((predatesKey && !link.signature.isRevocation) || !(await this.#rules.check(link))) return false;
    const { refusal } = rateLink(link, this.#rules.policy);
    this.refusal ??= refusal;
    return refusal === undefined;
  }

  async #first(links: readonly ChainLink[]): Promise<ChainLink | undefined> {
    for (const link of links) if (await this.#holds(link)) return link;
    return undefined;
  }

  /** The newest valid signature that passes `test`. */
  newest(test: (signature: ComponentSignature) => boolean): Promise<ChainLink | undefined> {
    return this.#first(this.#links.filter(({ signature }) => test(signature)));
  }

  /** Every valid signature that passes `test`. */
  async all(test: (signature: ComponentSignature) => boolean): Promise<ChainLink[]> {
    const candidates = this.#links.filter(({ signature }) => test(signature));
    const holds = await Promise.all(candidates.map((link) => this.#holds(link)));
    return candidates.filter((_, i) => holds[i]);
  }

  /** The newest binding made by `time`, even if it has lapsed: an older one does not come back. */
  binding(time: Date): Promise<ChainLink | undefined> {
    return this.#first(this.#links.filter((link) => binds(link) && link.signature.created <= time));
  }

  /** The first binding made after `time`. Renewing a key replaces its self-signatures, and this one stands in. */
  laterBinding(time: Date): Promise<ChainLink | undefined> {
    return this.#first(this.#links.filter((link) => binds(link) && link.signature.created > time).reverse());
  }

  /** The revocation of a key that is in effect at `time`, a hard one first. */
  async keyRevocation(type: number, time: Date): Promise<ChainLink | undefined> {
    return (
      (await this.newest((signature) => signature.type === type && signature.isHardRevocation)) ??
      this.newest((signature) => signature.type === type && signature.isEffectiveAt(time))
    );
  }

  /** The revocation that has withdrawn `binding` by `time`. In the same second, the revocation wins. */
  async withdrawal(
    binding: ChainLink | undefined,
    time: Date,
    types: readonly number[] = [SignatureType.certificationRevocation],
  ): Promise<ChainLink | undefined> {
    // A later binding stands in for lost ones, but lifts no revocation before its own date.
    const inForce = binding && binding.signature.created <= time ? binding.signature : undefined;
    if (inForce?.hashed.get("revocable") === false) return undefined;
    return this.newest(
      (signature) =>
        types.includes(signature.type) &&
        signature.created <= time &&
        signature.isEffectiveAt(time) &&
        !(inForce && signature.created < inForce.created),
    );
  }
}

const embedded = new WeakMap<Signature, ComponentSignature[]>();

/** The signature by which the subkey consents to its binding. It proves itself, so it may be unhashed. */
export async function findBackSignature(
  binding: ChainLink,
  subkey: PublicKey,
  { policy, check }: ValidationRules,
  time: Date,
): Promise<ComponentSignature | undefined> {
  const { hashed, unhashed } = binding.signature;
  const candidates =
    embedded.get(binding.signature) ??
    [...hashed.all("embeddedSignature"), ...unhashed.all("embeddedSignature")].flatMap((body) => {
      const signature = attempt(() => Signature.fromBody(body));
      const readable = !(signature instanceof SealwaxError) && signature.kind === "component" && canCheck(signature);
      return readable && signature.type === SignatureType.primaryKeyBinding ? [signature] : [];
    });
  embedded.set(binding.signature, candidates);
  for (const signature of candidates) {
    if ((signature.expires && signature.expires <= time) || rateSignature(signature, subkey, "self", policy).refusal)
      continue;
    if (await check({ ...binding, signature, issuer: subkey })) return signature;
  }
  return undefined;
}
