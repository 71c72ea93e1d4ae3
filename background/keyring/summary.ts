/** What is shown of a key. It is stored beside the key's bytes, so that a list neither parses nor validates the keyring. */

import browser from "webextension-polyfill";
import { signaturesOf } from "../../src/openpgp/certificate/bundle.ts";
import type { UserIdStanding } from "../../src/openpgp/certificate/standing.ts";
import type { CertificateView } from "../../src/openpgp/certificate/view.ts";
import { printable } from "../../src/openpgp/printable.ts";
import type { Signature } from "../../src/openpgp/signature/signature.ts";
import type { KeySummary } from "../../src/protocol/model/keys.ts";
import type { Assigned, Listing } from "../platform/database.ts";
import { addressesByHeader, namesUnder } from "./assigned.ts";

const RELEASE = browser.runtime.getManifest().version;

/** The user IDs that count, the primary one first. */
export function namesOf(view: CertificateView, assigned?: Assigned): UserIdStanding[] {
  const { primaryUserId: first, validUserIds } = view;
  const names = first ? [first, ...validUserIds.filter((userId) => userId !== first)] : validUserIds;
  return assigned ? namesUnder(assigned, view, names) : names;
}

export function addressesOf(view: CertificateView, assigned?: Assigned): string[] {
  const named = namesOf(view, assigned).flatMap(({ address }) => address || []);
  return [...new Set([...named, ...addressesByHeader(view, assigned)])];
}

export function summarize(view: CertificateView, assigned?: Assigned): KeySummary {
  const names = namesOf(view, assigned);
  const { algorithmName, created } = view.certificate.primaryKey;
  return {
    fingerprint: view.fingerprint,
    name: printable(names.find(({ name }) => name)?.name ?? ""),
    addresses: [...new Set(addressesOf(view, assigned).map((address) => printable(address)))],
    status: view.status,
    reason: view.reason && printable(view.reason),
    algorithm: algorithmName,
    created: Number(created),
    expires: view.expires && Number(view.expires),
    weak: view.weak,
    canEncrypt: view.usableKeys().length > 0,
  };
}

/** Every time at which a verdict on the certificate may change, in no order. */
export function validityChangeTimes(
  { certificate, keys, policy }: CertificateView,
  matters: (signature: Signature) => boolean = () => true,
): number[] {
  const ofSignatures = certificate.bundles.flatMap((bundle) => {
    const { created } = bundle.component?.kind === "key" ? bundle.component : certificate.primaryKey;
    return signaturesOf(bundle)
      .filter(matters)
      .flatMap((signature) => {
        const lifetime = signature.hashed.get("keyLifetime");
        return [signature.created, signature.expires, lifetime && Number(created) + lifetime * 1000];
      });
  });
  const ofKeys = keys.flatMap(({ key, expires, backSignature }) => [
    Number(key.created) - policy.clockSkewSeconds * 1000,
    key.created,
    expires,
    backSignature?.expires,
  ]);
  return [...ofSignatures, ...ofKeys].filter(Boolean).map(Number);
}

/** As if nobody vouched for the key. */
export function listingOf(view: CertificateView, assigned?: Assigned): Listing {
  const { certificate, designatedRevokers } = view;
  const time = Number(view.time);
  const signatures = certificate.bundles.flatMap(signaturesOf);
  // A revoker's word starts to count when its key arrives, which no date foretells.
  const awaitsRevoker =
    designatedRevokers.length > 0 &&
    signatures.some((signature) => signature.isRevocation && !signature.mayBeFrom(certificate.primaryKey));
  const next = validityChangeTimes(view).reduce(
    (first, point) => (point > time ? Math.min(first, point) : first),
    Infinity,
  );
  return {
    summary: summarize(view, assigned),
    release: RELEASE,
    period: [time, awaitsRevoker ? time : next],
    issuers: [...new Set(signatures.flatMap(({ issuers }) => issuers.all))],
    basis: "",
    verified: [],
  };
}

export function isCurrent({ release, period: [from, until] }: Listing, now = Date.now()): boolean {
  return release === RELEASE && from <= now && now < until;
}
