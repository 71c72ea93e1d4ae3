/** Saving and restoring everything. */
import type { KeySummary, NamedFile, PassphraseAnswers, PassphraseNeed, PersonalMark } from "../model/keys.ts";
import type { LookupSettings } from "./find-keys.ts";
import type { Backup } from "./own-keys.ts";

/** The settings that have one value, so that a backup's would replace the present one. */
export interface Preferences extends LookupSettings {
  readonly mark: PersonalMark;
  readonly lockMinutes: number;
  /** A fingerprint. */
  readonly defaultKey: string;
  readonly sendsKey: boolean;
  readonly hidesNames: boolean;
}

export interface Restored {
  readonly own: number;
  readonly contacts: number;
  /** The sites that were enabled, and wait for the browser's permission. */
  readonly sites: readonly string[];
  /** Where the backup differs: the values that were kept, and the backup's. */
  readonly kept: Partial<Preferences>;
  readonly offered: Partial<Preferences>;
  /** The keys of which secrets were left out, as the user chose. */
  readonly skipped: readonly KeySummary[];
}

/** Nothing is restored yet: the backup has further secrets of these keys, and its own passphrase does not do for them. */
export interface RestoreQuestion {
  readonly asking: readonly (KeySummary & { readonly asks: PassphraseNeed })[];
}

export type BackupApi = {
  /** The passphrase is that of one of the user's keys, or a new one if none has any. `others` are for further keys. */
  "backup.make"(input: { passphrase: string; others?: readonly string[] }): Backup;
  "backup.restore"(input: {
    file: NamedFile;
    passphrase: string;
    answers?: PassphraseAnswers;
  }): Restored | RestoreQuestion;
  "backup.adoptPreferences"(input: Partial<Preferences>): void;
};
