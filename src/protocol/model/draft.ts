/** The mail that is written in a composer. */
import type { NamedFile } from "./keys.ts";

export interface DraftFile extends NamedFile {
  readonly id: string;
  readonly type: string;
}

/** What a composer holds. */
export interface PrivateDraft {
  readonly text: string;
  /** For PGP/MIME. If it is empty, the one in the page is taken. */
  readonly subject: string;
  readonly files: readonly DraftFile[];
  /** Set once it has held quoted or restored text: the addresses that may get it without a confirmation. */
  readonly audience?: readonly string[];
}

/** A file that is stored already goes without its data. */
export interface DraftToSave extends Omit<PrivateDraft, "files"> {
  readonly files: readonly (Omit<DraftFile, "data"> & Partial<Pick<DraftFile, "data">>)[];
}

export interface SavedDraft {
  readonly id: string;
  readonly saved: number;
  readonly recipients: readonly string[];
}

export interface InitialDraft {
  /** The id under which the letter is saved. */
  readonly draft: string;
  readonly letter: PrivateDraft;
  /** `typed` is text from the site's own editor, which the provider has seen. */
  readonly from?: "typed" | "quote" | "saved";
  /** The decrypted quote by itself, for a user who has begun to write without it. */
  readonly quote?: string;
  /** The site's text holds an encrypted block that is not in the letter. */
  readonly lacksBlock?: boolean;
  /** The names of the saved draft's files that are missing or damaged, and so are not in the letter. */
  readonly lost?: readonly string[];
  /** There is a saved draft or a mail to quote, which this keeps shut. */
  readonly shut?: "locked" | "card-click";
  /** The keys of which one would open it. */
  readonly lockedKeys?: readonly string[];
  /** The site's saved drafts that no other composer has open, the newest first. */
  readonly drafts: readonly SavedDraft[];
}
