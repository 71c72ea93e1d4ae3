import type { KeySummary, Mark } from "../keys.ts";

export type OwnKeysProblem = "locked";

export interface OwnKey extends KeySummary {
  readonly unlocked: boolean;
  /** All its secrets are offline or on a smart card, so no passphrase unlocks it. */
  readonly elsewhere: boolean;
  /** GnuPG signs and decrypts for it, so it is ready without a passphrase. */
  readonly linked: boolean;
}

export interface Overview {
  /** The default key comes first. */
  readonly keys: readonly OwnKey[];
  /** When the unlocked keys lock, if there are any. */
  readonly locksAt?: number;
  readonly mark: Mark;
}

export type OwnKeysApi = {
  overview(input: undefined): Overview;
  unlock(input: { passphrase: string }): void;
  lock(input: undefined): void;
  "key.create"(input: { name: string; address: string; passphrase: string }): KeySummary;
  "key.exportPublic"(input: { fingerprint: string }): string;
  "key.exportSecret"(input: { fingerprint: string; passphrase: string }): string;
  "key.delete"(input: { fingerprint: string }): void;
};
