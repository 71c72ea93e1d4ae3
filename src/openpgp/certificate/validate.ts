/** The rules by which a certificate is validated at a time: RFC 9580 sections 5.2.3.10, 5.2.3.31 and 10.1. */
import { compare } from "../bytes.ts";
import { SignatureType } from "../ids.ts";
import { describeLimit, isOverLimit } from "../limits.ts";
import type { Identity } from "../packet/identity.ts";
import type { PublicKey } from "../packet/public-key.ts";
import type { Policy, Rating } from "../policy.ts";
import { addSeconds } from "../time.ts";
import { signaturesOf } from "./bundle.ts";
import type { Certificate } from "./certificate.ts";
import type { ChainLink } from "./chain.ts";
import { newChecker } from "./checker.ts";
import { firstStated, readPreferences } from "./preferences.ts";
import { findBackSignature, SignatureSelector, type ValidationRules } from "./signature-selection.ts";
import type { IdentityStanding, KeyStanding, Standing, UserIdStanding } from "./standing.ts";
import {
  type ComponentSignatures,
  chainOf,
  decide,
  flagsOf,
  keyExpiry,
  keyFault,
  keyRevocation,
  SIGNING_FLAGS,
  type ValidationContext,
} from "./validation-context.ts";
import { CertificateView } from "./view.ts";

const RATINGS: readonly Rating[] = ["refused", "archive", "weak", "good"];

const areasOf = (links: readonly (ChainLink | undefined)[]) =>
  links.filter((link) => !!link).map(({ signature }) => signature.hashed);

function signaturesByComponent({ bundles, primaryKey }: Certificate, rules: ValidationRules): ComponentSignatures[] {
  return bundles.flatMap((bundle) => {
    const target = bundle.component;
    if (!target) return [];
    const signatures = signaturesOf(bundle);
    return {
      target,
      signatures,
      own: new SignatureSelector({ issuer: primaryKey, primaryKey, target }, signatures, rules),
    };
  });
}

/** A revoker, once named, stays one: a thief with the key must not be able to dismiss it. */
async function namedRevokers({ own }: ComponentSignatures): Promise<string[]> {
  const naming = await own.all(({ type, hashed }) => type === SignatureType.directKey && hashed.has("revocationKey"));
  const named = areasOf(naming).flatMap((area) => area.all("revocationKey"));
  return [...new Set(named.map(({ fingerprint }) => fingerprint))];
}

/** Whether a user ID's binding tells how the key stood. Renewals pass over user IDs that are revoked or abandoned. */
async function isCurrentUserId(
  { time, primaryKey }: ValidationContext,
  { target, own }: ComponentSignatures,
  link?: ChainLink,
): Promise<boolean> {
  if (target.kind !== "user-id" || !link || (await own.withdrawal(link, time))) return false;
  const end = keyExpiry(primaryKey, link.signature.hashed.get("keyLifetime"), link);
  return !end || end > time || (await own.laterBinding(time)) !== undefined;
}

/** The bindings of the primary key and its identities. If no user ID's is current, those of a later renewal stand in. */
async function selfBindings(
  context: ValidationContext,
  components: readonly ComponentSignatures[],
): Promise<(ChainLink | undefined)[]> {
  const inTime = await Promise.all(components.map(({ own }) => own.binding(context.time)));
  if ((await Promise.all(components.map((one, i) => isCurrentUserId(context, one, inTime[i])))).includes(true))
    return inTime;
  return Promise.all(components.map(({ own }, i) => inTime[i] ?? own.laterBinding(context.time)));
}

async function validateIdentity(
  context: ValidationContext,
  { target, own }: ComponentSignatures<Identity>,
  link: ChainLink | undefined,
  directLink: ChainLink | undefined,
): Promise<IdentityStanding> {
  const revocation = chainOf(await own.withdrawal(link, context.time));
  const findings = { binding: chainOf(link), revocation, expires: link?.signature.expires, refusal: own.refusal };
  const preferences = readPreferences(link ? areasOf([link, directLink]) : []);
  return Object.freeze({ ...target, ...decide(context, findings), preferences });
}

/** Valid before lapsed before revoked; then marked as primary; then newest. Never by position, which anyone can change. */
function leadingUserId(identities: readonly IdentityStanding[]): UserIdStanding | undefined {
  const rank = ({ status }: Standing): number => ["valid", "expired", "revoked"].indexOf(status);
  const marked = ({ binding }: Standing): number => Number(binding?.signature.hashed.get("primaryUserId") ?? false);
  const made = ({ binding }: Standing): number => Number(binding?.signature.created);
  return identities
    .filter((identity) => identity.kind === "user-id")
    .filter(({ binding }) => binding)
    .sort((a, b) => rank(a) - rank(b) || marked(b) - marked(a) || made(b) - made(a) || compare(a.body, b.body))[0];
}

/**
 * Of the self-signatures that speak for the key, the newest that states an expiry counts. So does a newer one on
 * another user ID: a holder who has deleted their primary user ID renews the others, and copies keep the old one.
 */
