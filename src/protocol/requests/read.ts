import type { FrameToken } from "../model/frames.ts";
import type { RawMessageRef } from "../model/mail-source.ts";
import type { DecryptedView, KeyOffer, PartStatus, ReaderSession } from "../model/read.ts";
import type { Base64 } from "../rpc/base64.ts";

/** A large file is given by a `blob:` address, one that the worker keeps by its id, and any other by its content. */
export interface MailFile {
  readonly name: string;
  readonly data?: Base64;
  readonly url?: string;
  readonly kept?: string;
}

/** A mail in a page, a file that the user gave, or a file given to a frame that asked for one. */
export interface MailSource {
  readonly token?: FrameToken;
  readonly file?: MailFile;
}

/** Which of the files that a reader shows is meant. */
export interface Position {
  readonly index: number;
  readonly count: number;
}

/** The folders of `content-scripts` that have a bundle of their own. */
export const ON_DEMAND_PARTS = ["compose", "read", "writing", "downloads"] as const;
export type OnDemandPart = (typeof ON_DEMAND_PARTS)[number];

export type ReadApi = {
  /** Fails unless the site is enabled. */
  "content.hello"(input: undefined): { frameId: number };
  "content.load"(input: { part: OnDemandPart }): void;
  /** Whether a mail's source needs a frame, and whether that takes the place of the body. No key is used to tell. */
  "content.examine"(input: RawMessageRef): "nothing" | "beside" | "instead";

  /** `channel` names the reader's transfer channel. Gives nothing if the view has gone by that. */
  "mail.read"(input: MailSource & { channel: string; position?: Position }): DecryptedView | undefined;
  /** Opens no mail. */
  "mail.session"(input: { token?: FrameToken }): ReaderSession;
  /** Whether the worker can read the asker's `blob:` addresses. */
  "mail.canFetch"(input: { token?: FrameToken; url: string }): boolean;
  /** `keys` are those of which one is needed. */
  "mail.askPassphrase"(input: { token?: FrameToken; keys?: readonly string[] }): void;
  "mail.askPassword"(input: MailSource): void;
  /** May bring up a PIN prompt, so it is sent only on a click. */
  "mail.openWithGnupg"(input: MailSource): void;
  "mail.lookUp"(input: { token?: FrameToken; id: string }): KeyOffer[];
  /** Imports a harmless public key at once, and sends anything else to the manager for the user to confirm. */
  "mail.import"(input: MailSource & { fingerprint: string; data?: Base64; address?: string }): "imported" | "review";
  "prompt.answer"(input: { id: string; password: string }): void;
  /** `unchecked` counts the frames whose state is still being worked out. A broadcast follows. */
  "tab.messages"(input: { tabId: number }): { messages: PartStatus[][]; unchecked: number };
};
