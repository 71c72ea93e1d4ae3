import type { Ticket } from "../reading.ts";

export type DiscoveryProblem = "not-found" | "offline" | "rate-limited";

/** `keyring` means that a usable key was there already. */
export type KeySource = "keyring" | "mail" | "wkd" | "vks" | "hkp";

export type Finding =
  /** The key, or news of a known one, is in the keyring now. */
  | { readonly outcome: "found"; readonly source: KeySource; readonly fingerprint: string }
  /** Going on takes the user's consent or a permission. If the user clicked, a Sealwax window is now asking for it. */
  | { readonly outcome: "needs-consent" }
  /** `not-a-key` is an answer that holds something else, such as a network's sign-in page. */
  | { readonly outcome: "not-found" | "rate-limited" | "offline" | "not-a-key" };

export type DiscoveryApi = {
  /** Looks for a key for an address that has no usable one. Unless `clicked`, it opens no window. */
  "discovery.find"(input: { ticket?: Ticket; address: string; clicked: boolean }): Finding;
};
