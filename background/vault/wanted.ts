/** The keys that mail has waited for, the latest first. Unlocking starts with them. */
import { sessionValue } from "../platform/session-storage.ts";

const wanted = sessionValue<readonly string[]>("wanted", "keep");
const MAX_WANTED = 8;

export const wantedKeys = async (): Promise<readonly string[]> => (await wanted.get()) ?? [];

export async function noteWanted(fingerprints: readonly string[]): Promise<void> {
  if (fingerprints.length === 0) return;
  await wanted.change((earlier = []) => [...new Set([...fingerprints, ...earlier])].slice(0, MAX_WANTED));
}

export async function forgetWanted(fingerprints: readonly string[]): Promise<void> {
  if ((await wantedKeys()).length === 0) return;
  await wanted.change((earlier = []) => earlier.filter((one) => !fingerprints.includes(one)));
}
