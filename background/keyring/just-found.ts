/** The keys that were found a moment ago, which the user has had no chance to look at. */
import { type SessionValue, sessionValue } from "../platform/session-storage.ts";

const JUST_NOW = 30 * 60_000;
const foundAt = (fingerprint: string): SessionValue<number> => sessionValue(`found ${fingerprint}`, "keep");

export const markFound = (fingerprint: string): Promise<void> => foundAt(fingerprint).set(Date.now());

export async function isJustFound(fingerprint: string): Promise<boolean> {
  return Date.now() - ((await foundAt(fingerprint).get()) ?? 0) < JUST_NOW;
}
