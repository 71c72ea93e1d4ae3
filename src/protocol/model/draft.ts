/** The mail that is written in a composer. */
import type { Audience } from "./audience.ts";
import type { SiteCopies } from "./compose.ts";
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
  /** What the site's editor held when the draft last looked, so that what is typed there later can be told from it. */
  readonly siteText?: string;
  /** Stands for the mail that it replies to or forwards. */
  readonly answers?: string;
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
  /** The names of the files inside the quoted mail, which a reply does not take over. */
  readonly quotedFiles?: readonly string[];
  /** The site's signature block, as it stands in the text. */
  readonly signature?: string;
  /** The names of a forwarded mail's files that could not be opened, or are somebody else's. */
  readonly leftOut?: readonly string[];
  readonly copies?: SiteCopies;
  /** The forwarded mail could go as an attachment instead. */
  readonly canAttach?: boolean;
  /** Text that was typed in the site's editor meanwhile has joined the saved draft. */
  readonly tookText?: boolean;
  /** The id of a saved draft that did not come back by itself, and may be the one that the user is after. */
  readonly suggested?: string;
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
