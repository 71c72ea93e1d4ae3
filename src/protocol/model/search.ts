/** A mail as the search remembers it. `RememberedMail` is a stored format, which docs/architecture.md describes. */
import type { PartStatus } from "./read.ts";

export interface Correspondent {
  readonly name?: string;
  readonly address?: string;
}

/** Parts stay apart, so that no text is found under the status of another. */
export interface RememberedPart {
  readonly status: PartStatus;
  /** That of a quoted or attached mail. */
  readonly subject?: string;
  readonly text: string;
  /** The text goes on beyond what is remembered. */
  readonly isClipped?: boolean;
  readonly files: readonly string[];
}

interface MailHeading {
  readonly subject: string;
  readonly from: Correspondent;
  readonly to: readonly Correspondent[];
  readonly date: number;
  /** The origin of the webmail. A mail from a file has none. */
  readonly site?: string;
  /** Where that site shows the mail. */
  readonly link?: string;
}

export interface RememberedMail extends MailHeading {
  /** Its people and date are from its own headers, and not from a page or a draft. */
  readonly hasHeaders: boolean;
  readonly parts: readonly RememberedPart[];
}

export interface Hit extends MailHeading {
  readonly id: string;
  /** In pieces, of which every second one is a match. */
  readonly line: readonly string[];
  /** Of the part that the line is from. */
  readonly status: PartStatus;
}
