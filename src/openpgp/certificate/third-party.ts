/** What one key says about a component of another. These signatures are checked nowhere else. */
import { equal } from "../bytes.ts";
import { KeyFlag, SignatureType } from "../ids.ts";
import type { PublicKey } from "../packet/public-key.ts";
import type { Component } from "../signature/hashing.ts";
import type { Certificate } from "./certificate.ts";
import type { ChainLink, SignatureChain } from "./chain.ts";
import { Evidence } from "./evidence.ts";
import type { CertificateView } from "./view.ts";

/** The signatures that `issuer` may have made on a component. Nothing, if the certificate lacks the component. */
export function evidenceBy(view: CertificateView, issuer: PublicKey, component: Component): Evidence | undefined {
  const { certificate, policy } = view;
  const target = certificate.components.find(
    ({ kind, body }) => kind === component.kind && equal(body, component.body),
  );
  const { primaryKey } = certificate;
  return target && new Evidence({ issuer, primaryKey, target }, certificate.signaturesOn(target), policy);
}

async function lastWord(evidence: Evidence, time: Date): Promise<ChainLink | undefined> {
  const positive = await evidence.binding(time);
  // Some programs withdraw a delegation with a key revocation.
  const types = [SignatureType.certificationRevocation, SignatureType.keyRevocation];
  const link = (await evidence.withdrawal(positive, time, types)) ?? positive;
  return link?.signature.isEffectiveAt(time) ? link : undefined;
}

/** The last word of each of the issuer's keys that could certify when it spoke, behind the chain that binds that key. */
export async function statementsBy(
  view: CertificateView,
  issuer: Certificate,
  component: Component,
  known: readonly Certificate[],
): Promise<SignatureChain[]> {
  const chains = issuer.keys.map(async (key) => {
    const evidence = evidenceBy(view, key, component);
    const link = evidence && (await lastWord(evidence, view.time));
    if (!link) return undefined;
    const then = (await issuer.at(link.signature.created, view.policy, known)).findKey(key.fingerprint);
    if (!then || !(key === issuer.primaryKey || then.flags & KeyFlag.certify)) return undefined;
    // A key that has ended can still take its word back.
    return then.status === "valid" || link.signature.isRevocation ? then.binding?.plus(link) : undefined;
  });
  return (await Promise.all(chains)).filter((chain) => !!chain);
}
