/** The user's keys and contacts. Each change is one transaction. */
import { comparableAddress } from "../../src/mail/address.ts";
import { equal } from "../../src/openpgp/bytes.ts";
import { Certificate } from "../../src/openpgp/certificate/certificate.ts";
import { SecretKey } from "../../src/openpgp/key/secret-key.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { inBatches } from "../platform/batches.ts";
import {
  type Assigned,
  allRecords,
  atomically,
  atomicallyAtLength,
  database,
  duringLongWrite,
  exclusively,
  type KeyRecord,
  PAGE_BYTES,
} from "../platform/database.ts";
import { broadcast } from "../platform/events.ts";
import { allSettings, type SettingChange } from "../platform/settings.ts";
import { addressesOf, listingOf } from "./summary.ts";

export const KEYRING_PROTECTION = { s2k: "argon2" } as const;

type Times = Pick<KeyRecord, "added" | "claimed">;

export interface StoredKey extends Times {
  readonly certificate: Certificate;
  readonly secret?: SecretKey;
  readonly assigned?: Assigned;
}

export type OwnStoredKey = StoredKey & { readonly secret: SecretKey };

/** Parsed keys remember which of their signatures hold. An entry serves only the bytes that it was made from. */
const parsed = new Map<string, { bytes: Uint8Array; key: Promise<Certificate | SecretKey> }>();
const MAX_PARSED = 256;

function keep(fingerprint: string, bytes: Uint8Array, key: Promise<Certificate | SecretKey>): void {
  parsed.delete(fingerprint);
  parsed.set(fingerprint, { bytes, key });
  if (parsed.size > MAX_PARSED) parsed.delete(parsed.keys().next().value as string);
}

export async function openRecord({ fingerprint, bytes, own, added, claimed, assigned }: KeyRecord): Promise<StoredKey> {
  const known = parsed.get(fingerprint);
  const parsing =
    known && equal(known.bytes, bytes)
      ? known.key
      : (own ? SecretKey : Certificate).parseAll(bytes).then(([key]) => key);
  keep(fingerprint, bytes, parsing);
  const key = await parsing;
  return key instanceof SecretKey
    ? { certificate: key.certificate, secret: key, added, claimed }
    : { certificate: key, added, claimed, assigned };
}

/** The oldest first. */
async function load(records: readonly KeyRecord[]): Promise<StoredKey[]> {
  return (await Promise.all(records.map(openRecord))).sort((a, b) => a.added - b.added);
}

export async function ownKeys(): Promise<OwnStoredKey[]> {
  const records = (await duringLongWrite())?.own ?? (await (await database()).getAllFromIndex("keys", "own", 1));
  return (await load(records)) as OwnStoredKey[];
}

export async function findKey(fingerprint: string): Promise<StoredKey | undefined> {
  const record = await (await database()).get("keys", fingerprint);
  return record && openRecord(record);
}

export async function requireKey(fingerprint: string): Promise<StoredKey> {
  return (await findKey(fingerprint)) ?? Promise.reject(new ExtensionError("key-gone"));
}

/** For more values than this, reading every record costs less than asking for each. */
const MAX_LOOK_UPS = 256;

/** The records that claim one of these fingerprints, key IDs or addresses. A claim proves nothing until the key is validated. */
export async function recordsWith(index: "ids" | "addresses", values: readonly string[]): Promise<KeyRecord[]> {
  // The index has each address as its key spells it, and an international one has many spellings.
  if (values.length > MAX_LOOK_UPS || values.some((value) => /\P{ASCII}|[@.]xn--/u.test(value))) {
    const comparable = index === "addresses" ? comparableAddress : String;
    const wanted = new Set(values.map(comparable));
    return (await allRecords()).filter((record) => record[index].some((value) => wanted.has(comparable(value))));
  }
  const { store } = (await database()).transaction("keys");
  const records = (await Promise.all(values.map((value) => store.index(index).getAll(value)))).flat();
  return [...new Map(records.map((record) => [record.fingerprint, record])).values()];
}

/** The stored records of these keys, by fingerprint. */
export async function recordsOf(keys: readonly { fingerprint: string }[]): Promise<Map<string, KeyRecord>> {
  const fingerprints = keys.map(({ fingerprint }) => fingerprint);
  return new Map((await recordsWith("ids", fingerprints)).map((record) => [record.fingerprint, record]));
}

async function keysWith(index: "ids" | "addresses", values: readonly string[]): Promise<StoredKey[]> {
  return load(await recordsWith(index, values));
}

export async function certificatesWith(ids: readonly string[]): Promise<Certificate[]> {
  return (await keysWith("ids", ids)).map(({ certificate }) => certificate);
}

export function bytesOf(key: Certificate | SecretKey): Uint8Array {
  return key instanceof SecretKey ? key.exportSecret({ keepLocal: true }) : key.toBytes({ keepLocal: true });
}

