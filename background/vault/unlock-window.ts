import { openWindow } from "../platform/windows.ts";

/** A passphrase is typed in a window, because a page can imitate a frame. `keys` are those of which one is needed. */
export async function askPassphrase(keys: readonly string[] = []): Promise<void> {
  const named = keys.filter((key) => /^[0-9A-F]+$/.test(key)).join();
  // Any window that unlocks will do where no key is named.
  await openWindow("prompt", named && `keys=${named}`, (shown) => !named && shown.has("keys"));
}
