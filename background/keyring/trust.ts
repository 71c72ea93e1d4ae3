/** How the keyring's keys stand, in the words that the UI uses. */
import type { UserIdStanding } from "../../src/openpgp/certificate/standing.ts";
import type { CertificateView } from "../../src/openpgp/certificate/view.ts";
import type { KeyEntry } from "../../src/protocol/model/keys.ts";
import type { ListEntry } from "../../src/protocol/requests/contacts.ts";
import { allRecords } from "../platform/database.ts";
import { certifiers, isCertified } from "./certifiers.ts";
import { changedAmong, choiceFor, keyChoices, rankKeys } from "./rank-keys.ts";
import { recordsWith } from "./store.ts";
import { withListings } from "./summary-cache.ts";

export { viewOf } from "./certifiers.ts";
export { namesOf, summarize } from "./summary.ts";

/** Whether the key is the user's own, or the user or an introducer for its domain has certified one of `userIds` on it. */
export async function isVerified(view: CertificateView, userIds: readonly UserIdStanding[]): Promise<boolean> {
  return isCertified(view, userIds, await certifiers());
}

/** The keys that validly carry an address, the one to use first. */
export async function keysFor(address: string): Promise<KeyEntry[]> {
  const records = await recordsWith("addresses", [address]);
  if (records.length === 0) return [];
  const [trusted, choices] = await Promise.all([certifiers(), keyChoices.get()]);
  return rankKeys(address, await withListings(records, trusted), choiceFor(choices, address));
}

export async function listKeys(): Promise<ListEntry[]> {
  const [trusted, choices] = await Promise.all([certifiers(), keyChoices.get()]);
  const keys = await withListings(await allRecords(), trusted);
  const changed = changedAmong(keys, choices);
  const introducing = new Set(trusted.flatMap(({ certificate, domain }) => (domain ? certificate.fingerprint : [])));
  return keys
    .sort((a, b) => a.added - b.added)
    .map(({ fingerprint, own, listing: { summary, verified } }) => ({
      ...summary,
      own: !!own,
      verified: !!own || verified.length > 0,
      partly: (!own && verified.length > 0 && summary.addresses.some((one) => !verified.includes(one))) || undefined,
      changed: changed.has(fingerprint) || undefined,
      introducer: introducing.has(fingerprint) || undefined,
    }));
}
