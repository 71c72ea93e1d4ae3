/** How much of a stranger's copy of a key is taken when nobody has looked at it. */
import { isSameAddress } from "../../src/mail/address.ts";
import { type Bundle, signaturesOf } from "../../src/openpgp/certificate/bundle.ts";
import { Certificate } from "../../src/openpgp/certificate/certificate.ts";
import { readKeys } from "../../src/openpgp/key/secret-key.ts";
import { certifiers, viewOf } from "./certifiers.ts";

/** Certifications by others, on one user ID. Anyone can add them, and some keys have been flooded with thousands. */
const MAX_CERTIFICATIONS = 20;

/** The certificates in an answer or a mail. A key whose secret came along is everybody's, so it is left out. */
export async function publicKeysIn(bytes: Uint8Array): Promise<Certificate[]> {
  const { certificates, secretKeys } = await readKeys(bytes);
  const exposed = secretKeys.map(({ fingerprint }) => fingerprint);
  return certificates.filter(({ fingerprint, primaryKey }) => !primaryKey.unusable && !exposed.includes(fingerprint));
}

/** The key in an Autocrypt header, which holds one and no more. */
export async function soleKeyIn(bytes: Uint8Array): Promise<Certificate | undefined> {
  const keys = await publicKeysIn(bytes).catch(() => []);
  return keys.length === 1 ? keys[0] : undefined;
}

/** Those with a user ID for `address`, which anyone may have put there. */
export function claiming(certificates: readonly Certificate[], address: string): Certificate[] {
  return certificates.filter(({ userIds }) => userIds.some((userId) => isSameAddress(userId.address, address)));
}

/**
 * The key with only its holder's user IDs for `address`, so that it claims no other. `undefined` if it has none. With
 * `byHeader`, such a key keeps its primary user ID instead, whose signature says how the key is used and when it ends.
 */
export async function forAddress(
  certificate: Certificate,
  address: string,
  { byHeader = false } = {},
): Promise<Certificate | undefined> {
  const { primaryKey } = certificate;
  const { userIds, subkeys, primaryUserId } = await certificate.at();
  const names = userIds
    .filter((userId) => isSameAddress(userId.address, address) && userId.binding)
    .map(({ body }) => body);
  if (names.length === 0 && !byHeader) return undefined;
  const kept = new Set([
    primaryKey.body,
    ...(names.length > 0 ? names : [primaryUserId?.body]),
    ...subkeys.flatMap(({ key, binding }) => (binding ? key.body : [])),
  ]);
  const withFewStrangers = (bundle: Bundle): Bundle => {
    const others = signaturesOf(bundle).filter((one) => one.isCertification && !one.mayBeFrom(primaryKey));
    const surplus = new Set(others.slice(MAX_CERTIFICATIONS));
    return {
      ...bundle,
      attachments: bundle.attachments.filter(({ signature }) => signature && !surplus.has(signature)),
    };
  };
  const bundles = certificate.bundles.filter(({ component }) => component && kept.has(component.body));
  return withoutLocal(Certificate.of(bundles.map(withFewStrangers)));
}

/** Local signatures are the user's own word, which no stranger can give. */
const withoutLocal = async (certificate: Certificate): Promise<Certificate> =>
  (await Certificate.parseAll(certificate.toBytes()))[0];

/**
 * `known` with those signatures of `copy` that hold and are in force: revocations, renewals, new subkeys, and the word
 * of the user's introducers. It gains no user ID, so no update claims another address, and nothing that a stranger
 * could pile on it.
 */
export async function withUpdates(known: Certificate, copy: Certificate): Promise<Certificate> {
  const merged = known.merge(copy);
  if (merged === known) return known;
  const [before, after, trusted] = await Promise.all([viewOf(known), viewOf(merged), certifiers()]);
  const names = new Set(before.userIds.flatMap(({ value, binding }) => (binding ? value : [])));
  const userIds = after.userIds.filter(({ value }) => names.has(value));
  const chains = [
    after.directBinding,
    ...[...after.keys, ...userIds].flatMap(({ binding, revocation }) => [binding, revocation]),
    ...(await Promise.all(
      trusted.flatMap(({ certificate }) => userIds.map((one) => after.statementBy(certificate, one))),
    )),
  ];
  const held = new Set(known.bundles.flatMap(signaturesOf).map(({ identity }) => identity));
  const added = new Set(
    chains.flatMap((chain) => chain?.signature ?? []).filter(({ identity }) => !held.has(identity)),
  );
  const isWelcome = ({ component }: Bundle): boolean =>
    component?.kind === "key" || (component?.kind === "user-id" && names.has(component.value));
  const bundles = merged.bundles.filter(isWelcome).map((bundle) => ({
    ...bundle,
    attachments: bundle.attachments.filter(({ signature }) => signature && added.has(signature)),
  }));
  if (bundles.every(({ attachments }) => attachments.length === 0)) return known;
  return known.merge(Certificate.of(bundles.filter(({ attachments }, i) => i === 0 || attachments.length > 0)));
}
