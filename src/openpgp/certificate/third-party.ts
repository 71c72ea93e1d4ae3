/** What one key says about a component of another. These signatures are checked nowhere else. */
import { KeyFlag, SignatureType } from "../ids.ts";
import { isOverLimit } from "../limits.ts";
import type { PublicKey } from "../packet/public-key.ts";
import type { Component } from "../signature/hashing.ts";
import { signaturesOf } from "./bundle.ts";
import type { Certificate } from "./certificate.ts";
import type { ChainLink, SignatureChain } from "./chain.ts";
import { type Checker, newChecker } from "./checker.ts";
import { SignatureSelector } from "./signature-selection.ts";
import type { CertificateView } from "./view.ts";

/** The signatures that `issuer` may have made on a component. Nothing, if the certificate lacks the component. */
export function selectorFor(
  { certificate, policy }: CertificateView,
  issuer: PublicKey,
  component: Component,
  check = newChecker(),
): SignatureSelector | undefined {
  const bundle = certificate.bundleOf(component);
  if (!bundle?.component) return undefined;
  const place = { issuer, primaryKey: certificate.primaryKey, target: bundle.component };
  return new SignatureSelector(place, signaturesOf(bundle), { policy, check });
}

async function lastWord(selectors: SignatureSelector, time: Date): Promise<ChainLink | undefined> {
  const positive = await selectors.binding(time);
  // Some programs withdraw a delegation with a key revocation.
  const types = [SignatureType.certificationRevocation, SignatureType.keyRevocation];
  const link = (await selectors.withdrawal(positive, time, types)) ?? positive;
  return link?.signature.isEffectiveAt(time) ? link : undefined;
}

/** The last word of each of the issuer's keys that could certify when it spoke, behind the chain that binds that key. */
async function statementsOn(
  view: CertificateView,
  issuer: Certificate,
  component: Component,
  known: readonly Certificate[],
  check: Checker,
): Promise<SignatureChain[]> {
  const chains = issuer.keys.map(async (key) => {
    const selectors = selectorFor(view, key, component, check);
    const link = selectors && (await lastWord(selectors, view.time));
    if (!link) return undefined;
    const then = (await issuer.at(link.signature.created, view.policy, known)).findKey(key.fingerprint);
    if (!then || !(key === issuer.primaryKey || then.flags & KeyFlag.certify)) return undefined;
    // A key that has ended can still take its word back.
    return then.status === "valid" || link.signature.isRevocation ? then.binding?.plus(link) : undefined;
  });
  return (await Promise.all(chains)).filter((chain) => !!chain);
}

/** Nothing, if the checks exceed their limit: anyone can add signatures that name the issuer. */
export async function statementsBy(
  view: CertificateView,
  issuer: Certificate,
  components: readonly Component[],
  known: readonly Certificate[],
): Promise<SignatureChain[][]> {
  const check = newChecker();
  return Promise.all(components.map((component) => statementsOn(view, issuer, component, known, check))).catch(
    (error) => {
      if (isOverLimit(error)) return [];
      throw error;
    },
  );
}
