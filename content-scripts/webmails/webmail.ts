import type {
  AddressHeaders,
  ComposeKind,
  ComposeState,
  EditorSnapshot,
  OutgoingPayload,
  SendBlockReason,
} from "../../src/protocol/model/compose.ts";
import type { Inserted } from "../../src/protocol/model/composing.ts";
import type { CallAnswer } from "../../src/protocol/model/page-api.ts";
import type { Undo } from "../dom/editor.ts";
import type { MailSource } from "./mail-source.ts";

/** What depends on the site. `isIn` tells whether a node that the page has added calls for a new `find`. */
export interface Webmail {
  /** Names its transport, which is loaded on demand. */
  readonly name: "generic" | "gmail" | "outlook" | "roundcube" | "sogo";
  recognises(): boolean;
  /** Without `hasSources`, the site's downloads are watched even where `find` gives nothing. */
  readonly read: { readonly hasSources: boolean; find(): PageMail[]; isIn(node: Node): boolean };
  readonly compose: { find(): ComposeWindow[]; isIn(node: Node): boolean };
}

export type Transports = Record<Webmail["name"], (compose: ComposeWindow) => Transport>;

export interface PageMail {
  readonly body: Element;
  sender(): string | undefined;
  attachmentNames(): string[];
  /** For each of those names, the element that downloads the attachment when pressed. Only a site without sources needs them. */
  cards(): Element[];
  /** What stays the same when the site shows this mail again, and differs for any other. Likewise. */
  id(): string | undefined;
  source(): MailSource;
  /** The whole address at which the site shows this mail again. */
  link?(): string | undefined;
  /** Only for a site without sources, which have it otherwise. */
  subject?(): string | undefined;
  isQuoted(node: Node): boolean;
  /** The picture of the site's button for repeated text, inside the body. */
  trimButton(): HTMLImageElement | null;
}

/** The mail that a compose window answers, or the draft that the site has reopened in it. */
type Original =
  | { readonly kind: "none" }
  | { readonly kind: "in-page"; readonly body: Element }
  | { readonly kind: "quote"; readonly text: string }
  | { readonly kind: "given"; readonly parts: Pick<EditorSnapshot, "original" | "quoting" | "isSiteDraft"> }
  | { readonly kind: "attached"; readonly mails: readonly { readonly card: Element; readonly source: MailSource }[] }
  | { readonly kind: "on-server" | "site-draft"; readonly source: MailSource };

export interface ComposeWindow {
  /** Holds the editor and the button that sends. */
  readonly root: Element;
  editor(): HTMLElement;
  /** The site has finished setting up its editor. */
  isBuilt(): boolean;
  /** What a composer takes the place of. */
  box(): HTMLElement;
  subject(): HTMLInputElement | null;
  headers(): AddressHeaders;
  draftId(): string | undefined;
  /** "new" until the site has put in its quote, which Outlook does a moment after the window opens. */
  kind(): ComposeKind;
  original(): Original;
  /** The site's cards for the files that it would send. */
  attachments(): Element[];
  removeButton(card: Element): Element | null;
  /** The signature block that the site puts into the editor: its element there, or its text. */
  signature(): HTMLElement | string;
  /** The editor holds the placeholder of a PGP/MIME mail. */
  hasPlaceholder(): boolean;
  isSend(event: Event): boolean;
  unfoldRecipients(): void;
  /** The site would, or may, send a quote that its editor does not show. */
  hasHiddenQuote(): boolean;
  unfoldQuote(): Promise<void>;
  emptyHiddenQuote(): Undo;
}

export interface Transport {
  capacity(): Pick<ComposeState, "format" | "maxBytes" | "maxFileBytes" | "guessed" | "siteFiles" | "calls">;
  /** Replaces the editor's text with one that the site must not rewrap. */
  putText(text: string): Promise<Undo>;
  putMail(payload: OutgoingPayload): Promise<Insertion>;
  /** Removes all other recipients, where the site lets a script do that. */
  keepRecipients?(kept: readonly string[]): Undo;
  sendButton(): Element | undefined;
  /** Called at an attempt to send. The result tells whether the site has since taken the mail. */
  watchAttempt(): (isWindowGone: boolean) => boolean;
  /** Hears how the composer ends one of the `calls`. */
  onAnswer?(answer: CallAnswer): void;
}

export interface Insertion extends Pick<Inserted, "emptiedQuote"> {
  /** Nothing while the window's text and recipients are those of the mail. */
  blockReason(): SendBlockReason | undefined;
  overrule(reason: SendBlockReason | undefined): void;
  /** Removes what the site would send unseen, in the place of whatever is typed next. */
  release(): void;
  withdraw(): void;
}
