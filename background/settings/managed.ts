/** What an administrator has preset. */
import browser from "webextension-polyfill";

export interface Presets {
  readonly sites?: readonly string[];
  /** An HKP server's address. */
  readonly keyServer?: string;
  /** Each `key` is an armored certificate, whose certifications count as verified for addresses at `domain`. */
  readonly introducers?: readonly { readonly domain: string; readonly key: string }[];
}

export function presets(): Promise<Presets> {
  // Firefox fails where no policy is installed.
  return browser.storage.managed.get().catch(() => ({}));
}
