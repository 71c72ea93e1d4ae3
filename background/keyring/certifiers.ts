/** Whose certifications make a key verified: the user's own keys, and each introducer within its domain. */
import { Certificate } from "../../src/openpgp/certificate/certificate.ts";
import type { UserIdStanding } from "../../src/openpgp/certificate/standing.ts";
import type { CertificateView } from "../../src/openpgp/certificate/view.ts";
import type { CertifiedBy } from "../../src/protocol/model/key-history.ts";
import { managedPolicy } from "../platform/managed-policy.ts";
import type { PresetIntroducer } from "../platform/parse-policy.ts";
import { defineSetting, type SettingChange } from "../platform/settings.ts";
import { certificatesWith, findKey, ownKeys } from "./store.ts";
import { namesOf, summarize } from "./summary.ts";

export const introducers = defineSetting<readonly { domain: string; fingerprint: string }[]>("introducers", []);

/** For one domain, or for all. */
export function noLongerIntroducer(fingerprint: string, domain?: string): SettingChange {
  return introducers.staged((all) =>
    all.filter((one) => one.fingerprint !== fingerprint || (domain !== undefined && one.domain !== domain)),
  );
}

export interface Certifier {
  readonly certificate: Certificate;
  /** Absent for one of the user's own keys, whose word counts everywhere. */
  readonly domain?: string;
  /** An administrator chose it. */
  readonly preset?: boolean;
}

/** The certificate as it stands, with the revocations of designated revokers that the keyring knows. */
export async function viewOf(certificate: Certificate, time = new Date()): Promise<CertificateView> {
  const view = await certificate.at(time);
  return view.designatedRevokers.length > 0
    ? certificate.at(time, undefined, await certificatesWith(view.designatedRevokers))
    : view;
}

/** One spelling for a domain, however it was typed: international ones in their ASCII form. Nothing, if it is none. */
export function toDomain(text: string): string | undefined {
  const name = text.trim().replace(/^@|\.$/g, "");
  return /^[\p{L}\p{M}\p{N}-]+(\.[\p{L}\p{M}\p{N}-]+)+$/u.test(name)
    ? URL.parse(`https://${name}`)?.hostname
    : undefined;
}

const covers = ({ domain }: Certifier, { address }: UserIdStanding): boolean =>
  domain === undefined || toDomain(address?.split("@")[1] ?? "") === domain;

/** The first of `certifiers` whose certification of this user ID is in force at the view's time. */
export async function findCertifier(
  view: CertificateView,
  userId: UserIdStanding,
  certifiers: readonly Certifier[],
): Promise<Certifier | undefined> {
  for (const certifier of certifiers.filter((one) => covers(one, userId)))
    if ((await view.statementBy(certifier.certificate, userId))?.isCertification) return certifier;
  return undefined;
}

export async function describeCertifier({ certificate, domain }: Certifier): Promise<CertifiedBy> {
  if (!domain) return {};
  const { name, addresses } = summarize(await certificate.at());
  return { introducer: name || addresses[0] || certificate.groupedFingerprint };
}

/** Whether the key is among `certifiers` as the user's own, or one of them vouches for one of `userIds` on it. */
export async function isCertified(
  view: CertificateView,
  userIds: readonly UserIdStanding[],
  certifiers: readonly Certifier[],
): Promise<boolean> {
  if (certifiers.some(({ certificate, domain }) => !domain && certificate.fingerprint === view.fingerprint))
    return true;
  for (const userId of userIds) if (await findCertifier(view, userId, certifiers)) return true;
  return false;
}

/** An introducer is only as good as its own key, so it counts for as long as the user vouches for that. */
async function chosenIntroducers(own: readonly Certifier[]): Promise<Certifier[]> {
  const found = (await introducers.get()).map(async ({ domain, fingerprint }) => {
    const stored = await findKey(fingerprint);
    const view = stored && (await viewOf(stored.certificate));
    const counts = view?.status === "valid" && (await isCertified(view, namesOf(view, stored?.assigned), own));
    return counts ? [{ certificate: view.certificate, domain }] : [];
  });
  return (await Promise.all(found)).flat();
}

const presetKeys = new Map<string, Promise<Certificate[]>>();

/** A preset that cannot be read vouches for nobody. A revocation that the keyring holds of one counts. */
export async function presetIntroducer(entry: PresetIntroducer): Promise<Required<Certifier> | undefined> {
  const parsing = presetKeys.get(entry.key) ?? Certificate.parseAll(entry.key).catch(() => []);
  presetKeys.set(entry.key, parsing);
  const [domain, [preset]] = [toDomain(entry.domain), await parsing];
  if (!domain || !preset) return undefined;
  const certificate = (await findKey(preset.fingerprint))?.certificate.merge(preset) ?? preset;
  return (await viewOf(certificate)).status === "valid" ? { certificate, domain, preset: true } : undefined;
}

async function presetIntroducers(): Promise<Certifier[]> {
  return (await Promise.all((await managedPolicy()).introducers.map(presetIntroducer))).filter((one) => !!one);
}

/** The user's own keys come first. With `without`, it is as if that one of them were gone. */
export async function certifiers(without?: string): Promise<Certifier[]> {
  const [stored, preset] = await Promise.all([ownKeys(), presetIntroducers()]);
  const own = stored.flatMap(({ certificate }) => (certificate.fingerprint === without ? [] : { certificate }));
  return [...own, ...(await chosenIntroducers(own)), ...preset];
}
