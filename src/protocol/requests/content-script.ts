import type { SeenDownload } from "../model/downloads.ts";
/** What the worker may ask of a content script. */

import type {
  AddressHeaders,
  ComposeState,
  EditorDraft,
  EditorSnapshot,
  OutgoingPayload,
  SiteCopies,
} from "../model/compose.ts";
import type { FrameContent } from "../model/frames.ts";
import type { RawMessageRef } from "../model/mail-source.ts";
import type { FrameFindings } from "../model/site-check.ts";

export type ContentScriptApi = {
  source(input: { secret: string }): FrameContent;
  /**
   * The source of the mail that a frame belongs to. With `copy`, it is never given by a `blob:` address. With `anew`, it is
   * fetched again if the last attempt has failed.
   */
  raw(input: { secret: string; copy?: boolean; anew?: boolean }): Promise<RawMessageRef>;
  /** The page's origin, which a pop-out's address does not tell. */
  origin(input: undefined): string;
  /** The secrets of the frames that are in view. */
  mounted(input: undefined): string[];
  /** When the user last clicked here before that time, or 0. */
  lastClick(input: { before: number }): Promise<number>;
  download(input: SeenDownload): Promise<void>;
  readDraft(input: undefined): EditorDraft;
  /** Replaces the draft's text, if it is still `expected`. `headers` are those that it was encrypted for. */
  writeDraft(input: { expected: string; text: string; headers?: AddressHeaders }): void;
  undoDraft(input: undefined): void;
  /** The worker has injected the part "check" before. */
  check(input: undefined): Promise<FrameFindings>;

  /** Opens a composer for the editor that last had the focus. */
  openComposer(input: undefined): Promise<void>;
  composer(input: { secret: string }): ComposeState;
  editorSnapshot(input: { secret: string }): Promise<EditorSnapshot>;
  removeCopies(input: { secret: string; copies: SiteCopies }): Promise<void>;
  insert(input: OutgoingPayload & { secret: string; attempt: number }): Promise<void>;
};
