import type { Base64 } from "../base64.ts";
import type { HandedSource } from "../page.ts";
import type { KeyOffer, PartStatus, Reading, Ticket } from "../reading.ts";

export type ReadingProblem =
  | "password"
  | "wrong-password"
  | "key-elsewhere"
  | "clipped"
  | "download"
  | "no-source"
  | "message-gone"
  | "too-many-blocks";

/** A large file is given by a `blob:` address, and any other by its content. */
export interface MailFile {
  readonly name: string;
  readonly data?: Base64;
  readonly url?: string;
}

/** A mail in a page, a file that the user gave, or a file given to a frame that asked for one. */
export interface MailSource {
  readonly ticket?: Ticket;
  readonly file?: MailFile;
}

/** Which of the files that a reader shows is meant. */
export interface Position {
  readonly index: number;
  readonly count: number;
}

export type ReadingApi = {
  /** Fails unless the site is enabled. */
  "page.hello"(input: undefined): { frameId: number };
  /** Whether a mail's source needs a frame, and whether that takes the place of the body. No key is used to tell. */
  "page.examine"(input: HandedSource): "nothing" | "beside" | "instead";

  /** `line` names the reader's side line. Gives nothing if the reading has gone by that. */
  "mail.read"(input: MailSource & { line: string; position?: Position }): Reading | undefined;
  /** Whether the worker can read the asker's `blob:` addresses. */
  "mail.canFetch"(input: { ticket?: Ticket; url: string }): boolean;
  /** `keys` are those of which one is needed. */
  "mail.askPassphrase"(input: { ticket?: Ticket; keys?: readonly string[] }): void;
  "mail.askPassword"(input: MailSource): void;
  /** May bring up a PIN prompt, so it is sent only on a click. */
  "mail.openWithGnupg"(input: MailSource): void;
  "mail.lookUp"(input: { ticket?: Ticket; id: string }): KeyOffer[];
  /** Imports a harmless public key at once, and sends anything else to the manager for the user to confirm. */
  "mail.import"(input: MailSource & { fingerprint: string; data?: Base64 }): "imported" | "review";
  "prompt.answer"(input: { id: string; password: string }): void;
  "tab.messages"(input: { tabId: number }): PartStatus[][];
};
