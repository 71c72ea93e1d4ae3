/** Saving and restoring everything. */

import type { Habit } from "../model/habit.ts";
import type { KeySummary, PassphraseAnswers, PassphraseNeed, PersonalMark } from "../model/keys.ts";
import type { LookupSettings } from "./find-keys.ts";
import type { Backup, KeyWithPassphrase } from "./own-keys.ts";
import type { MailFile } from "./read.ts";

/** The settings in which a backup's value would replace the present one. Of a table, only the entries that differ. */
export interface Preferences extends LookupSettings {
  readonly mark: PersonalMark;
  readonly lockMinutes: number;
  readonly locksWithScreen: boolean;
  /** A fingerprint. */
  readonly defaultKey: string;
  readonly sendsKey: boolean;
  readonly hidesNames: boolean;
  /** By origin. */
  readonly habits: Readonly<Record<string, Habit>>;
  /** By address or domain. */
  readonly keyRules: Readonly<Record<string, readonly { readonly fingerprint: string; readonly label: string }[]>>;
  /** By address, the fingerprint of the key to `use`. */
  readonly keyChoices: Readonly<Record<string, { readonly use: string }>>;
}

/** What the backup has on, and no restore turns on. */
export interface Withheld {
  /** Remembering mail. */
  readonly search: boolean;
  /** Origins. */
  readonly pageApi: readonly string[];
}

export interface Restored {
  readonly own: number;
  readonly contacts: number;
  readonly drafts: number;
  /** How many of those were left out, since a later version is here. */
  readonly outdatedDrafts: number;
  /** What the user had allowed, and a new profile now allows too. */
  readonly consents: readonly (keyof Preferences)[];
  readonly withheld: Withheld;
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

export interface SetupMessage {
  readonly code: string;
  /** The key under that code. */
  readonly file: string;
  /** That file in a mail from and to the address, if one was given. */
  readonly mail?: string;
}

export type BackupApi = {
  /**
   * The passphrase is that of one of the user's keys, or a new one if none has any. `others` are for further keys.
   * The file comes in pieces before the answer, and counts for nothing without that.
   */
  "backup.make"(input: { passphrase: string; others?: readonly string[] }): Omit<Backup, "text">;
  "backup.restore"(input: {
    file: MailFile;
    passphrase: string;
    answers?: PassphraseAnswers;
  }): Restored | RestoreQuestion;
  "backup.adoptPreferences"(input: Partial<Preferences>): void;
  "backup.setupMessage"(input: KeyWithPassphrase & { address?: string }): SetupMessage;
};
