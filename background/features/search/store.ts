/** The database of remembered mail. The format is stored, and docs/architecture.md describes it. */
import { type DBSchema, deleteDB, type IDBPDatabase, type IDBPTransaction, openDB } from "idb";
import { storageProblem } from "../../platform/database.ts";

const NAME = "sealwax-search";

/** The index's secrets, as an OpenPGP message to one of the user's keys. */
export interface Wrap {
  readonly fingerprint: string;
  /** The key's subkeys for encryption at that time. */
  readonly subkeys: string;
  readonly message: Uint8Array;
}

/** It is there for as long as mail is remembered. */
export interface IndexKeys {
  /** What a mail is encrypted to until the index can be opened. */
  readonly certificate: Uint8Array;
  readonly wraps: readonly Wrap[];
}

/** The place of a mail that no segment has yet. */
export const LOOSE = "";

interface Schema extends DBSchema {
  keys: { key: "keys"; value: IndexKeys };
  mails: { key: string; value: Uint8Array };
  places: { key: string; value: { segment: string }; indexes: { segment: string } };
  segments: { key: string; value: Uint8Array };
  waiting: { key: number; value: Uint8Array };
  unsent: { key: string; value: { message: Uint8Array; day: number } };
}

const STORES = ["keys", "mails", "places", "segments", "waiting", "unsent"] as const;

export type Writing = IDBPTransaction<Schema, typeof STORES, "readwrite">;

let connection: Promise<IDBPDatabase<Schema>> | undefined;

function disconnect(): void {
  connection?.then((db) => db.close(), console.error);
  connection = undefined;
}

export async function reading<T>(use: (db: IDBPDatabase<Schema>) => Promise<T>): Promise<T> {
  try {
    connection ??= openDB<Schema>(NAME, 1, {
      upgrade(fresh) {
        for (const name of ["keys", "mails", "segments", "unsent"] as const) fresh.createObjectStore(name);
        fresh.createObjectStore("places").createIndex("segment", "segment");
        fresh.createObjectStore("waiting", { autoIncrement: true });
      },
      blocking: disconnect,
      terminated: disconnect,
    });
    return await use(await connection);
  } catch (error) {
    disconnect();
    throw storageProblem(error);
  }
}

/** Stores all that `write` does, or nothing. It may wait for nothing but the transaction. */
export function writing<T>(write: (transaction: Writing) => Promise<T>): Promise<T> {
  return reading(async (db) => {
    const transaction = db.transaction(STORES, "readwrite", { durability: "strict" });
    const written = write(transaction).catch((error) => {
      if (!transaction.error) transaction.abort();
      throw transaction.error ?? error;
    });
    return (await Promise.all([written, transaction.done]))[0];
  });
}

/** Runs one piece of work on the index at a time, in the order of the calls. */
export const inTurn = <T>(work: () => Promise<T>): Promise<T> => navigator.locks.request("search", work) as Promise<T>;

/** Asking makes no database. */
export async function storedKeys(): Promise<IndexKeys | undefined> {
  const exists = (await indexedDB.databases()).some(({ name }) => name === NAME);
  return exists ? reading((db) => db.get("keys", "keys")) : undefined;
}

export const storeKeys = (keys: IndexKeys): Promise<unknown> =>
  writing((transaction) => transaction.objectStore("keys").put(keys, "keys"));

export function deleteIndex(): Promise<void> {
  disconnect();
  return deleteDB(NAME).catch((error) => Promise.reject(storageProblem(error)));
}
