/** Signing a self-signature anew, with one thing changed and all else kept: RFC 9580 section 5.2.3.10. */
import type { SignatureChain } from "../certificate/chain.ts";
import { readPreferences } from "../certificate/preferences.ts";
import type { IdentityStanding, KeyStanding, Standing } from "../certificate/standing.ts";
import type { CertificateView } from "../certificate/view.ts";
import { SealwaxError } from "../errors.ts";
import type { Component } from "../signature/hashing.ts";
import type { Subpackets } from "../signature/subpackets.ts";
import { CRITICAL, lifetime, type SignatureTemplate } from "./editor.ts";

export type Change = (area: Subpackets) => Subpackets;

const isLive = ({ binding, revocation }: Standing): boolean => !!binding && !revocation;

/** The new signature lapses when the old one does, unless this is a renewal. */
export function reissue(
  { time }: CertificateView,
  on: Component,
  { binding }: Pick<Standing, "binding">,
  change: Change,
  renews = false,
): SignatureTemplate[] {
  if (!binding) return [];
  const { type, hashed, expires } = binding.signature;
  const lapses = renews ? undefined : expires;
  if (lapses && lapses <= time) return [];
  return [{ on, type, hashed: change(hashed.set("signatureLifetime", lifetime(time, lapses), CRITICAL)) }];
}

/** The direct-key signature, unless it does nothing but name a revoker. */
export function speakingDirectBinding({ directBinding, primaryKey }: CertificateView): SignatureChain | undefined {
  const area = directBinding?.signature.hashed;
  if (!area?.has("revocationKey") || primaryKey.binding?.signature === directBinding?.signature) return directBinding;
  const speaks = area.has("keyLifetime") || area.has("keyFlags") || Object.keys(readPreferences([area])).length > 0;
  return speaks ? directBinding : undefined;
}

/**
 * Reissues every self-signature that speaks for the primary key, since programs differ in which one they read: GnuPG
 * takes the expiry even from a photo's. An identity that lapses before the key does is not renewed with it.
 */
export function reissuePrimary(view: CertificateView, change: Change, renews = false): SignatureTemplate[] {
  const { key, expires: keyEnd } = view.primaryKey;
  const identity = (one: IdentityStanding): SignatureTemplate[] => {
    // New signatures share one date, which no longer tells the primary user ID from the others.
    const mark: Change = (area) =>
      change(one.kind === "user-id" ? area.set("primaryUserId", one === view.primaryUserId || undefined) : area);
    return reissue(view, one, one, mark, renews && !!one.expires && !!keyEnd && one.expires >= keyEnd);
  };
  const templates = [
    ...reissue(view, key, { binding: speakingDirectBinding(view) }, change, renews),
    ...view.identities.filter(isLive).flatMap(identity),
  ];
  if (templates.length > 0) return templates;
  throw new SealwaxError("cannot-certify", `The key ${view.fingerprint} has no valid self-signature`);
}

/** Of the unhashed area, where anyone can write, only the back-signature that was found correct is carried over. */
export function reissueSubkey(
  view: CertificateView,
  subkey: KeyStanding,
  change: Change,
  renews = false,
): SignatureTemplate[] {
  const consent: Change = (area) => area.set("embeddedSignature", subkey.backSignature?.body);
  return reissue(view, subkey.key, subkey, (area) => change(subkey.backSignature ? consent(area) : area), renews);
}

/** The subkeys that a renewal is for. One that had ended before its primary key did was rotated out. */
export function subkeysInUse({ subkeys, time, expires: primaryEnd }: CertificateView): KeyStanding[] {
  return subkeys
    .filter(isLive)
    .filter(({ expires }) => !expires || expires > time || (primaryEnd && expires >= primaryEnd));
}
