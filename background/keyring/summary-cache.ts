/** The stored listings, each worked out again only if time or a change of trust has overtaken it. */
import { equal } from "../../src/openpgp/bytes.ts";
import { SealwaxError } from "../../src/openpgp/errors.ts";
import { printable } from "../../src/openpgp/printable.ts";
import { inBatches } from "../platform/batches.ts";
import { atomically, type KeyRecord, type Listing } from "../platform/database.ts";
import { type Certifier, findCertifier, viewOf } from "./certifiers.ts";
import { openRecord } from "./store.ts";
import { isCurrent, listingOf, namesOf } from "./summary.ts";

export type Listed = KeyRecord & { readonly listing: Listing };

/** Gives the state of the certifiers among a key's issuers. A certificate only ever grows, so its length tells a change. */
function basisUnder(certifiers: readonly Certifier[]): (listing: Listing) => string {
  const states = certifiers.map(({ certificate, domain = "" }) => ({
    ids: new Set(certificate.keys.flatMap(({ fingerprint, keyId }) => [fingerprint, keyId])),
    state: `${certificate.fingerprint} ${certificate.toBytes().length} ${domain}`,
  }));
  return ({ issuers }) => states.flatMap(({ ids, state }) => (issuers.some((id) => ids.has(id)) ? state : [])).join();
}

async function validate(record: KeyRecord, certifiers: readonly Certifier[]): Promise<Listing> {
  const view = await viewOf((await openRecord(record)).certificate);
  const verified: string[] = [];
  for (const userId of namesOf(view, record.assigned))
    if (await findCertifier(view, userId, certifiers)) verified.push(printable(userId.address ?? ""));
  return { ...listingOf(view, record.assigned), verified };
}

/** A record that no longer parses stays in the list, with the reason, and hides no other. */
function unreadable({ fingerprint, added }: KeyRecord, error: unknown): Listing {
  if (!(error instanceof SealwaxError)) throw error;
  const facts = { fingerprint, name: "", addresses: [], algorithm: "", created: added, weak: false, canEncrypt: false };
  const summary = { ...facts, status: "invalid", reason: printable(error.message) } as const;
  return { summary, release: "", period: [0, 0], issuers: [], basis: "", verified: [] };
}

/** A record that has changed meanwhile has a newer listing, or will get one. */
function store(records: readonly Listed[]): Promise<unknown> {
  return atomically((transaction) => {
    const keys = transaction.objectStore("keys");
    const writes = records.map(async ({ fingerprint, bytes, assigned, listing }) => {
      const present = await keys.get(fingerprint);
      const isSame =
        present && equal(present.bytes, bytes) && JSON.stringify(present.assigned) === JSON.stringify(assigned);
      if (isSame) await keys.put({ ...present, listing });
    });
    return Promise.all(writes);
  });
}

export async function withListings(records: readonly KeyRecord[], certifiers: readonly Certifier[]): Promise<Listed[]> {
  const basisOf = basisUnder(certifiers);
  const stale = records.filter(
    ({ listing, own }) => !listing || !isCurrent(listing) || (!own && listing.basis !== basisOf(listing)),
  );
  const renewed = await inBatches(stale, async (record) => {
    const listing = await validate(record, certifiers).catch((error) => unreadable(record, error));
    return { ...record, listing: { ...listing, basis: basisOf(listing) } };
  });
  const lasting = renewed.filter(({ listing }) => isCurrent(listing));
  // With a full disk the list is slower, and still right.
  if (lasting.length > 0) store(lasting).catch(() => {});
  const renewedByFingerprint = new Map(renewed.map((record) => [record.fingerprint, record]));
  return records.map((record) => renewedByFingerprint.get(record.fingerprint) ?? (record as Listed));
}
