/** What the worker may ask of a content script. */
import type { Base64 } from "./base64.ts";

/** What a frame stands for. */
export type Source = { readonly origin: string; readonly sender?: string } & (
  | {
      readonly kind: "block";
      readonly block: "message" | "signed" | "key";
      readonly text: string;
      readonly complete: boolean;
      readonly quoted: boolean;
      /** Other text stands beside it in the mail. */
      readonly partial: boolean;
    }
  /** All that the mail's source holds beyond the blocks that the page shows. */
  | { readonly kind: "mail" }
  /** An OpenPGP mail whose source cannot be had, so the user has to download it. */
  | { readonly kind: "download" }
);

export interface Draft {
  readonly text: string;
  /** The editor is an HTML one. */
  readonly html: boolean;
  /** It holds pictures, links or styles that plain text will not keep. */
  readonly formatted: boolean;
  /** The site will send a quote that its editor does not show. */
  readonly hiddenQuote: boolean;
  readonly from?: string;
  /** Addresses, or names where the page shows no address. */
  readonly to: readonly string[];
  readonly bcc: readonly string[];
}

export type PageApi = {
  source(input: { secret: string }): Source;
  /** The source of the mail that a frame belongs to, or where the worker may fetch it if the page may not. */
  raw(input: { secret: string }): Promise<{ data?: Base64; url?: string }>;
  /** The secrets of the frames that are in view. */
  mounted(input: undefined): string[];
  readDraft(input: undefined): Draft;
  /** Replaces the draft's text, if it is still `expected`. */
  writeDraft(input: { expected: string; text: string }): void;
  undoDraft(input: undefined): void;
};

/** Shared by the content script and the worker, which both fetch mail sources. A failure can be a sign-in page. */
export function startsAsMail(head: string): boolean {
  return /^(From .*\r?\n)?[!-9;=?-~]+:.*\r?\n([!-9;=?-~]+:|[ \t])/.test(head);
}

/** Milliseconds after which a mail's source counts as not to be had. */
export const SOURCE_TIMEOUT = 120_000;
