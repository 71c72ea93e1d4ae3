/** The rules by which a certificate is judged at a time: RFC 9580 sections 5.2.3.10, 5.2.3.31 and 10.1. */
import { findScheme } from "../crypto/public-key/schemes.ts";
import { ENCRYPT_FLAGS, KeyFlag, SignatureType } from "../ids.ts";
import type { Identity } from "../packet/identity.ts";
import type { PublicKey } from "../packet/public-key.ts";
import type { Policy, Rating } from "../policy.ts";
import type { Component } from "../signature/hashing.ts";
import type { ComponentSignature } from "../signature/signature.ts";
import { addSeconds, earliest, isoSeconds } from "../time.ts";
import { signaturesOf } from "./bundle.ts";
import type { Certificate } from "./certificate.ts";
import { type ChainLink, rateLink, SignatureChain } from "./chain.ts";
import { Evidence, hasBackSignature } from "./evidence.ts";
import { firstStated, readPreferences } from "./preferences.ts";
import type { IdentityStanding, KeyStanding, Standing } from "./standing.ts";
import { CertificateView } from "./view.ts";

interface Court {
  readonly primaryKey: PublicKey;
  readonly time: Date;
  readonly policy: Policy;
}

interface Case<T extends Component = Component> {
  readonly target: T;
  readonly signatures: readonly ComponentSignature[];
  readonly own: Evidence;
}

interface Findings {
  readonly binding?: SignatureChain;
  readonly revocation?: SignatureChain;
  readonly expires?: Date;
  /** Why the component cannot be valid, whatever binds it. */
  readonly fault?: string;
  readonly refusal?: string;
}

const SIGNING_FLAGS = KeyFlag.sign | KeyFlag.certify;
const RATINGS: readonly Rating[] = ["refused", "archive", "weak", "good"];

function chainOf(...links: (ChainLink | undefined)[]): SignatureChain | undefined {
  return links.at(-1) && new SignatureChain(links.filter((link) => link !== undefined));
}

function decide({ time, policy }: Court, { binding, revocation, expires, fault, refusal }: Findings): Standing {
  const weak = binding?.links.some((link) => rateLink(link, policy).weak) ?? false;
  const found = { binding, revocation, expires, weak, chain: revocation ?? binding };
  if (revocation)
    return { ...found, status: "revoked", reason: `it was revoked on ${isoSeconds(revocation.signature.created)}` };
  if (fault) return { ...found, status: "invalid", reason: fault };
  if (!binding) {
    return {
      ...found,
      status: "invalid",
      reason: refusal ? `its self-signature is refused: ${refusal}` : "it has no valid self-signature",
    };
  }
  if (expires && expires <= time)
    return { ...found, status: "expired", reason: `it expired on ${isoSeconds(expires)}` };
  return { ...found, status: "valid" };
}

function keyFault({ time, policy, primaryKey }: Court, key: PublicKey): string | undefined {
  if (key.unusable) return `it cannot be used: ${key.unusable}`;
  if (policy.rateKey(key) === "refused") return `${key.algorithmName} is too weak`;
  if (key.created > addSeconds(time, policy.clockSkewSeconds))
    return `it was not made until ${isoSeconds(key.created)}`;
  // GnuPG puts version 5 subkeys under version 4 keys, and the other way round.
  const sameFamily = [key, primaryKey].every(({ version }) => version === 4 || version === 5);
  return key === primaryKey || sameFamily || (key.version === 6 && primaryKey.version === 6)
    ? undefined
    : "its version does not fit that of its primary key";
}

function keyExpiry(key: PublicKey, lifetime: number | undefined, binding: ChainLink | undefined): Date | undefined {
  const seconds = lifetime ?? key.lifetimeDays * 86400;
  return earliest([seconds ? addSeconds(key.created, seconds) : undefined, binding?.signature.expires]);
}

/** Keys from before there were flags may do all that their algorithm can. */
function flagsOf(key: PublicKey, stated: number | undefined, isPrimary: boolean): number {
  const scheme = findScheme(key.algorithm);
  const unable =
    (scheme?.signing ? 0 : SIGNING_FLAGS | KeyFlag.authenticate) | (scheme?.encryption ? 0 : ENCRYPT_FLAGS);
  return (stated ?? KeyFlag.sign | ENCRYPT_FLAGS | (isPrimary ? KeyFlag.certify : 0)) & ~unable;
}

async function keyRevocation(court: Court, { target, signatures, own }: Case, revokers: readonly PublicKey[]) {
  const { primaryKey, time, policy } = court;
  const type = target === primaryKey ? SignatureType.keyRevocation : SignatureType.subkeyRevocation;
  const evidence = [own, ...revokers.map((issuer) => new Evidence({ issuer, primaryKey, target }, signatures, policy))];
  const links = (await Promise.all(evidence.map((one) => one.keyRevocation(type, time)))).filter((link) => !!link);
  return links.find(({ signature }) => signature.isHardRevocation) ?? links[0];
}

/** The bindings of the primary key and its identities. If none is old enough, the key was renewed: later ones stand in. */
async function selfBindings({ time }: Court, cases: readonly Case[]): Promise<(ChainLink | undefined)[]> {
  const inTime = await Promise.all(cases.map(({ own }) => own.binding(time)));
  const identityInTime = inTime.slice(1).some(Boolean);
  return Promise.all(cases.map(({ own }, i) => inTime[i] ?? (identityInTime ? undefined : own.laterBinding(time))));
}

/** Valid before lapsed before revoked; then the one marked as primary; then the newest. */
function byPrecedence(a: IdentityStanding, b: IdentityStanding): number {
  const rank = ({ status }: Standing): number => ["valid", "expired", "revoked"].indexOf(status);
  const marked = ({ binding }: Standing): number => Number(binding?.signature.hashed.get("primaryUserId") ?? false);
  const made = ({ binding }: Standing): number => Number(binding?.signature.created);
  return rank(a) - rank(b) || marked(b) - marked(a) || made(b) - made(a);
}

