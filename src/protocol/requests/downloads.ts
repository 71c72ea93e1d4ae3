import type { KeptFile } from "../model/downloads.ts";
import type { FrameToken } from "../model/frames.ts";
import type { Base64 } from "../rpc/base64.ts";
import type { MailFile } from "./read.ts";

export type DownloadsApi = {
  /** Has the worker report the site's downloads to this content script for a short while. */
  "content.watchDownloads"(input: undefined): void;
  /** Keeps a file for a mail if it is OpenPGP, and tells whether it is. Its `url` is on one of the site's own hosts. */
  "content.keepDownload"(input: { mailId: string; file: MailFile }): boolean;
  "downloads.list"(input: { token?: FrameToken }): KeptFile[];
  /** A kept file as the site gave it. */
  "downloads.original"(input: { token?: FrameToken; id: string }): Base64;
};
