/** What every edit of a certificate shares: its time, and making and placing signatures. */
import { equal } from "../bytes.ts";
import { attach, newBundle, normalize } from "../certificate/bundle.ts";
import { Certificate } from "../certificate/certificate.ts";
import type { CertificateView } from "../certificate/view.ts";
import { SealwaxError } from "../errors.ts";
import type { PublicKey } from "../packet/public-key.ts";
import { defaultPolicy } from "../policy.ts";
import type { Component } from "../signature/hashing.ts";
import { createSignature, type SigningKey } from "../signature/make.ts";
import type { ComponentSignature } from "../signature/signature.ts";
import type { Subpackets } from "../signature/subpackets.ts";
import { addSeconds, toSeconds } from "../time.ts";

export const CRITICAL = { critical: true };

export interface EditOptions {
  /** The date of the new signatures. By default now. */
  readonly time?: Date;
}

export interface SignatureTemplate {
  readonly on: Component;
  readonly type: number;
  readonly hashed: Subpackets;
}

/** The holder of a primary key, at the moment of an edit. */
export interface Editor {
  readonly by: SigningKey;
  readonly time: Date;
  /** The certificate that is edited, which need not be the holder's own. */
  readonly view: CertificateView;
}

/**
 * A signature replaces another only if it is dated later, and dates are whole seconds. Two edits in one second
 * therefore wait for the next, since a date ahead of the clock would not count yet.
 */
export async function timeAfter(previous: Date | undefined, wanted: Date | undefined): Promise<Date> {
  const time = addSeconds(wanted ?? new Date(), 0);
  if (!previous || time > previous) return time;
  const next = addSeconds(previous, 1);
  while (!wanted && toSeconds(previous) === toSeconds(new Date())) {
    await new Promise((resolve) => setTimeout(resolve, Number(next) - Date.now()));
  }
  return next;
}

/** The view that shows earlier edits too, which may be dated a little after `time`. */
export function latestView(certificate: Certificate, { time = new Date() }: EditOptions): Promise<CertificateView> {
  return certificate.at(addSeconds(time, defaultPolicy.clockSkewSeconds));
}

export async function beginEdit(certificate: Certificate, by: SigningKey, options: EditOptions): Promise<Editor> {
  const { lastChange } = await latestView(certificate, options);
  const time = await timeAfter(lastChange, options.time);
  return { by, time, view: await certificate.at(time) };
}

export async function signComponent(
  by: SigningKey,
  primaryKey: PublicKey,
  { on, type, hashed }: SignatureTemplate,
  time: Date,
): Promise<ComponentSignature> {
  // Section 5.2.3.23: no new signature names a revoker. The old one that it may be copied from goes on doing so.
  const area = hashed.has("revocationKey") ? hashed.remove("revocationKey").remove("revocable") : hashed;
  return (await createSignature(by, { primaryKey, component: on }, { type, hashed: area, time })) as ComponentSignature;
}

const isBundleOf =
  (component: Component) =>
  (bundle: { component?: Component }): boolean =>
    bundle.component?.kind === component.kind && equal(bundle.component.body, component.body);

/** Signs each template and adds the signature to the certificate, along with its component if that is new. Old signatures stay. */
export async function withSignatures(
  certificate: Certificate,
  by: SigningKey,
  time: Date,
  templates: readonly SignatureTemplate[],
): Promise<Certificate> {
  const bundles = [...certificate.bundles];
  for (const template of templates) {
    const signature = await signComponent(by, certificate.primaryKey, template, time);
    const index = bundles.findIndex(isBundleOf(template.on));
    const firstSubkey = bundles.findIndex(({ component }, i) => i > 0 && (!component || component.kind === "key"));
    if (index >= 0) {
      const { attachments } = bundles[index];
      const added = signature.isRevocation ? [attach(signature), ...attachments] : [...attachments, attach(signature)];
      bundles[index] = { ...bundles[index], attachments: added };
    } else {
      const place = template.on.kind === "key" || firstSubkey < 0 ? bundles.length : firstSubkey;
      bundles.splice(place, 0, newBundle(template.on, [signature]));
    }
  }
  return Certificate.of(normalize(bundles));
}

export function apply({ by, time, view }: Editor, templates: readonly SignatureTemplate[]): Promise<Certificate> {
  return withSignatures(view.certificate, by, time, templates);
}

export function without(certificate: Certificate, component: Component): Certificate {
  return Certificate.of(certificate.bundles.filter((bundle) => !isBundleOf(component)(bundle)));
}

/** The seconds from `start` until `expires`, as lifetimes are written. */
export function lifetime(start: Date, expires: Date | null | undefined): number | undefined {
  if (!expires) return undefined;
  const seconds = toSeconds(expires) - toSeconds(start);
  if (seconds <= 0) throw new SealwaxError("bad-argument", "The expiry is not after the creation");
  return seconds;
}
