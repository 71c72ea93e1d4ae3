import type { Draft, Envelope } from "../compose.ts";
import type { KeyEntry, Mark, NamedFile } from "../keys.ts";
import type { Ticket } from "../reading.ts";
import type { OwnKey } from "./own-keys.ts";

export type WritingProblem =
  | "no-page"
  | "no-draft"
  | "empty-draft"
  | "draft-changed"
  | "already-encrypted"
  | "no-undo"
  | "not-inserted"
  | "composer-open"
  | "recipients-changed"
  | "no-recipient"
  | "keyless"
  | "no-files"
  | "site-files"
  | "not-saved"
  | "clock-behind"
  | "not-their-key"
  | "not-confirmed";

export interface Recipient {
  readonly address: string;
  /** The keys for the address, the one to use first. */
  readonly keys: readonly (KeyEntry & { readonly justFound: boolean })[];
  /** The fingerprints of the user's keys that this person is known to have, as they stand now. */
  readonly holds: readonly string[];
  /** The address has no usable key now, and one that is dated ahead of the clock. */
  readonly isAhead?: boolean;
}

/** A recipient as the user has settled them. Without a fingerprint, they get the mail by password or in the clear. */
export interface Addressee {
  readonly field: "to" | "cc" | "bcc";
  readonly address: string;
  readonly fingerprint?: string;
}

export interface DraftReview extends Draft {
  /** The text as it will be signed or encrypted. */
  readonly prepared: string;
}

export interface LetterFile extends NamedFile {
  readonly id: string;
  readonly type: string;
}

/** What a composer holds. */
export interface Letter {
  readonly text: string;
  /** For PGP/MIME. If it is empty, the one in the page is taken. */
  readonly subject: string;
  readonly files: readonly LetterFile[];
  /** Set once it has held quoted or restored text: the addresses that may get it without a confirmation. */
  readonly audience?: readonly string[];
}

/** A file that is stored already goes without its data. */
export interface LetterToSave extends Omit<Letter, "files"> {
  readonly files: readonly (Omit<LetterFile, "data"> & Partial<Pick<LetterFile, "data">>)[];
}

export interface SavedDraft {
  readonly id: string;
  readonly saved: number;
  readonly recipients: readonly string[];
}

export interface Start {
  /** The id under which the letter is saved. */
  readonly draft: string;
  readonly letter: Letter;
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

export interface Sender {
  readonly mark: Mark;
  readonly keys: readonly OwnKey[];
  readonly sendsKey: boolean;
}

export interface SealRequest {
  readonly action: "encrypt" | "sign" | "invite";
  readonly draft: string;
  readonly letter: Letter;
  readonly envelope: Envelope;
  readonly addressees: readonly Addressee[];
  readonly signer: string;
  readonly withKey: boolean;
  /** The ids of the files that the site already holds, sealed in the same way. */
  readonly handedOver: readonly string[];
}

/** What a confirmation window shows. */
export interface Question {
  readonly host: string;
  readonly subject: string;
  readonly text: string;
  readonly files: readonly string[];
  readonly encrypted: boolean;
  readonly addresses: readonly string[];
  /** Those who would get quoted or restored text that was not meant for them. */
  readonly strangers: readonly string[];
  /** Those without a key, for whom the window asks for a password. */
  readonly keyless: readonly string[];
}

type InComposer<Input = unknown> = Input & { readonly ticket?: Ticket };

export type WritingApi = {
  /** Whether a private draft is saved for the compose window that the site knows by this id. */
  "page.hasDraft"(input: { id?: string }): boolean;
  /** The site has taken what a composer sealed. */
  "page.sent"(input: { secret: string }): void;

  /** For a pop-out at about:blank, the origin of the site that opened it. */
  "tab.address"(input: { tabId: number }): string;
  "draft.review"(input: { tabId: number; action: "sign" | "encrypt" }): DraftReview;
  "draft.recipients"(input: InComposer<{ addresses: readonly string[] }>): Recipient[];
  /** Signs `review.prepared`, and encrypts it too if there are addressees. */
  "draft.seal"(input: { tabId: number; review: DraftReview; signer: string; addressees?: readonly Addressee[] }): void;
  "draft.undo"(input: { tabId: number }): void;
  "draft.writePrivately"(input: { tabId: number }): void;

  "composer.sender"(input: InComposer): Sender;
  /** `draft` names a saved draft, or is "new". Without it, the one that fits is brought back, unless that is `shown`. */
  "composer.start"(input: InComposer<{ draft?: string; shown?: string; clicked: boolean }>): Start;
  /** Gives the ids of the files that came without data and are not stored. An empty letter with no audience deletes the draft. */
  "composer.save"(
    input: InComposer<{ draft: string; letter: LetterToSave; recipients: readonly string[]; parked?: boolean }>,
  ): string[];
  "composer.setSendsKey"(input: InComposer<{ sendsKey: boolean }>): void;
  "composer.import"(input: InComposer<{ address: string; file: NamedFile }>): void;
  /** The text as it will be signed. */
  "composer.prepare"(input: InComposer<{ text: string }>): string;
  "composer.seal"(input: InComposer<SealRequest>): void;
  "composer.openManager"(input: InComposer): void;

  "confirm.question"(input: { id: string }): Question;
  "confirm.answer"(input: { id: string; password?: string }): void;
};
