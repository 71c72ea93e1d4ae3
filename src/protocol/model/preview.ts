/** What a reader hands over of its own mail, and what the preview window shows. */
import type { Envelope } from "../../mail/display-headers.ts";
import type { Base64 } from "../rpc/base64.ts";
import type { Body, FileInfo, Heading } from "./read.ts";

export type CopiedFile = Pick<FileInfo<Base64>, "name" | "type" | "size" | "data" | "contentId" | "charset" | "method">;

export interface EventRow {
  readonly name: string;
  readonly value: string | undefined;
}

export interface CopiedPart {
  /** The two lines of its status, as the reader shows them. */
  readonly status: string;
  readonly note: string;
  /** The status speaks for less than a whole mail's text. */
  readonly isPartial: boolean;
  /** Set on the first part of an attached mail. */
  readonly heading?: Heading;
  readonly subject?: string;
  /** Its invitations, as the reader words them. */
  readonly events?: readonly (readonly EventRow[])[];
  readonly bodies: readonly Body[];
  readonly files: readonly CopiedFile[];
}

export interface MailCopy {
  readonly envelope: Envelope;
  /** When it was signed, which stands in for a date that is not known. */
  readonly signed?: number;
  /** It is a block in a page, so the rest of its headers are in the source of the frame's mail. */
  readonly isBlock: boolean;
  readonly parts: readonly CopiedPart[];
}

export type Preview =
  | ({ readonly kind: "print" } & Omit<MailCopy, "isBlock">)
  | { readonly kind: "picture" | "pdf"; readonly file: CopiedFile }
  | { readonly kind: "text"; readonly file: CopiedFile; readonly body: Body };
