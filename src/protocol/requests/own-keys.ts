import type { FrameToken } from "../model/frames.ts";
import type { KeyPassphrases, KeySummary, NamedFile, PersonalMark } from "../model/keys.ts";
import type { Base64 } from "../rpc/base64.ts";
import type { PasskeysApi } from "./passkeys.ts";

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
  readonly hasRevocationCertificate: boolean;
  /** Its secrets are under several passphrases, as far as can be told without them. */
  readonly split: boolean;
}

/** What a new user does once, whatever keys they have. `hidden` takes the list out of the popup. */
export type FirstStep = "mark" | "practice" | "hidden";

export interface Overview {
  /** The default key comes first. */
  readonly keys: readonly OwnKey[];
  /** When the unlocked keys lock, if there are any. */
  readonly locksAt?: number;
  readonly mark: PersonalMark;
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

export interface TypedPassphrase {
  readonly kind: "passphrase";
  readonly passphrase: string;
}

/** What opens a key. The vault has one provider for each kind. */
export type Credential =
  TypedPassphrase | { readonly kind: "passkey"; readonly id: Base64; readonly prfOutput: Base64 };

/** The credential is needed only while the key is locked, and does not unlock it for anything else. */
export interface KeyAccess extends Chosen {
  readonly credential?: TypedPassphrase;
}

/** For work that puts a secret under the key's passphrase, which is therefore typed even while the key is unlocked. */
export interface KeyWithPassphrase extends Chosen {
  readonly passphrase: string;
}

export interface Backup {
  readonly text: string;
  /** The keys and subkeys whose secrets it holds under the passphrase that they have now. */
  readonly secrets: readonly string[];
  /** The user's keys that GnuPG cannot take from it whole: for want of their passphrase, since they have several, or as too new. */
  readonly notForGnupg: readonly { readonly key: KeySummary; readonly why: "passphrase" | "split" | "version" }[];
}

export interface GnupgKey extends KeySummary {
  /** The agent holds a part of it that Sealwax can use. */
  readonly usable: boolean;
  readonly onCard: boolean;
  readonly linked: boolean;
}

export type OwnKeysApi = PasskeysApi & {
  overview(input: undefined): Overview;
  unlock(input: { credential: Credential }): void;
  lock(input: undefined): void;
  /** The user has clicked or typed, so the time until locking counts from now. */
  "lock.noteActivity"(input: { token?: FrameToken }): void;
  "key.openPrompt"(input: undefined): void;
  "key.openPasskeyPrompt"(input: undefined): void;
  /** Whether what is stored now will still be there after the browser has closed. */
  "key.isStoragePersistent"(input: undefined): boolean;
  "key.create"(input: Person & { passphrase: string; kind?: KeyKind }): KeySummary;
  "key.parts"(input: Chosen): KeyParts;
  "key.makeDefault"(input: Chosen): void;
  "key.edit"(input: KeyAccess & { edit: KeyEdit }): void;
  "key.renew"(input: KeyAccess): void;
  "key.rotate"(input: KeyWithPassphrase): void;
  "key.changePassphrase"(input: KeyWithPassphrase & { next: string }): void;
  /** Puts the parts of a key that are under another passphrase under its present one. */
  "key.unite"(input: Chosen & KeyPassphrases): void;
  "key.exportPublic"(input: Chosen): string;
  "key.exportSecret"(input: KeyWithPassphrase): Backup;
  /** The same, but only for a key that `needsBackup`. */
  "key.exportMissingBackup"(input: KeyWithPassphrase): Backup;
  "key.exportRevocation"(input: KeyAccess): string;
  /** Sent once the browser has the file: a popup may have closed before. */
  "key.noteBackup"(input: Pick<Backup, "secrets">): void;
  "key.noteRevocation"(input: Chosen): void;
  "key.delete"(input: Chosen): void;

  "gnupg.list"(input: undefined): GnupgKey[];
  /** Makes these keys the user's own. One that is linked already gets what GnuPG has gained since. */
  "gnupg.link"(input: { fingerprints: readonly string[] }): void;

  "setup.noteStep"(input: { step: FirstStep }): void;
  "setup.suggestMarks"(input: undefined): PersonalMark[];
  "setup.chooseMark"(input: PersonalMark): void;
  /** A message to the default key. */
  "setup.practice"(input: undefined): NamedFile;
};
