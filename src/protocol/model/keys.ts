/** What the UI is told about keys. Times are milliseconds since 1970. */
import type { Base64 } from "../rpc/base64.ts";

export interface KeySummary {
  readonly fingerprint: string;
  readonly name: string;
  readonly addresses: readonly string[];
  readonly status: "valid" | "expired" | "revoked" | "invalid";
  readonly reason?: string;
  readonly algorithm: string;
  readonly created: number;
  readonly expires?: number;
  readonly weak: boolean;
  readonly canEncrypt: boolean;
}

export interface KeyEntry extends KeySummary {
  /** The user holds its secret. */
  readonly own: boolean;
  /** It is the user's own, or the user or an introducer has certified an address on it. */
  readonly verified: boolean;
  /** Another key had one of its addresses before, and the user has not looked into that yet. */
  readonly changed?: boolean;
}

/**
 * What storing a key's secrets takes, so that one passphrase opens them all: a `new` one for a key that has none, the
 * key's `present` one, or that and the one that the arriving secrets are under, which may be the same.
 */
export type PassphraseNeed = "new" | "present" | "both";

export interface KeyPassphrases {
  /** The one that the key has, and keeps. */
  readonly present: string;
  /** The one that some of its secrets are under. Empty if it is the same. */
  readonly other: string;
}

/** By fingerprint, for each key that asks. `skip` leaves the arriving secrets out. */
export type PassphraseAnswers = Readonly<Record<string, KeyPassphrases | "skip">>;

/** What importing one key would do. */
export interface KeyChange extends KeySummary {
  readonly change: "new" | "updated" | "unchanged";
  readonly secret: boolean;
  /** The keyring has it as one of the user's own. */
  readonly own: boolean;
  readonly asks?: PassphraseNeed;
  readonly updates: readonly ("revoked" | "expiry" | "addresses" | "subkeys" | "signatures" | "secret")[];
  /** Its addresses for which another key is already known. */
  readonly contested: readonly string[];
  /** Mail to one of those would from now on be encrypted to this key. */
  readonly takesOver: boolean;
  /** The file has only placeholders for secrets that are on a smart card, or for all of them. */
  readonly onCard: boolean;
  /** How many signatures by strangers are left out, because the key is flooded with them. */
  readonly dropped: number;
}

/** That cannot be undone, so it is done only in the manager, after a warning. */
export const revokesOwnKey = ({ own, updates }: KeyChange): boolean => own && updates.includes("revoked");

/** Whether the user has to look at an import in the manager, where no page can steal a click. */
export const needsReview = (change: KeyChange): boolean =>
  change.secret || change.contested.length > 0 || revokesOwnKey(change);

/** A file that a setup code or a password has to open. */
export interface EncryptedFile {
  readonly name: string;
  readonly isAutocrypt: boolean;
  readonly codeStart?: string;
}

export interface ImportPlan {
  readonly changes: readonly KeyChange[];
  /** What cannot be imported, and why. */
  readonly problems: readonly string[];
  readonly encrypted: readonly EncryptedFile[];
  /** The files that keys were read from, with how many. */
  readonly sources: readonly { readonly name: string; readonly keys: number }[];
  /** The places among the files of those that are backups of everything. They have to be restored, and are problems here. */
  readonly backups: readonly number[];
}

export const needsManager = ({ changes, encrypted }: ImportPlan): boolean =>
  encrypted.length > 0 || changes.some(needsReview);

export interface NamedFile {
  readonly name: string;
  readonly data: Base64;
}

export interface NamedKeyFile extends NamedFile {
  /** The `addr` of the Autocrypt header that it is from. */
  readonly address?: string;
}

/** The pattern behind Sealwax's frames. A page cannot read it, so a frame without it is an imitation. */
export interface PersonalMark {
  readonly hue: number;
  readonly letters: string;
}

export const groupFingerprint = (fingerprint: string): string => fingerprint.replace(/.{4}(?!$)/g, "$& ");
