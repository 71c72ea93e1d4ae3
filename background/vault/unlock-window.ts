import { openWindow } from "../platform/windows.ts";
import { noteWanted } from "./wanted.ts";

/** A passphrase is typed in a window, because a page can imitate a frame. `keys` are those of which one is needed. */
export async function askPassphrase(keys: readonly string[] = []): Promise<void> {
  const fingerprints = keys.filter((key) => /^[0-9A-F]{1,64}$/.test(key));
  const named = fingerprints.join();
  await noteWanted(fingerprints);
  // Any window that unlocks will do where no key is named.
  await openWindow("prompt", named && `keys=${named}`, (shown) => !named && !shown.has("password"));
}

/** The same window, which asks for a touch at once. */
export async function askPasskey(): Promise<void> {
  await openWindow("prompt", "passkey");
}
