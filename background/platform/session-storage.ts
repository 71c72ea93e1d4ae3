/** Values that outlast the worker, stay off the disk, and end with the browser. */
import browser from "webextension-polyfill";

const KEPT = "kept ";

export interface SessionValue<T> {
  get(): Promise<T | undefined>;
  set(value: T): Promise<void>;
  remove(): Promise<void>;
  /** Stores what `next` makes of the present value, with no other `change` in between. */
  change(next: (value: T | undefined) => T): Promise<T>;
}

/** Whatever came of being unlocked, or waits for a user who has just left, is cleared when Sealwax locks. */
export function sessionValue<T>(name: string, onLock: "clear" | "keep"): SessionValue<T> {
  const key = onLock === "keep" ? KEPT + name : name;
  const get = async (): Promise<T | undefined> => (await browser.storage.session.get(key))[key] as T | undefined;
  const set = (value: T): Promise<void> => browser.storage.session.set({ [key]: value });
  return {
    get,
    set,
    remove: () => browser.storage.session.remove(key),
    change: (next) =>
      navigator.locks.request(`value ${key}`, async () => {
        const value = next(await get());
        await set(value);
        return value;
      }) as Promise<T>,
  };
}

export async function clearForLock(): Promise<void> {
  const keys = Object.keys(await browser.storage.session.get());
  await browser.storage.session.remove(keys.filter((key) => !key.startsWith(KEPT)));
}
