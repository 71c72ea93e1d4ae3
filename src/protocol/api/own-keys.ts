import type { KeySummary, Mark, NamedFile } from "../keys.ts";

export type OwnKeysProblem =
  | "locked"
  | "no-history"
  | "bad-address"
  | "bad-name"
  | "address-present"
  | "last-address"
  | "past-date"
  | "main-key-elsewhere"
  | "several-passphrases"
  | "passphrases-differ"
  | "not-a-backup"
  | "backup-shut"
  | "damaged-backup"
  | "newer-backup";

export interface OwnKey extends KeySummary {
  readonly unlocked: boolean;
  /** All its secrets are offline or on a smart card, so no passphrase unlocks it. */
  readonly elsewhere: boolean;
  /** GnuPG signs and decrypts for it, so it is ready without a passphrase. */
  readonly linked: boolean;
  /** The secret that changes to the key are signed with. */
  readonly primary: "ready" | "locked" | "elsewhere";
  /** When it stops working, which an expiring subkey can make earlier than `expires`. */
  readonly endsAt?: number;
  readonly needsRenewal: boolean;
  /** It has a secret that no saved backup holds. */
  readonly needsBackup: boolean;
}

/** What a new user does after making a key, beside the backup. `hidden` takes the list out of the popup. */
export type FirstStep = "revocation" | "mark" | "practice" | "hidden";

export interface Overview {
  /** The default key comes first. */
  readonly keys: readonly OwnKey[];
  /** When the unlocked keys lock, if there are any. */
  readonly locksAt?: number;
  readonly mark: Mark;
  readonly stepsDone: readonly FirstStep[];
}

export type KeyKind = "compatible" | "rfc9580" | "post-quantum" | "rsa3072";

export interface Person {
  readonly name: string;
  readonly address: string;
}

export type RevocationCause = "retired" | "superseded" | "compromised";

/** A change to a key's public half. `userId` is the `value` of one in `KeyParts`. */
export type KeyEdit =
  | ({ readonly type: "add-address" } & Person)
  | { readonly type: "revoke-address" | "main-address"; readonly userId: string }
  | { readonly type: "expiry"; readonly expires: number | null }
  | { readonly type: "renew" }
  | { readonly type: "revoke"; readonly reason: RevocationCause };

export interface KeyParts {
  /** The main one first. */
  readonly userIds: readonly { readonly value: string; readonly shown: string; readonly valid: boolean }[];
  readonly subkeys: readonly {
    readonly fingerprint: string;
    readonly use: "encrypt" | "sign" | "other";
    readonly created: number;
    readonly inUse: boolean;
  }[];
}

interface Chosen {
  readonly fingerprint: string;
}

/** The passphrase is needed only while the key is locked, and does not unlock it for anything else. */
export interface KeyAccess extends Chosen {
  readonly passphrase?: string;
}

export interface Backup {
  readonly text: string;
  /** The keys and subkeys whose secrets it holds. */
  readonly secrets: readonly string[];
}

export interface Restored {
  readonly own: number;
  readonly contacts: number;
  /** The sites that were enabled, and wait for the browser's permission. */
  readonly sites: readonly string[];
}

export type OwnKeysApi = {
  overview(input: undefined): Overview;
  unlock(input: { passphrase: string }): void;
  lock(input: undefined): void;
  "key.openPrompt"(input: undefined): void;
  /** Whether what is stored now will still be there after the browser has closed. */
  "key.willLast"(input: undefined): boolean;
  "key.create"(input: Person & { passphrase: string; kind?: KeyKind }): KeySummary;
  "key.parts"(input: Chosen): KeyParts;
  "key.makeDefault"(input: Chosen): void;
  "key.edit"(input: KeyAccess & { edit: KeyEdit }): void;
  "key.rotate"(input: Required<KeyAccess>): void;
  "key.changePassphrase"(input: Required<KeyAccess> & { next: string }): void;
  "key.exportPublic"(input: Chosen): string;
  "key.exportSecret"(input: Required<KeyAccess>): Backup;
  "key.exportRevocation"(input: KeyAccess): string;
  /** Sent once the browser has the file: a popup may have closed before. */
  "key.noteBackup"(input: Pick<Backup, "secrets">): void;
  "key.delete"(input: Chosen): void;

  /** The passphrase is that of one of the user's keys, or a new one if none has any. */
  "backup.make"(input: { passphrase: string }): Backup;
  "backup.restore"(input: { file: NamedFile; passphrase: string }): Restored;

  "setup.noteStep"(input: { step: FirstStep }): void;
  "setup.suggestMarks"(input: undefined): Mark[];
  "setup.chooseMark"(input: Mark): void;
  /** A message to the default key. */
  "setup.practice"(input: undefined): NamedFile;
};
