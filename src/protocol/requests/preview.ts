/** What takes a reader's plaintext out of its frame: to the preview window, to the printer, or into a file. */
import type { FrameToken } from "../model/frames.ts";
import type { CopiedFile, MailCopy, Preview } from "../model/preview.ts";
import type { Base64 } from "../rpc/base64.ts";

/** A reader hands over what it shows. Reading the mail anew would be a request that the site can see. */
type FromReader<Input> = Input & { token?: FrameToken };

export type PreviewApi = {
  /** Each of these two opens a window, and answers when that has taken what it is to show. */
  "preview.file"(input: FromReader<{ file: CopiedFile }>): void;
  "preview.print"(input: FromReader<MailCopy>): void;
  /** Answers once for each id. */
  "preview.take"(input: { id: string }): { preview: Preview; locksAt?: number };
  /** An .eml file. */
  "save.mail"(input: FromReader<MailCopy>): { name: string; data: Base64 };
  /** A ZIP archive. */
  "save.files"(input: FromReader<{ subject?: string; files: readonly CopiedFile[] }>): { name: string; data: Base64 };
};
