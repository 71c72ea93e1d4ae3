/** Keys seen in mail. Anyone can send one, so they wait in a small database of their own, which may be deleted at any time. */

import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import { isSameAddress } from "../../src/mail/address.ts";
import { Certificate } from "../../src/openpgp/certificate/certificate.ts";

export const SEEN_LIMITS = { keys: 1000, keysForAddress: 4, keyBytes: 64 << 10 };

interface Seen {
  readonly address: string;
  readonly fingerprint: string;
  readonly bytes: Uint8Array;
  /** When it was first and last seen, in milliseconds since 1970. */
  readonly first: number;
  readonly last: number;
}

interface Schema extends DBSchema {
  keys: { key: [string, string]; value: Seen; indexes: { address: string; last: number } };
}

async function withDatabase<T>(use: (db: IDBPDatabase<Schema>) => Promise<T>): Promise<T> {
  const db = await openDB<Schema>("sealwax-seen", 1, {
    upgrade(created) {
      const keys = created.createObjectStore("keys", { keyPath: ["address", "fingerprint"] });
      keys.createIndex("address", "address");
      keys.createIndex("last", "last");
    },
  });
  return use(db).finally(() => db.close());
}

const parse = async ({ bytes }: Seen): Promise<Certificate> => (await Certificate.parseAll(bytes))[0];

/** Release 0.1.0 stored an international address as its mail spelled it. */
async function recordsFor(db: IDBPDatabase<Schema>, address: string): Promise<Seen[]> {
  if (!/\P{ASCII}|[@.]xn--/u.test(address)) return db.getAllFromIndex("keys", "address", address);
  return (await db.getAll("keys")).filter((record) => isSameAddress(record.address, address));
}

/** The one that was seen first comes first: as in the keyring, no newcomer takes an address. */
export async function seenKeys(address: string): Promise<Certificate[]> {
  const records = await withDatabase((db) => recordsFor(db, address));
  return Promise.all(records.sort((a, b) => a.first - b.first).map(parse));
}

/** `combine` joins an earlier copy with this one. When the store is full, the key that was seen longest ago goes. */
export function keepSeen(
  address: string,
  certificate: Certificate,
  combine: (earlier: Certificate) => Promise<Certificate>,
): Promise<void> {
  return withDatabase(async (db) => {
    const { fingerprint } = certificate;
    const others = await db.getAllFromIndex("keys", "address", address);
    const earlier = others.find((one) => one.fingerprint === fingerprint);
    const bytes = (earlier ? await combine(await parse(earlier)) : certificate).toBytes();
    if (bytes.length > SEEN_LIMITS.keyBytes) return;
    if (!earlier && others.length >= SEEN_LIMITS.keysForAddress) {
      const newest = others.reduce((a, b) => (a.first > b.first ? a : b));
      await db.delete("keys", [address, newest.fingerprint]);
    }
    const now = Date.now();
    await db.put("keys", { address, fingerprint, bytes, first: earlier?.first ?? now, last: now });
    const surplus = (await db.count("keys")) - SEEN_LIMITS.keys;
    if (surplus > 0)
      for (const key of await db.getAllKeysFromIndex("keys", "last", null, surplus)) await db.delete("keys", key);
  });
}

export function dropSeen(address: string, fingerprint: string): Promise<void> {
  return withDatabase(async (db) => {
    for (const record of await recordsFor(db, address)) await db.delete("keys", [record.address, fingerprint]);
  });
}

export function forgetSeen(): Promise<void> {
  return withDatabase((db) => db.clear("keys"));
}
