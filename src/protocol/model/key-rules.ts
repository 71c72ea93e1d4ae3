/** The keys that the user has chosen for a list, an alias or a whole domain, whatever addresses those keys carry. */
import type { KeyEntry } from "./keys.ts";

export interface ChosenKey {
  readonly fingerprint: string;
  /** Whose key it was when it was chosen, so that it can be named once it is deleted. */
  readonly label: string;
  /** Absent if it is no longer in the keyring. */
  readonly key?: KeyEntry;
}

export interface KeyRule {
  /** An address, or `@` and a domain. */
  readonly target: string;
  readonly keys: readonly ChosenKey[];
}

/** While there is one, the rule serves nobody: leaving a reader out is for the user to decide. */
export const unusableIn = ({ keys }: KeyRule): ChosenKey[] => keys.filter(({ key }) => !key?.canEncrypt);