async function judgeSubkey(
  court: Court,
  subkey: Case<PublicKey>,
  primary: KeyStanding,
  revokers: readonly PublicKey[],
) {
  const { time, policy } = court;
  const { target: key, own } = subkey;
  const link = (await own.binding(time)) ?? (await own.laterBinding(time));
  const root = primary.binding?.leaf;
  const standing = decide(court, {
    binding: chainOf(root, link),
    revocation: chainOf(root, await keyRevocation(court, subkey, revokers)),
    expires: keyExpiry(key, link?.signature.hashed.get("keyLifetime"), link),
    fault: keyFault(court, key),
    refusal: own.refusal,
  });
  let flags = link ? flagsOf(key, link.signature.hashed.get("keyFlags"), false) : 0;
  // Without its consent, anyone could bind this subkey to their own key and claim its signatures.
  const unconsenting = link && flags & SIGNING_FLAGS && !(await hasBackSignature(link, key, policy, time));
  if (unconsenting) flags &= ~SIGNING_FLAGS;
  const rating = RATINGS.find((one) => one === primary.rating || one === policy.rateKey(key)) ?? "refused";
  const judged: KeyStanding = { ...standing, key, flags, rating, weak: standing.weak || rating !== "good" };
  if (standing.status === "revoked" || standing.status === "invalid") return judged;
  if (unconsenting && flags === 0)
    return { ...judged, status: "invalid" as const, reason: "it lacks its back-signature" };
  if (primary.status === "valid") return judged;
  return { ...judged, status: primary.status, reason: `its primary key is ${primary.status}`, chain: primary.chain };
}

export async function judge(certificate: Certificate, time: Date, policy: Policy, known: readonly Certificate[]) {
  const { primaryKey } = certificate;
  const court: Court = { primaryKey, policy, time: addSeconds(time, 0) };
  const [direct, ...others] = certificate.bundles.flatMap((bundle): Case[] => {
    const target = bundle.component;
    if (!target) return [];
    const signatures = signaturesOf(bundle);
    return [{ target, signatures, own: new Evidence({ issuer: primaryKey, primaryKey, target }, signatures, policy) }];
  });
  const identityCases = others.filter((one): one is Case<Identity> => one.target.kind !== "key");
  const subkeyCases = others.filter((one): one is Case<PublicKey> => one.target.kind === "key");

  const [directBinding, ...identityLinks] = await selfBindings(court, [direct, ...identityCases]);
  const directLink = (await direct.own.withdrawal(directBinding, court.time)) ? undefined : directBinding;
  const directAreas = directLink ? [directLink.signature.hashed] : [];
  const identities = await Promise.all(
    identityCases.map(async ({ target, own }, i): Promise<IdentityStanding> => {
      const link = identityLinks[i];
      const revocation = chainOf(await own.withdrawal(link, court.time));
      const standing = decide(court, {
        binding: chainOf(link),
        revocation,
        expires: link?.signature.expires,
        refusal: own.refusal,
      });
      return {
        ...target,
        ...standing,
        preferences: readPreferences(link ? [link.signature.hashed, ...directAreas] : []),
      };
    }),
  );

  // A version 6 key speaks for itself in its direct-key signature; an older one, in that of its primary user ID.
  const [leading] = identities.filter(({ kind, binding }) => kind === "user-id" && binding).sort(byPrecedence);
  const selfLinks = (primaryKey.version === 6 ? [directLink] : [leading?.binding?.leaf, directLink]).filter(
    (link) => !!link,
  );
  const areas = selfLinks.map(({ signature }) => signature.hashed);
  const stating = selfLinks.filter(({ signature }) => signature.hashed.has("keyLifetime"));
  const lifetime = stating
    .sort((a, b) => Number(b.signature.created) - Number(a.signature.created))[0]
    ?.signature.hashed.get("keyLifetime");

  // A revoker, once named, stays one: a thief with the key must not be able to dismiss it.
  const naming = await direct.own.all(
    ({ type, hashed }) => type === SignatureType.directKey && hashed.has("revocationKey"),
  );
  const revokerIds = [
    ...new Set(naming.flatMap(({ signature }) => signature.hashed.all("revocationKey").map((key) => key.fingerprint))),
  ];
  const revokers = revokerIds.flatMap((id) => known.flatMap((other) => other.findKey(id) ?? []));

  const primary: KeyStanding = {
    ...decide(court, {
      binding: chainOf(selfLinks[0]),
      revocation: chainOf(await keyRevocation(court, direct, revokers)),
      expires: keyExpiry(primaryKey, lifetime, selfLinks[0]),
      fault: keyFault(court, primaryKey),
      refusal: [direct, ...identityCases].find(({ own }) => own.refusal)?.own.refusal,
    }),
    key: primaryKey,
    flags: selfLinks.length > 0 ? flagsOf(primaryKey, firstStated(areas, "keyFlags"), true) : 0,
    rating: policy.rateKey(primaryKey),
  };
  const subkeys = await Promise.all(subkeyCases.map((subkey) => judgeSubkey(court, subkey, primary, revokers)));
  const primaryUserId = leading?.kind === "user-id" && leading.status === "valid" ? leading : undefined;
  const preferences = primaryUserId && primaryKey.version === 6 ? primaryUserId.preferences : readPreferences(areas);
  return new CertificateView({
    certificate,
    time: court.time,
    policy,
    keys: [primary, ...subkeys],
    identities,
    primaryUserId,
    preferences,
    directBinding: chainOf(directLink),
    designatedRevokers: revokerIds,
  });
}
