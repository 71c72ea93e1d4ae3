/** How the keyring's keys stand, in the words that the UI uses. */
import type { Certificate } from "../src/openpgp/certificate/certificate.ts";
import type { UserIdStanding } from "../src/openpgp/certificate/standing.ts";
import type { CertificateView } from "../src/openpgp/certificate/view.ts";
import { printable } from "../src/openpgp/printable.ts";
import type { KeyEntry, KeySummary } from "../src/protocol/keys.ts";
import { certificatesWith, keysWith, ownKeys, type StoredKey } from "./keyring.ts";

/** The certificate as it stands now, with the revocations of designated revokers that the keyring knows. */
export async function viewOf(certificate: Certificate, time = new Date()): Promise<CertificateView> {
  const view = await certificate.at(time);
  return view.designatedRevokers.length > 0
    ? certificate.at(time, undefined, await certificatesWith(view.designatedRevokers))
    : view;
}

/** The valid user IDs, the primary one first. */
export function namesOf({ primaryUserId, validUserIds }: CertificateView): UserIdStanding[] {
  return primaryUserId ? [primaryUserId, ...validUserIds.filter((userId) => userId !== primaryUserId)] : validUserIds;
}

export function summarize(view: CertificateView): KeySummary {
  const names = namesOf(view);
  const { algorithmName, created } = view.certificate.primaryKey;
  return {
    fingerprint: view.fingerprint,
    name: printable(names.find(({ name }) => name)?.name ?? ""),
    addresses: [...new Set(names.flatMap(({ address }) => (address ? printable(address) : [])))],
    status: view.status,
    reason: view.reason && printable(view.reason),
    algorithm: algorithmName,
    created: Number(created),
    expires: view.expires && Number(view.expires),
    weak: view.weak,
    canEncrypt: view.usableKeys().length > 0,
  };
}

/** Whether the key is the user's own, or one of the user's keys has certified one of `userIds` on it. */
export async function isVerified(view: CertificateView, userIds: readonly UserIdStanding[]): Promise<boolean> {
  for (const { certificate } of await ownKeys()) {
    if (certificate.fingerprint === view.fingerprint) return true;
    for (const { value } of userIds) if ((await view.certificationBy(certificate, value))?.isCertification) return true;
  }
  return false;
}

/** With `address`, `verified` speaks for that address alone. */
export async function describeKey({ certificate, secret }: StoredKey, address?: string): Promise<KeyEntry> {
  const view = await viewOf(certificate);
  const userIds = view.validUserIds.filter((userId) => !address || userId.address === address);
  return { ...summarize(view), own: !!secret, verified: await isVerified(view, userIds) };
}

export const rankOf = ({ canEncrypt, verified }: Pick<KeyEntry, "canEncrypt" | "verified">): number =>
  2 * Number(canEncrypt) + Number(verified);

/** A usable key first, then a verified one, then the one that has had the address longest: no newcomer takes it unasked. */
export async function keysFor(address: string): Promise<KeyEntry[]> {
  const since = ({ claimed }: StoredKey): number => claimed[address] ?? Number.MAX_SAFE_INTEGER;
  const keys = (await keysWith("addresses", [address])).sort((a, b) => since(a) - since(b));
  const entries = await Promise.all(keys.map((key) => describeKey(key, address)));
  return entries.filter((entry) => entry.addresses.includes(address)).sort((a, b) => rankOf(b) - rankOf(a));
}
