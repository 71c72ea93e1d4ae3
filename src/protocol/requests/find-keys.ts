import type { FrameToken } from "../model/frames.ts";
import type { KeySummary } from "../model/keys.ts";
import type { LookupFailure, ProblemData } from "../rpc/errors.ts";

/** `keyring` means that a usable key was there already. */
export type KeySource = "keyring" | "mail" | "wkd" | "vks" | "hkp";

export type LookupResult =
  /** A usable key is in the keyring now. */
  | { readonly outcome: "found"; readonly source: KeySource; readonly fingerprint: string }
  /** There is a key, but none that mail to the address can be encrypted to. */
  | { readonly outcome: "unusable"; readonly key: KeySummary }
  /**
   * Going on takes the user's consent or, with `origin`, the browser's permission. If the user clicked, a Sealwax window
   * is now asking for it.
   */
  | { readonly outcome: "needs-consent"; readonly origin?: string }
  | { readonly outcome: LookupFailure };

export interface LookupSettings {
  /** The user has agreed that addresses are looked up. */
  readonly lookUp: boolean;
  /** The user has agreed that known keys are fetched again now and then. */
  readonly refresh: boolean;
  /** Whether the recipient's Web Key Directory, and keys.openpgp.org, are asked. */
  readonly wkd: boolean;
  readonly vks: boolean;
  /** An HKP server's URL, or empty. */
  readonly keyServer: string;
}

export interface DiscoverySettings extends LookupSettings {
  /** An administrator has set `keyServer`. */
  readonly isPreset: boolean;
}

/** How an address stands on keys.openpgp.org. `pending` waits for a click on the link that was mailed to it. */
export type AddressState = "unpublished" | "pending" | "published" | "revoked";

export interface RefreshReport {
  /** The keys that a source answered for: with the key, or by saying that it has none. */
  readonly checked: number;
  readonly updated: number;
  /** The other keys, counted by cause. */
  readonly unchecked: readonly { readonly count: number; readonly problem: ProblemData }[];
}

export type DiscoveryApi = {
  /** Looks for a key for an address that has no usable one. Unless `clicked`, it opens no window. */
  "discovery.find"(input: { token?: FrameToken; address: string; clicked: boolean }): LookupResult;
  "discovery.settings"(input: undefined): DiscoverySettings;
  "discovery.choose"(input: Partial<LookupSettings>): void;
  /** Uploads one of the user's keys. keys.openpgp.org is also asked to verify `addresses`. */
  "discovery.publish"(input: {
    fingerprint: string;
    server: "vks" | "hkp";
    addresses: readonly string[];
  }): Record<string, AddressState>;
  /** Fetches every known key again. */
  "discovery.refresh"(input: undefined): RefreshReport;
  "discovery.forgetSeen"(input: undefined): void;

  "consent.settings"(input: undefined): DiscoverySettings;
  "consent.give"(input: { refresh: boolean }): void;
  /** Goes on with the look-up that has waited for the window. */
  "consent.resume"(input: { address: string }): LookupResult;
};
