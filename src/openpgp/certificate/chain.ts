import { isCurrentHash } from "../crypto/hash.ts";
import { SealwaxError } from "../errors.ts";
import { KeyAlgorithm } from "../ids.ts";
import type { PublicKey } from "../packet/public-key.ts";
import { defaultPolicy, type Policy } from "../policy.ts";
import { isCorrect, rateSignature, type SignatureRating } from "../signature/check.ts";
import type { Component } from "../signature/hashing.ts";
import type { ComponentSignature } from "../signature/signature.ts";
import { earliest } from "../time.ts";
import { matchesExpression } from "./trust-regex.ts";

/** One signature and what it joins. A revocation is a negative link, and any other a positive one. */
export interface ChainLink {
  readonly signature: ComponentSignature;
  readonly issuer: PublicKey;
  /** The primary key of the certificate that `target` belongs to. */
  readonly primaryKey: PublicKey;
  readonly target: Component;
}

export function rateLink({ signature, issuer, primaryKey, target }: ChainLink, policy: Policy): SignatureRating {
  // Forging a revocation takes a second preimage, and overlooking a real one does more harm than any weak algorithm.
  if (signature.isRevocation) return { refusal: signature.hashed.fault(policy.knownNotations), weak: false };
  // RFC 9980 section 7.2, which no policy may loosen.
  if (target.kind === "key" && target.algorithm >= KeyAlgorithm.mlDsa65Ed25519 && !isCurrentHash(signature.hash)) {
    return { refusal: "it binds a post-quantum key with a broken hash", weak: true };
  }
  return rateSignature(
    signature,
    issuer,
    issuer.fingerprint === primaryKey.fingerprint ? "self" : "third-party",
    policy,
  );
}

function describe(target: Component): string {
  if (target.kind === "key") return `key ${target.fingerprint}`;
  return target.kind === "user-id" ? `user ID ${JSON.stringify(target.value)}` : "an attribute";
}

/** The signatures that lead from a primary key to a component, and so explain one answer of a view. Immutable. */
export class SignatureChain implements Iterable<ChainLink> {
  readonly links: readonly ChainLink[];

  constructor(links: readonly ChainLink[]) {
    if (links.length === 0) throw new SealwaxError("bad-argument", "A chain has at least one link");
    this.links = Object.freeze(links.map((link) => Object.freeze({ ...link })));
    Object.freeze(this);
  }

  /** Sorts the chain that decides first: hard revocations, then the newest, then revocations before bindings. */
  static compare(a: SignatureChain, b: SignatureChain): number {
    return (
      Number(b.isHardRevocation) - Number(a.isHardRevocation) ||
      Number(b.since) - Number(a.since) ||
      Number(b.signature.created) - Number(a.signature.created) ||
      Number(b.isRevocation) - Number(a.isRevocation)
    );
  }

  [Symbol.iterator](): Iterator<ChainLink> {
    return this.links[Symbol.iterator]();
  }

  /** The first link. */
  get root(): ChainLink {
    return this.links[0];
  }

  /** The last link. */
  get leaf(): ChainLink {
    return this.links[this.links.length - 1];
  }

  /** The key at which the chain starts. */
  get issuer(): PublicKey {
    return this.root.issuer;
  }

  /** The subkey at which the chain ends, or the primary key if it ends at a user ID or an attribute. */
  get targetKey(): PublicKey {
    const { target, primaryKey } = this.leaf;
    return target.kind === "key" ? target : primaryKey;
  }

  /** The signature that is directly over the chain's target. */
  get signature(): ComponentSignature {
    return this.leaf.signature;
  }

  get signatures(): ComponentSignature[] {
    return this.links.map(({ signature }) => signature);
  }

  /** The first negative link's signature. */
  get revocation(): ComponentSignature | undefined {
    return this.signatures.find(({ isRevocation }) => isRevocation);
  }

  get isCertification(): boolean {
    return !this.isRevocation;
  }

  /** Whether a third party makes the target an introducer: by a trust signature, or by signing the key itself. */
  get isDelegation(): boolean {
    const { signature, issuer, primaryKey, target } = this.leaf;
    const trust = signature.hashed.get("trust");
    const trusts = trust ? trust.depth > 0 && trust.amount > 0 : target.kind === "key";
    return this.isCertification && issuer.fingerprint !== primaryKey.fingerprint && trusts;
  }

  get isRevocation(): boolean {
    return this.revocation !== undefined;
  }

  get isHardRevocation(): boolean {
    return this.signatures.some(({ isHardRevocation }) => isHardRevocation);
  }

  /** When the newest link was made. A binding that stands in for a missing older one is dated after the view's time. */
  get since(): Date {
    return new Date(Math.max(...this.signatures.map(({ created }) => Number(created))));
  }

  /** When the first link lapses. A key's own expiry is not a link's: see the view for that. */
  get until(): Date | undefined {
    return earliest(this.signatures.map(({ expires }) => expires));
  }

  isEffectiveAt(time: Date): boolean {
    return this.isHardRevocation || this.signatures.every((signature) => signature.isEffectiveAt(time));
  }

  /** Whether the mathematics of every link holds. It does in each chain that a view gives. */
  async isCorrect(): Promise<boolean> {
    const results = this.links.map(({ signature, issuer, primaryKey, target }) =>
      isCorrect(signature, issuer, { primaryKey, component: target }),
    );
    return !(await Promise.all(results)).includes(false);
  }

  /** Whether `policy` accepts every link. For a chain that you put together yourself, ask `isCorrect` as well. */
  isValid(policy: Policy = defaultPolicy): boolean {
    return this.links.every((link) => rateLink(link, policy).refusal === undefined);
  }

  /** For a delegation: whether its limits let the introducer vouch for this user ID. */
  covers(userId: string): boolean {
    const { hashed } = this.signature;
    // Section 5.2.3.22 has one that lacks its closing zero ignored, unless it is critical.
    const expressions = hashed.all("regularExpression");
    const isLimited = expressions.length > 0 || hashed.raw("regularExpression").some(({ critical }) => critical);
    return !isLimited || expressions.some((expression) => matchesExpression(expression, userId));
  }

  /** This chain with one more link at its end. */
  plus(link: ChainLink): SignatureChain {
    return new SignatureChain([...this.links, link]);
  }

  toString(): string {
    return this.links.map(({ signature, target }) => `${signature}, on ${describe(target)}`).join("\n");
  }
}
