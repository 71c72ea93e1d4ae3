/** Settings live in IndexedDB rather than in `storage.local`, which content scripts can read. */
import { atomically, database, duringLongWrite, type Transaction } from "./database.ts";

/** A change that is yet to be made, so that it can share a transaction with others. */
export type SettingChange<T = unknown> = (transaction: Transaction) => Promise<T>;

export interface Setting<T> {
  readonly fallback: T;
  get(): Promise<T>;
  /** Stores what `next` makes of the present value, with no other change in between. */
  change(next: (value: T) => T): Promise<T>;
  /** The same change, for the `settings` of a change to the keyring. */
  staged(next: (value: T) => T): SettingChange<T>;
}

/** The name and the value's shape are part of the stored format, and a backup holds the value as JSON. */
export function defineSetting<T>(name: string, fallback: T): Setting<T> {
  const staged: Setting<T>["staged"] = (next) => async (transaction) => {
    const store = transaction.objectStore("settings");
    const value = next(((await store.get(name)) as T | undefined) ?? fallback);
    await (value === undefined ? store.delete(name) : store.put(value, name));
    return value;
  };
  return {
    fallback,
    async get() {
      const before = await duringLongWrite();
      const value = before ? before.settings.get(name) : await (await database()).get("settings", name);
      return (value as T | undefined) ?? fallback;
    },
    change: (next) => atomically(staged(next)),
    staged,
  };
}

/** Every setting that has been stored, by name. */
export async function allSettings(): Promise<Record<string, unknown>> {
  const { store } = (await database()).transaction("settings");
  const [names, values] = await Promise.all([store.getAllKeys(), store.getAll()]);
  return Object.fromEntries(names.map((name, i) => [name, values[i]]));
}

const isTable = (value: unknown): value is object => value?.constructor === Object;

/** A backup adds to the lists and tables that are there, as it adds to the keys. What is there stays. */
export function restoredSetting(name: string, saved: unknown): SettingChange {
  return defineSetting<unknown>(name, undefined).staged((present) => {
    if (Array.isArray(present) && Array.isArray(saved))
      return [...new Map([...present, ...saved].map((item) => [JSON.stringify(item), item])).values()];
    return isTable(present) && isTable(saved) ? { ...saved, ...present } : (present ?? saved);
  });
}