/**
 * The stored key with all that another copy adds. Nothing is lost, and a key that has a passphrase takes no secrets
 * this way, since they would bring a second one: see `one-passphrase.ts`.
 */
export function merged(stored: StoredKey | undefined, copy: Certificate | SecretKey): Certificate | SecretKey {
  if (!stored) return copy;
  if (copy instanceof Certificate) return (stored.secret ?? stored.certificate).merge(copy);
  if (!stored.secret) return copy.merge(stored.certificate);
  return stored.secret.merge(stored.secret.isProtected ? copy.certificate : copy);
}

export interface KeyringChange {
  readonly put?: readonly (Certificate | SecretKey)[];
  /** As `put`, from `toRecord`, for so many keys that they should not all be held parsed. */
  readonly records?: readonly KeyRecord[];
  readonly remove?: readonly string[];
  readonly settings?: readonly SettingChange[];
  /** By fingerprint, for keys that were stored before, as those of a backup were. */
  readonly times?: ReadonlyMap<string, Times>;
  /** By fingerprint. Any other key keeps what it has. */
  readonly assigned?: ReadonlyMap<string, Assigned | undefined>;
}

export async function toRecord(
  key: Certificate | SecretKey,
  now: number,
  earlier: readonly Times[],
  given?: Assigned,
): Promise<KeyRecord> {
  // The user's own key counts as verified for all its addresses, so no mail may give it one.
  const assigned = key instanceof SecretKey ? undefined : given;
  const certificate = key instanceof SecretKey ? key.certificate : key;
  const view = await certificate.at();
  const claimed = Object.fromEntries(addressesOf(view, assigned).map((address) => [address, now]));
  for (const [address, time] of earlier.flatMap((times) => Object.entries(times.claimed)))
    claimed[address] = Math.min(time, claimed[address] ?? time);
  return {
    fingerprint: key.fingerprint,
    bytes: bytesOf(key),
    own: key instanceof SecretKey ? 1 : 0,
    ids: certificate.keys.flatMap(({ fingerprint, keyId }) => [fingerprint, keyId]),
    addresses: [...certificate.userIds.flatMap(({ address }) => address ?? []), ...(assigned?.addresses ?? [])],
    added: Math.min(now, ...earlier.map(({ added }) => added)),
    claimed,
    ...(assigned && { assigned }),
    listing: listingOf(view, assigned),
  };
}

function inPages(records: readonly KeyRecord[]): KeyRecord[][] {
  const pages: KeyRecord[][] = [[]];
  let size = 0;
  for (const record of records) {
    if (size > PAGE_BYTES || pages[pages.length - 1].length === 128) {
      pages.push([]);
      size = 0;
    }
    pages[pages.length - 1].push(record);
    size += record.bytes.length;
  }
  return pages;
}

async function write(
  { put = [], records: ready = [], remove = [], settings = [], times, assigned }: KeyringChange,
  cancel?: AbortSignal,
): Promise<void> {
  const now = Date.now();
  const before = await recordsOf(put);
  const records = await inBatches(put, (key) => {
    const earlier = [before, times].flatMap((known) => known?.get(key.fingerprint) ?? []);
    const kept = before.get(key.fingerprint)?.assigned;
    return toRecord(key, now, earlier, assigned?.has(key.fingerprint) ? assigned.get(key.fingerprint) : kept);
  });
  const pages = inPages([...records, ...ready]);
  await (pages.length > 1 ? atomicallyAtLength : atomically)(async (transaction) => {
    const store = transaction.objectStore("keys");
    for (const page of pages) await Promise.all(page.map(async (record) => store.put(record)));
    await Promise.all([
      ...remove.map(async (fingerprint) => store.delete(fingerprint)),
      ...settings.map((change) => change(transaction)),
    ]);
    // At the last moment, since a busy worker hears of it late.
    cancel?.throwIfAborted();
  });
  for (const [i, { fingerprint, bytes }] of records.entries()) keep(fingerprint, bytes, Promise.resolve(put[i]));
  for (const fingerprint of remove) parsed.delete(fingerprint);
}

/** `decide` reads the keyring and says what to change, with no other change in between. All of it is written, or none. */
export async function changeKeyring<T extends KeyringChange>(
  decide: () => Promise<T>,
  cancel?: AbortSignal,
): Promise<T> {
  const change = await exclusively("keys", async () => {
    const decided = await decide();
    await write(decided, cancel);
    return decided;
  });
  broadcast("keyring");
  return change;
}

/** All that the database holds and that cannot be derived. */
export interface Snapshot {
  readonly keys: readonly Pick<KeyRecord, "bytes" | "own" | "added" | "claimed" | "assigned">[];
  readonly settings: Readonly<Record<string, unknown>>;
}

export function snapshot(): Promise<Snapshot> {
  return exclusively("keys", async () => ({
    keys: (await allRecords()).map(({ bytes, own, added, claimed, assigned }) => ({
      bytes,
      own,
      added,
      claimed,
      ...(assigned && { assigned }),
    })),
    settings: await allSettings(),
  }));
}
