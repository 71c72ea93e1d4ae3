/** The mail that is written in a composer. */
import type { Audience } from "./audience.ts";
import type { NamedFile } from "./keys.ts";

export interface DraftFile extends NamedFile {
  readonly id: string;
  readonly type: string;
  /** For a picture in the text, which `html` names as `cid:` and this. */
  readonly contentId?: string;
}

export interface DraftContent<File = DraftFile> {
  readonly text: string;
  /** Only if it has formatting, and `text` is then its plain rendering. The editor cleans it, wherever it is from. */
  readonly html?: string;
  /** If it is empty, the one in the page is taken. */
  readonly subject: string;
  readonly files: readonly File[];
}

/** The worker makes it, and a composer edits a copy. */
export interface Draft<File = DraftFile> extends DraftContent<File> {
  readonly id: string;
  /** Counts the changes since it was opened. */
  readonly version: number;
  /** As the page showed them, and the addresses that the user gave for names. */
  readonly recipients: readonly string[];
  /** A composer can narrow it, and never widen it. */
  readonly audience?: Audience;
}

/** A file that is stored already goes without its data. */
export type DraftToSave = Draft<Omit<DraftFile, "data"> & Partial<Pick<DraftFile, "data">>>;

export interface SavedDraft {
  readonly id: string;
  readonly saved: number;
  readonly recipients: readonly string[];
}

export interface InitialDraft {
  readonly draft: Draft;
  /** `typed` is text from the site's own editor, which the provider has seen. */
  readonly from?: "typed" | "quote" | "saved";
  /** The decrypted quote by itself, for a user who has begun to write without it. */
  readonly quote?: string;
  /** The names of the files inside the quoted mail, which the site cannot forward and the draft does not take over. */
  readonly quotedFiles?: readonly string[];
  /** The site's text holds an encrypted block that is not in the draft. */
  readonly lacksBlock?: boolean;
  /** The names of the saved draft's files that are missing or damaged, and so are not in the draft. */
  readonly lost?: readonly string[];
  /** There is a saved draft or a mail to quote, and this keeps it from being opened. */
  readonly blockedBy?: "locked" | "card-click";
  /** The keys of which one would open it. */
  readonly lockedKeys?: readonly string[];
  /** The site's saved drafts that no other composer has open, the newest first. */
  readonly savedDrafts: readonly SavedDraft[];
}
