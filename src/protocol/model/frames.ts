/** What passes between a content script and the reader or composer that it has mounted. */
import type { ComposeState, EditorDraft } from "./compose.ts";
import type { AttemptEvent, Composing } from "./composing.ts";
import type { CallAnswer } from "./page-api.ts";

/** Proof that a content script mounted a frame. The page never sees it. */
export interface FrameToken {
  /** The frame of the content script. Given a negative one, a frame only answers that it has started. */
  readonly frameId: number;
  readonly secret: string;
}

/** What the content script sends into a frame that it has mounted, along with a port for the frame's notices. */
export interface FrameInit {
  readonly token: FrameToken;
  readonly dark: boolean;
  /** Set for a reader that stands for a mail's downloads. */
  readonly hint?: DownloadHint;
}

/** Which click opens a mail whose source cannot be had. */
export interface DownloadHint {
  /** The names of the attachments that would open. Without one, it takes the whole mail. */
  readonly names: readonly string[];
  /** The content script knows their cards, and can press them. */
  readonly canPress: boolean;
}

/** All that a reader tells the page's side. */
export type FrameNotice = { readonly height: number } | { readonly showOriginal: boolean } | "press";

/** From the content script to its composer. */
export type ComposerEvent =
  { readonly state: ComposeState; readonly composing: Composing; readonly offer?: SignOffer } | "focus" | "unfocus";

/** The text in the site's own editor, where a composer has opened only to offer to sign it as it is sent. */
export type SignOffer = Pick<EditorDraft, "text" | "formatted">;

/** From a composer to its content script. `overrule` lets the mail go despite what blocks it. */
export type ComposerCommand =
  /** `invitees` are the entries of the site's recipients that alone may get an invitation. */
  | (AttemptEvent & { readonly invitees?: readonly string[] })
  | { readonly type: "edit" }
  | { readonly type: "overrule" }
  | ({ readonly type: "answer" } & CallAnswer)
  /** `decline` answers an offer to sign: the composer closes, and the mail goes as it is. */
  | { readonly type: "close" | "decline" };

/** What a frame stands for. `link` is the address at which the site shows its mail, and `subject` the page's for it. */
export type FrameContent = {
  readonly origin: string;
  readonly sender?: string;
  readonly link?: string;
  readonly subject?: string;
} & (
  | {
      readonly kind: "block";
      readonly block: "message" | "signed" | "key";
      readonly text: string;
      readonly complete: boolean;
      readonly quoted: boolean;
      /** Other text stands beside it in the mail. */
      readonly partial: boolean;
      /** The mail lists a file that may hold this text with its formatting. */
      readonly hasHtml?: boolean;
    }
  /** All that the mail's source holds beyond the blocks that the page shows. */
  | { readonly kind: "mail" }
  /** What the user has downloaded of a mail whose source cannot be had. The worker keeps that under `mailId`. */
  | { readonly kind: "download"; readonly mailId: string; readonly hint: DownloadHint }
  /** The notice that the blocks from here on are more than one page may have opened. */
  | { readonly kind: "crowded" }
);
