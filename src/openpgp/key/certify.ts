/** Signatures on other people's certificates: RFC 9580 sections 5.2.1.4, 5.2.3.21 and 5.2.3.22. */
import type { Certificate } from "../certificate/certificate.ts";
import type { SignatureChain } from "../certificate/chain.ts";
import { selectorFor } from "../certificate/third-party.ts";
import { domainExpression } from "../certificate/trust-regex.ts";
import type { CertificateView } from "../certificate/view.ts";
import { SealwaxError } from "../errors.ts";
import { RevocationReason, SignatureType } from "../ids.ts";
import type { Component } from "../signature/hashing.ts";
import type { SigningKey } from "../signature/make.ts";
import { Subpackets } from "../signature/subpackets.ts";
import { CRITICAL, type EditOptions, lifetime, type SignatureTemplate, timeAfter, withSignatures } from "./editor.ts";
import { revocationTemplate } from "./revoke.ts";
import { ownOrNewUserId, requireUserId, requireValidUserId } from "./self-signatures.ts";

export interface CertifyOptions extends EditOptions {
  /** A local certification is never exported. */
  readonly local?: boolean;
  readonly expires?: Date;
}

export interface DelegateOptions extends CertifyOptions {
  /** 1, the default, trusts the introducer's certifications; 2 its own introducers too; and so on. */
  readonly depth?: number;
  /** 120, the default, is full trust, and 60 partial. */
  readonly amount?: number;
  /** Limits the introducer to addresses in this domain and below it. */
  readonly domain?: string;
}

export interface Certifier {
  readonly certificate: Certificate;
  readonly by: SigningKey;
}

/** Makes one signature on each target, given the certifier's last one on it. */
async function state(
  { certificate, by }: Certifier,
  view: CertificateView,
  targets: readonly Component[],
  options: EditOptions,
  make: (
    on: Component,
    time: Date,
    previous?: SignatureChain,
  ) => SignatureTemplate | Promise<SignatureTemplate> | undefined,
): Promise<Certificate> {
  const previous = await Promise.all(targets.map((target) => view.statementBy(certificate, target)));
  const dates = previous.flatMap((chain) => (chain ? Number(chain.signature.created) : []));
  const time = await timeAfter(new Date(Math.max(Number(by.key.created) - 1000, ...dates)), options.time);
  const templates = await Promise.all(targets.flatMap((target, i) => make(target, time, previous[i]) ?? []));
  if (templates.length === 0) throw new SealwaxError("bad-argument", "There is nothing to withdraw");
  return withSignatures(view.certificate, by, time, templates);
}

function positive(on: Component, area: Subpackets, time: Date, { local, expires }: CertifyOptions): SignatureTemplate {
  const hashed = area
    .set("exportable", local ? false : undefined, CRITICAL)
    .set("signatureLifetime", lifetime(time, expires), CRITICAL);
  return { on, type: on.kind === "key" ? SignatureType.directKey : SignatureType.genericCertification, hashed };
}

/** It stays local if all that it withdraws was, or it would give that away. */
async function negative(
  { by }: Certifier,
  view: CertificateView,
  on: Component,
  text?: string,
): Promise<SignatureTemplate> {
  const published = await selectorFor(view, by.key, on)?.newest(({ isExportable }) => isExportable);
  const template = revocationTemplate(on, SignatureType.certificationRevocation, RevocationReason.none, text);
  return { ...template, hashed: template.hashed.set("exportable", published ? undefined : false, CRITICAL) };
}

export async function certify(
  certifier: Certifier,
  subject: Certificate,
  value: string,
  options: CertifyOptions & { unclaimed?: boolean },
): Promise<Certificate> {
  const view = await subject.at(options.time);
  const userId = options.unclaimed ? ownOrNewUserId(view, value) : requireValidUserId(view, value);
  const isOwn = subject.fingerprint === certifier.certificate.fingerprint;
  // This signature replaces the last, so it carries on what that one said: a delegation, or a key's own properties.
  return state(certifier, view, [userId], options, (on, time, previous) => {
    const own = isOwn ? view.primaryKey.binding?.signature.hashed.remove("primaryUserId") : undefined;
    const area = (previous?.isCertification ? previous.signature.hashed : own) ?? new Subpackets();
    if (!previous?.isDelegation) return positive(on, area, time, options);
    const { isExportable, expires } = previous.signature;
    if (!isExportable && !options.local) {
      throw new SealwaxError("bad-argument", "This would publish a local delegation: withdraw that first");
    }
    return positive(on, area, time, { ...options, expires: options.expires ?? expires });
  });
}

/** GnuPG follows delegations only on user IDs, so they go there, and on the key itself only where it has none. */
export async function delegate(
  certifier: Certifier,
  subject: Certificate,
  options: DelegateOptions,
): Promise<Certificate> {
  const { depth = 1, amount = 120, domain } = options;
  if (depth < 1 || amount < 1) throw new SealwaxError("bad-argument", "A delegation has a depth and an amount above 0");
  if (subject.fingerprint === certifier.certificate.fingerprint)
    throw new SealwaxError("bad-argument", "A key cannot delegate to itself");
  const view = await subject.at(options.time);
  const expression = domain === undefined ? undefined : domainExpression(domain);
  const area = new Subpackets().set("trust", { depth, amount }).set("regularExpression", expression, CRITICAL);
  const targets = view.validUserIds.length > 0 ? view.validUserIds : [subject.primaryKey];
  return state(certifier, view, targets, options, (on, time) => positive(on, area, time, options));
}

export async function withdrawCertification(
  certifier: Certifier,
  subject: Certificate,
  value: string,
  options: EditOptions & { text?: string },
): Promise<Certificate> {
  const view = await subject.at(options.time);
  return state(certifier, view, [requireUserId(view, value)], options, (on, _, previous) =>
    previous?.isCertification ? negative(certifier, view, on, options.text) : undefined,
  );
}

export async function withdrawDelegation(
  certifier: Certifier,
  subject: Certificate,
  options: EditOptions & { text?: string },
): Promise<Certificate> {
  const view = await subject.at(options.time);
  return state(certifier, view, [subject.primaryKey, ...view.userIds], options, (on, _, previous) =>
    previous?.isDelegation ? negative(certifier, view, on, options.text) : undefined,
  );
}
