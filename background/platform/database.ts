/** The stored format. docs/architecture.md describes it, and every later version has to open it. */
import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB } from "idb";
import type { KeySummary } from "../../src/protocol/model/keys.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";

export interface Listing {
  readonly summary: KeySummary;
  /** The release that validated the key. Another may have other rules. */
  readonly release: string;
  /** The summary holds from the first of these times until just before the second. */
  readonly period: readonly [from: number, until: number];
  /** Whom its signatures name as their makers, unchecked. */
  readonly issuers: readonly string[];
  /** The state of those among them whose word counts, when `verified` was worked out. */
  readonly basis: string;
  /** The addresses that they vouch for. A user ID without one stands as the empty string. */
  readonly verified: readonly string[];
}

/** The addresses that a contact's key has apart from its user IDs. */
export interface Assigned {
  readonly addresses: readonly string[];
  /** The key came by an Autocrypt header, so its user IDs claim no others. */
  readonly only: boolean;
}

export interface KeyRecord {
  readonly fingerprint: string;
  /** The truth: a secret key if it is the user's own, and else a certificate. The rest, but for the times and `assigned`, is derived. */
  readonly bytes: Uint8Array;
  /** A number, because IndexedDB cannot index a boolean. */
  readonly own: 0 | 1;
  /** The fingerprints and key IDs of all its keys. */
  readonly ids: readonly string[];
  /** The addresses of all its user IDs, valid or not, and those that it was assigned. */
  readonly addresses: readonly string[];
  readonly added: number;
  /** For each address, when the keyring first held it validly bound to this key. */
  readonly claimed: Readonly<Record<string, number>>;
  readonly assigned?: Assigned;
  /** What validating `bytes` last gave. It is worked out again where it is absent or out of date. */
  readonly listing?: Listing;
}

interface Schema extends DBSchema {
  keys: { key: string; value: KeyRecord; indexes: { own: number; ids: string; addresses: string } };
  settings: { key: string; value: unknown };
}

export type Database = IDBPDatabase<Schema>;
export type Transaction = IDBPTransaction<Schema, ["keys", "settings"], "readwrite">;

let opened: Promise<Database> | undefined;

export function database(): Promise<Database> {
  const forget = (): void => {
    opened = undefined;
  };
  opened ??= openDB<Schema>("sealwax", 1, {
    upgrade(db) {
      const keys = db.createObjectStore("keys", { keyPath: "fingerprint" });
      keys.createIndex("own", "own");
      keys.createIndex("ids", "ids", { multiEntry: true });
      keys.createIndex("addresses", "addresses", { multiEntry: true });
      db.createObjectStore("settings");
    },
    // A later version that waits to migrate, or the user who clears the data, is not held up.
    blocking(_from, _to, { target }) {
      (target as IDBDatabase).close();
      forget();
    },
    terminated: forget,
  }).catch((error) => {
    forget();
    throw storageProblem(error);
  });
  return opened;
}

export function storageProblem(error: unknown): ExtensionError {
  return new ExtensionError("storage", error instanceof Error ? error.message || error.name : undefined);
}

/** Stores all that `write` does, or nothing. It may wait for nothing but the transaction, which would end meanwhile. */
export async function atomically<T>(write: (transaction: Transaction) => Promise<T>): Promise<T> {
  // "strict" waits for the disk: this may be the only copy of a key.
  const transaction = (await database()).transaction(["keys", "settings"], "readwrite", { durability: "strict" });
  const written = write(transaction).catch((error) => {
    // An error that is not the database's own would let the transaction commit what it holds so far.
    if (!transaction.error) transaction.abort();
    throw error;
  });
  try {
    return (await Promise.all([written, transaction.done]))[0];
  } catch (error) {
    throw error instanceof DOMException ? storageProblem(transaction.error ?? error) : error;
  }
}

/** What nearly every request reads. */
interface Essentials {
  readonly own: readonly KeyRecord[];
  readonly settings: ReadonlyMap<string, unknown>;
}

let beforeLongWrite: Promise<Essentials | undefined> | undefined;

/** While a long write holds up all reading, what the database held when that began. Otherwise nothing. */
export const duringLongWrite = (): typeof beforeLongWrite => beforeLongWrite;

async function essentialsIn(transaction: Transaction): Promise<Essentials> {
  const [keys, settings] = [transaction.objectStore("keys"), transaction.objectStore("settings")];
  const [own, names, values] = await Promise.all([
    keys.index("own").getAll(1),
    settings.getAllKeys(),
    settings.getAll(),
  ]);
  return { own, settings: new Map(names.map((name, i) => [name, values[i]])) };
}

/** As `atomically`, for a write that may take seconds. Only one may run at a time. */
export function atomicallyAtLength<T>(write: (transaction: Transaction) => Promise<T>): Promise<T> {
  return atomically((transaction) => {
    beforeLongWrite = essentialsIn(transaction).catch(() => undefined);
    return write(transaction);
  }).finally(() => {
    beforeLongWrite = undefined;
  });
}

/** The browser copies all that one request reads or writes in one go, and the worker answers nothing meanwhile. */
export const PAGE_BYTES = 1 << 20;

/** Every key, as of one moment, read a page at a time. */
export async function allRecords(): Promise<KeyRecord[]> {
  const { store } = (await database()).transaction("keys");
  const records: KeyRecord[] = [];
  for (let count = 64; ; ) {
    const last = records.at(-1);
    const page = await store.getAll(last && IDBKeyRange.lowerBound(last.fingerprint, true), count);
    records.push(...page);
    if (page.length < count) return records;
    count = Math.ceil((count * PAGE_BYTES) / page.reduce((sum, { bytes }) => sum + bytes.length, count));
    count = Math.min(count, 1024);
  }
}

/**
 * Runs one read-change-write at a time. A transaction cannot stay open across cryptography, so without this, two
 * changes could start from the same state and one would be lost.
 */
export function exclusively<T>(what: "keys" | "session", change: () => Promise<T>): Promise<T> {
  return navigator.locks.request(what, change) as Promise<T>;
}
