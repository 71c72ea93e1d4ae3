/** The keys that were found a moment ago, which the user has had no chance to look at. */
import browser from "webextension-polyfill";

const JUST_NOW = 30 * 60_000;
const nameOf = (fingerprint: string): string => `found ${fingerprint}`;

export function markFound(fingerprint: string): Promise<void> {
  return browser.storage.session.set({ [nameOf(fingerprint)]: Date.now() });
}

export async function isJustFound(fingerprint: string): Promise<boolean> {
  const time = (await browser.storage.session.get(nameOf(fingerprint)))[nameOf(fingerprint)];
  return typeof time === "number" && Date.now() - time < JUST_NOW;
}
