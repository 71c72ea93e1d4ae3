/** What the rules for the primary key, the identities and the subkeys share. */
import { findScheme } from "../crypto/public-key/schemes.ts";
import { ENCRYPT_FLAGS, KeyFlag, SignatureType } from "../ids.ts";
import type { PublicKey } from "../packet/public-key.ts";
import type { Component } from "../signature/hashing.ts";
import type { ComponentSignature } from "../signature/signature.ts";
import { addSeconds, earliest, isoSeconds } from "../time.ts";
import { type ChainLink, rateLink, SignatureChain } from "./chain.ts";
import { SignatureSelector, type ValidationRules } from "./signature-selection.ts";
import type { Standing } from "./standing.ts";

export interface ValidationContext extends ValidationRules {
  readonly primaryKey: PublicKey;
  readonly time: Date;
  /** The designated revokers whose keys are known. */
  readonly revokers: readonly PublicKey[];
  /** Why none of the certificate's keys can be valid. */
  readonly fault?: string;
}

export interface ComponentSignatures<T extends Component = Component> {
  readonly target: T;
  readonly signatures: readonly ComponentSignature[];
  /** The self-signatures among them. */
  readonly own: SignatureSelector;
}

interface Findings {
  readonly binding?: SignatureChain;
  readonly revocation?: SignatureChain;
  readonly expires?: Date;
  /** Why the component cannot be valid, whatever binds it. */
  readonly fault?: string;
  readonly refusal?: string;
}

export const SIGNING_FLAGS = KeyFlag.sign | KeyFlag.certify;

/** Nothing, if the last link is missing. */
export function chainOf(...links: (ChainLink | undefined)[]): SignatureChain | undefined {
  return links.at(-1) && new SignatureChain(links.filter((link) => link !== undefined));
}

function statusOf(time: Date, findings: Findings): Pick<Standing, "status" | "reason"> {
  const { binding, revocation, expires, fault, refusal } = findings;
  if (revocation) return { status: "revoked", reason: `it was revoked on ${isoSeconds(revocation.signature.created)}` };
  if (fault) return { status: "invalid", reason: fault };
  if (!binding && refusal) return { status: "invalid", reason: `its self-signature is refused: ${refusal}` };
  if (!binding) return { status: "invalid", reason: "it has no valid self-signature" };
  if (expires && expires <= time) return { status: "expired", reason: `it expired on ${isoSeconds(expires)}` };
  return { status: "valid" };
}

export function decide({ time, policy }: ValidationContext, findings: Findings): Standing {
  const { binding, revocation, expires } = findings;
  const weak = binding?.links.some((link) => rateLink(link, policy).weak) ?? false;
  return { ...statusOf(time, findings), binding, revocation, chain: revocation ?? binding, expires, weak };
}

export function keyFault({ time, policy, primaryKey, fault }: ValidationContext, key: PublicKey): string | undefined {
  if (fault) return fault;
  if (key.unusable) return `it cannot be used: ${key.unusable}`;
  if (policy.rateKey(key) === "refused") return `${key.algorithmName} is too weak`;
  if (key.created > addSeconds(time, policy.clockSkewSeconds)) {
    return `it was not made until ${isoSeconds(key.created)}`;
  }
  // GnuPG puts version 5 subkeys under version 4 keys, and the other way round.
  const versions = [key.version, primaryKey.version];
  const fits = versions.every((version) => version === 4 || version === 5) || versions.every((one) => one === 6);
  return key === primaryKey || fits ? undefined : "its version does not fit that of its primary key";
}

export function keyExpiry(key: PublicKey, lifetime: number | undefined, binding?: ChainLink): Date | undefined {
  const seconds = lifetime ?? key.lifetimeDays * 86400;
  return earliest([seconds ? addSeconds(key.created, seconds) : undefined, binding?.signature.expires]);
}

/** Keys from before there were flags may do all that their algorithm can. */
export function flagsOf(key: PublicKey, stated: number | undefined, isPrimary: boolean): number {
  const scheme = findScheme(key.algorithm);
  const unable =
    (scheme?.signing ? 0 : SIGNING_FLAGS | KeyFlag.authenticate) | (scheme?.encryption ? 0 : ENCRYPT_FLAGS);
  return (stated ?? KeyFlag.sign | ENCRYPT_FLAGS | (isPrimary ? KeyFlag.certify : 0)) & ~unable;
}

/** The revocation in effect, by the holder or a designated revoker, a hard one first. */
export async function keyRevocation(
  context: ValidationContext,
  { target, signatures, own }: ComponentSignatures,
): Promise<ChainLink | undefined> {
  const { primaryKey, time, revokers } = context;
  const type = target === primaryKey ? SignatureType.keyRevocation : SignatureType.subkeyRevocation;
  const selectors = [
    own,
    ...revokers.map((issuer) => new SignatureSelector({ issuer, primaryKey, target }, signatures, context)),
  ];
  const links = (await Promise.all(selectors.map((one) => one.keyRevocation(type, time)))).filter((link) => !!link);
  return links.find(({ signature }) => signature.isHardRevocation) ?? links[0];
}
