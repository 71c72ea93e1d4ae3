/** What the worker may ask of a content script. */
import type { Base64 } from "./base64.ts";
import type { Beginning, ComposeState, Draft, Envelope, Insertion } from "./compose.ts";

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
  /** The notice that the blocks from here on are more than one page may have opened. */
  | { readonly kind: "crowded" }
);

/** A mail's source, or where the worker may fetch it, or how many bytes have come of one that is still on its way. */
export interface HandedSource {
  readonly data?: Base64;
  readonly url?: string;
  /** What is left of `SOURCE_SILENCE` after the page's own attempt. */
  readonly patience?: number;
  readonly loaded?: number;
}

export type PageApi = {
  source(input: { secret: string }): Source;
  /**
   * The source of the mail that a frame belongs to. With `copy`, it is never given by a `blob:` address. With `anew`, it is
   * fetched again if the last attempt has failed.
   */
  raw(input: { secret: string; copy?: boolean; anew?: boolean }): Promise<HandedSource>;
  /** The page's origin, which a pop-out's address does not tell. */
  origin(input: undefined): string;
  /** The secrets of the frames that are in view. */
  mounted(input: undefined): string[];
  readDraft(input: undefined): Draft;
  /** Replaces the draft's text, if it is still `expected`. `envelope` is the one that it was encrypted for. */
  writeDraft(input: { expected: string; text: string; envelope?: Envelope }): void;
  undoDraft(input: undefined): void;

  /** Opens a composer for the editor that last had the focus. */
  openComposer(input: undefined): Promise<void>;
  composer(input: { secret: string }): ComposeState;
  beginning(input: { secret: string }): Promise<Beginning>;
  insert(input: Insertion & { secret: string }): Promise<void>;
};

/** Shared by the content script and the worker, which both fetch mail sources. A failure can be a sign-in page. */
export function startsAsMail(head: string): boolean {
  return /^(From .*\r?\n)?[!-9;=?-~]+:.*\r?\n([!-9;=?-~]+:|[ \t])/.test(head);
}

/** Milliseconds without a byte, over all attempts together, after which a mail's source counts as not to be had. */
export const SOURCE_SILENCE = 15_000;

export interface Watchdog {
  readonly signal: AbortSignal;
  /** Bytes have come, so the wait starts again. */
  reset(): void;
  /** Milliseconds until the signal. */
  left(): number;
}

/** Aborts a download that has gone silent. `patience` is the wait for its first bytes. */
export function startWatchdog(patience = SOURCE_SILENCE): Watchdog {
  const controller = new AbortController();
  const { signal } = controller;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let end = 0;
  const wait = (time: number): void => {
    clearTimeout(timer);
    timer = setTimeout(() => controller.abort(), time);
    end = performance.now() + time;
  };
  if (patience > 0) wait(Math.min(patience, SOURCE_SILENCE));
  else controller.abort();
  return {
    signal,
    reset: () => wait(SOURCE_SILENCE),
    left: () => (signal.aborted ? 0 : Math.max(0, end - performance.now())),
  };
}

/** So many bytes of a source are looked at before the rest is waited for. */
export const SOURCE_HEAD = 1 << 18;
