/** What a content script says of a site's compose window, and what it puts there. All of it is the page's to know. */

import { t } from "../../i18n/i18n.ts";
import type { NamedFile } from "./keys.ts";
import type { MailFormat } from "./mail-format.ts";
import type { RawMessageRef } from "./mail-source.ts";
import type { PageCalls } from "./page-api.ts";

/** Each recipient is an address as the page spells it, or a name where the page shows no address. */
export interface AddressHeaders {
  readonly from?: string;
  readonly to: readonly string[];
  readonly cc: readonly string[];
  readonly bcc: readonly string[];
}

export const recipientsOf = ({ to, cc, bcc }: AddressHeaders): string[] => [...to, ...cc, ...bcc];

/** Equal for headers that say the same. */
export const addressHeadersKey = ({ from, to, cc, bcc }: AddressHeaders): string =>
  JSON.stringify([from, to, cc, bcc]).toLowerCase();

/** What the site gets in the place of the subject. RFC 9788 suggests "[...]", for which Proton shows no protected one. */
export const OUTER_SUBJECT = "...";

/** The subject that a mail is encrypted with. A placeholder in the site's field is none, though its "Re:" stays. */
export const privateSubject = (own: string, inPage: string): string =>
  own || inPage.replace(/(?<=^|:\s*)(\.{3}|\[\.{3}\])\s*$/, "").trim();

/** And in the place of a PGP/MIME mail's text. It is never sent, but Roundcube asks a question if its editor is empty. */
export const mimePlaceholder = (): string =>
  t("Sealwax has encrypted the text, the subject and the attachments of this mail.");

/** The text in a site's own editor. */
export interface EditorDraft extends AddressHeaders {
  readonly text: string;
  /** The editor is an HTML one. */
  readonly html: boolean;
  /** It holds pictures, links or styles that plain text will not keep. */
  readonly formatted: boolean;
  /** The site will send a quote that its editor does not show. */
  readonly hiddenQuote: boolean;
}

export type Protection = "encrypted" | "signed" | "invitation";

/**
 * Why a mail must not go as it is. The site would drop `site-files`, and send `other-files` and a folded `quote` as
 * they are. `leftovers` are files that it was given at an earlier try. With `invitees`, an invitation would reach
 * others as well.
 */
export type SendBlockReason =
  | "recipients"
  | "invitees"
  | "subject"
  | "uploading"
  | "text"
  | "quote"
  | "site-files"
  | "missing-files"
  | "leftovers"
  | "other-files";

/** Names of files. */
export interface FilesInPage {
  /** Those of the last protected mail that its window does not show. */
  readonly missing: readonly string[];
  /** Those that the window shows, and Sealwax has not put there. */
  readonly others: readonly string[];
}

/** A draft that the site has reopened may count as new, whatever it began as. */
export type ComposeKind = "new" | "reply" | "forward";

/** How the compose window around a composer stands. */
export interface ComposeState extends AddressHeaders {
  readonly origin: string;
  readonly kind: ComposeKind;
  /** The site's name for this draft, if it has one that outlasts a reload. */
  readonly id?: string;
  /** As the user has left it, also while a protected mail has put another in its place. */
  readonly subject: string;
  /** No field for it was found, so Sealwax cannot replace what the site sends. */
  readonly lacksSubject?: boolean;
  readonly html: boolean;
  readonly format: MailFormat;
  /** The size of the largest mail, once encoded. Absent where Sealwax cannot hand files to the site. */
  readonly maxBytes?: number;
  /** The size of the largest file that the site itself takes, if it tells. */
  readonly maxFileBytes?: number;
  /** Set on a site without a module, whose buttons are guessed. */
  readonly guessed?: { readonly hasSend: boolean };
  /** How many files were attached with the site's own button, where that can be told. */
  readonly siteFiles?: number;
  readonly files: FilesInPage;
  /** Set for an editor of the page API. */
  readonly calls?: PageCalls;
}

/** A mail that opens from its downloads. */
export interface CaughtMail {
  readonly mailId: string;
  /** The labels of its attachments. */
  readonly cards: readonly string[];
  /** The page shows nothing of it but PGP/MIME's parts. */
  readonly isPgpMime: boolean;
}

/** The files that a site has attached to a forward, and that the draft carries too: by name, or as PGP/MIME's parts. */
export interface SiteCopies {
  readonly names: readonly string[];
  readonly isPgpMime: boolean;
}

/** What the site had in a compose window before the composer opened. */
export interface EditorSnapshot {
  readonly text: string;
  /** The HTML of `text` and `signature`, if it has links, lists or tables. */
  readonly markup?: { readonly text: string; readonly signature?: string };
  /** The mail that is answered: its one visible encrypted block, or the text that the site quotes of it. */
  readonly original?: string;
  /** The source of the mail that is answered, or of the draft that the site has reopened. */
  readonly raw?: RawMessageRef;
  readonly isSiteDraft?: boolean;
  /** How a reply takes over `original`, where the page has said so. */
  readonly quoting?: { readonly indents: boolean; readonly keepsFiles: boolean };
  readonly caught?: CaughtMail;
  /** Of the mail that is answered, as the page names them. */
  readonly sender?: string;
  /** The mails that the site forwards as attachments. */
  readonly attached?: readonly { readonly name: string; readonly raw?: RawMessageRef }[];
  /** The signature block as the site gives it, which `text` may hold. */
  readonly signature?: string;
}

export interface OutgoingPayload {
  readonly protection: Protection;
  /** The headers that it was made for. */
  readonly headers: AddressHeaders;
  readonly text: string;
  /** The payload of a PGP/MIME mail, which the site sends in the place of `text`. */
  readonly mime?: string;
  readonly subject?: string;
  readonly files: readonly NamedFile[];
  /** The names of the files that the site was given earlier, and that belong to this mail too. */
  readonly keptFiles?: readonly string[];
}