function statedLifetime(speaking: readonly ChainLink[], identities: readonly IdentityStanding[]): number | undefined {
  const made = ({ signature }: ChainLink): number => Number(signature.created);
  const others = identities
    .filter(({ kind, status }) => kind === "user-id" && status === "valid" && speaking[0]?.target.kind === "user-id")
    .flatMap(({ binding }) => (binding && made(binding.leaf) > made(speaking[0]) ? binding.leaf : []))
    .sort((a, b) => compare(a.target.body, b.target.body));
  return firstStated(areasOf([...speaking, ...others].sort((a, b) => made(b) - made(a))), "keyLifetime");
}

async function validatePrimary(
  context: ValidationContext,
  components: readonly ComponentSignatures[],
  speaking: readonly ChainLink[],
  identities: readonly IdentityStanding[],
): Promise<KeyStanding> {
  const { primaryKey: key, policy } = context;
  const standing = decide(context, {
    binding: chainOf(speaking[0]),
    revocation: chainOf(await keyRevocation(context, components[0])),
    expires: keyExpiry(key, statedLifetime(speaking, identities), speaking[0]),
    fault: keyFault(context, key),
    refusal: components.find(({ own }) => own.refusal)?.own.refusal,
  });
  const flags = speaking.length > 0 ? flagsOf(key, firstStated(areasOf(speaking), "keyFlags"), true) : 0;
  return Object.freeze({ ...standing, key, flags, rating: policy.rateKey(key) });
}

async function validateSubkey(
  context: ValidationContext,
  subkey: ComponentSignatures<PublicKey>,
  primary: KeyStanding,
): Promise<KeyStanding> {
  const { time, policy } = context;
  const { target: key, own } = subkey;
  const link = (await own.binding(time)) ?? (await own.laterBinding(time));
  const claimed = link ? flagsOf(key, link.signature.hashed.get("keyFlags"), false) : 0;
  const backSignature = link && (await findBackSignature(link, key, context, time));
  // Without its consent, anyone could bind this subkey to their own key and claim its signatures.
  const flags = backSignature ? claimed : claimed & ~SIGNING_FLAGS;
  const root = primary.binding?.leaf;
  const standing = decide(context, {
    binding: chainOf(root, link),
    revocation: chainOf(root, await keyRevocation(context, subkey)),
    expires: keyExpiry(key, link?.signature.hashed.get("keyLifetime"), link),
    fault: keyFault(context, key) ?? (claimed !== 0 && flags === 0 ? "it lacks its back-signature" : undefined),
    refusal: own.refusal,
  });
  const rating = RATINGS.find((one) => one === primary.rating || one === policy.rateKey(key)) ?? "refused";
  const validated = { ...standing, key, flags, backSignature, rating, weak: standing.weak || rating !== "good" };
  const { status, chain } = primary;
  if (status === "valid" || standing.status === "revoked" || standing.status === "invalid")
    return Object.freeze(validated);
  return Object.freeze({ ...validated, status, reason: `its primary key is ${status}`, chain });
}

async function validateWith(
  rules: ValidationRules,
  certificate: Certificate,
  time: Date,
  known: readonly Certificate[],
  fault?: string,
): Promise<CertificateView> {
  const { primaryKey } = certificate;
  const [direct, ...others] = signaturesByComponent(certificate, rules);
  const onIdentities = others.filter((one): one is ComponentSignatures<Identity> => one.target.kind !== "key");
  const onSubkeys = others.filter((one): one is ComponentSignatures<PublicKey> => one.target.kind === "key");
  const designatedRevokers = await namedRevokers(direct);
  const revokers = designatedRevokers.flatMap((id) => known.flatMap((other) => other.findKey(id) ?? []));
  const context: ValidationContext = { ...rules, primaryKey, revokers, fault, time: addSeconds(time, 0) };

  const [directBinding, ...links] = await selfBindings(context, [direct, ...onIdentities]);
  const directLink = (await direct.own.withdrawal(directBinding, context.time)) ? undefined : directBinding;
  const identities = await Promise.all(
    onIdentities.map((one, i) => validateIdentity(context, one, links[i], directLink)),
  );
  const leading = leadingUserId(identities);
  const primaryUserId = leading?.status === "valid" ? leading : undefined;

  // A version 6 key speaks for itself in its direct-key signature; an older one, in that of its primary user ID too.
  const speaking = [primaryKey.version < 6 ? leading?.binding?.leaf : undefined, directLink].filter((link) => !!link);
  const primary = await validatePrimary(context, [direct, ...onIdentities], speaking, identities);
  const keys = [primary, ...(await Promise.all(onSubkeys.map((one) => validateSubkey(context, one, primary))))];
  const preferences = primaryUserId?.preferences ?? readPreferences(areasOf(speaking));
  const validated = { keys, identities, primaryUserId, preferences, designatedRevokers };
  return new CertificateView({
    ...validated,
    certificate,
    time: context.time,
    policy: context.policy,
    known,
    directBinding: chainOf(directLink),
  });
}

export function validate(
  certificate: Certificate,
  time: Date,
  policy: Policy,
  known: readonly Certificate[],
): Promise<CertificateView> {
  return validateWith({ policy, check: newChecker() }, certificate, time, known).catch((error) => {
    if (!isOverLimit(error)) throw error;
    // A signature that went unchecked may be a revocation, so none counts.
    const fault = `it exceeds ${describeLimit("certificateChecks")}`;
    return validateWith({ policy, check: async () => false }, certificate, time, known, fault);
  });
}
