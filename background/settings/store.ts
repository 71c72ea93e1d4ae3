/** Settings live in IndexedDB rather than in `storage.local`, which content scripts can read. */
import { database, exclusively, storageProblem } from "../database.ts";

export interface Setting<T> {
  get(): Promise<T>;
  /** Stores what `next` makes of the present value, with no other change in between. */
  change(next: (value: T) => T): Promise<T>;
}

/** The name and the value's shape are part of the stored format, and a backup holds the value as JSON. */
export function defineSetting<T>(name: string, fallback: T): Setting<T> {
  const get = async (): Promise<T> => ((await (await database()).get("settings", name)) as T | undefined) ?? fallback;
  return {
    get,
    change: (next) =>
      exclusively("settings", async () => {
        const value = next(await get());
        await (await database()).put("settings", value, name).catch((error) => Promise.reject(storageProblem(error)));
        return value;
      }),
  };
}
