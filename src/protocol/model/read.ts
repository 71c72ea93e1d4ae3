/** What a reader frame is told about its own message. */
import type { CalendarEvent } from "../../mail/calendar.ts";
import type { Envelope } from "../../mail/display-headers.ts";
import type { Base64 } from "../rpc/base64.ts";
import type { ProblemData } from "../rpc/errors.ts";
import type { KeyChange, PersonalMark } from "./keys.ts";

export type SignatureState =
  | "verified"
  | "unverified"
  /** The signature is good, but its key is not for the sender's address. */
  | "other-address"
  | "unknown-key"
  | "bad"
  | "expired-key"
  | "revoked-key"
  /** It cannot be trusted for another reason, which `reason` gives. */
  | "doubtful";

export interface SignatureInfo {
  readonly state: SignatureState;
  readonly reason?: string;
  readonly name?: string;
  readonly address?: string;
  /** The signer's fingerprint, or for an unknown key whatever the signature names. */
  readonly fingerprint?: string;
  readonly created?: number;
  readonly weak: boolean;
  /** The key was sound when it signed, and is no longer. */
  readonly keyNow?: "expired" | "revoked";
  /** The signatures that decided the key's standing, one line each. */
  readonly chain: readonly string[];
}

/** A file comes as bytes by the transfer channel, and else as base64. */
type FileData = Base64 | Uint8Array;

export interface FileInfo<Data = FileData> {
  /** Safe to show and to save under. */
  readonly name: string;
  readonly type: string;
  readonly size: number;
  readonly data: Data;
  readonly contentId?: string;
  /** Parameters of its type. */
  readonly charset?: string;
  readonly method?: string;
  readonly canPreview?: boolean;
  /** Set for an invitation. */
  readonly event?: CalendarEvent;
}

/** How one part of a mail stands, without its content. */
export interface PartStatus {
  /** It is signed text as a page shows it, with no source to compare it with. */
  readonly fromPage?: boolean;
  readonly encrypted: boolean;
  readonly weakCipher: boolean;
  readonly unannouncedCipher?: boolean;
  readonly signatures: readonly SignatureInfo[];
  readonly sender?: string;
  /** The sender that the page names, if the part is out of a file that names another. */
  readonly pageSender?: string;
  /** Why the status does not speak for the whole mail, if it does not. */
  readonly scope?: "partial" | "quoted" | "file" | "attached";
  readonly problem?: ProblemData;
}

/** How a part that an own key has opened stands after a lock. */
export const LOCKED_STATUS: PartStatus = {
  problem: { code: "locked" },
  encrypted: false,
  weakCipher: false,
  signatures: [],
};

/** The outer headers of a mail in a file, or of an attached one. Its own signature does not cover them. */
export interface Heading {
  readonly isAttached?: boolean;
  readonly subject?: string;
  readonly sender?: string;
  /** In ISO 8601, or as the mail has it. */
  readonly date?: string;
}

/** `html` may come with the plain text that the sender gave as its alternative. */
export interface Body {
  readonly text?: string;
  readonly html?: string;
  /** It was read as Windows-1252, for want of a charset that fits. */
  readonly guessedCharset?: boolean;
}

export interface PartView<Data = FileData> extends PartStatus {
  /** Set on the first part of each mail in a file, and of each attached mail. */
  readonly heading?: Heading;
  /** For printing and saving. A block in a page has none. */
  readonly envelope?: Envelope;
  readonly subject?: string;
  readonly bodies: readonly Body[];
  readonly files: readonly FileInfo<Data>[];
  /** How many signatures stand outside the encryption, where they say nothing about the content. */
  readonly outerSignatures: number;
}

export interface KeyOffer extends KeyChange {
  readonly source: "block" | "attachment" | "autocrypt" | "gossip" | "setup" | "look-up";
  /** The certificate. An offer of a secret key has none: the worker takes that from the mail again. */
  readonly data?: Base64;
  /** The address that an Autocrypt header gives the key. */
  readonly address?: string;
}

/** What a reader shows and obeys whatever its mail is. */
export interface ReaderSession {
  readonly mark: PersonalMark;
  /** When the plaintext has to go, even if no notice comes. */
  readonly locksAt?: number;
}

export interface DecryptedView<Data = FileData> extends ReaderSession {
  readonly sections: readonly PartView<Data>[];
  readonly offers: readonly KeyOffer[];
  /** Why keys in the mail are not offered, a sentence for each. */
  readonly keysLeftOut: readonly string[];
  /** The frame stands in the place of something that the page can show again. */
  readonly hasOriginal: boolean;
  /** It stands in a quote of an earlier mail. */
  readonly quoted: boolean;
}

/**
 * What the worker sends by a reader's transfer channel: how much of the mail has arrived, a call, or a view with large files.
 * The reader answers the call on the channel, or better by posting the channel's name and a port to the service worker.
 */
export type TransferMessage = { readonly loaded: number } | { readonly call: true } | { readonly view: DecryptedView };
