import type { Base64 } from "../base64.ts";
import type { NamedFile } from "../keys.ts";
import type { KeyOffer, PartStatus, Reading, Ticket } from "../reading.ts";

export type ReadingProblem =
  "password" | "wrong-password" | "key-elsewhere" | "clipped" | "download" | "no-source" | "message-gone";

/** A mail in a page, a file that the user gave, or a file given to a frame that asked for one. */
export interface MailSource {
  readonly ticket?: Ticket;
  readonly file?: NamedFile;
}

export type ReadingApi = {
  /** Fails unless the site is enabled. */
  "page.hello"(input: undefined): { frameId: number };
  /** Whether a mail's source needs a frame, and whether that takes the place of the body. No key is used to tell. */
  "page.examine"(input: { data?: Base64; url?: string }): "nothing" | "beside" | "instead";

  "mail.read"(input: MailSource): Reading;
  "mail.askPassphrase"(input: { ticket?: Ticket }): void;
  "mail.askPassword"(input: MailSource): void;
  /** May bring up a PIN prompt, so it is sent only on a click. */
  "mail.openWithGnupg"(input: MailSource): void;
  "mail.lookUp"(input: { ticket?: Ticket; id: string }): KeyOffer[];
  /** Imports a harmless public key at once, and sends anything else to the manager for the user to confirm. */
  "mail.import"(input: MailSource & { fingerprint: string; data?: Base64 }): "imported" | "review";
  "prompt.answer"(input: { id: string; password: string }): void;
  "tab.messages"(input: { tabId: number }): PartStatus[][];
};
