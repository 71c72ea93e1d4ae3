/** What may be asked of the worker. Who may ask what is the router's table. */
import browser from "webextension-polyfill";
import type { Base64 } from "./base64.ts";
import { call, type Input, type Output } from "./channel.ts";
import type { ImportPlan, KeyEntry, KeySummary, NamedFile, Overview } from "./keys.ts";
import type { Draft } from "./page.ts";
import type { KeyOffer, PartStatus, Reading, Ticket } from "./reading.ts";

export interface Recipient {
  readonly address: string;
  /** The keys for the address, the one to use first. */
  readonly keys: readonly KeyEntry[];
}

export interface DraftReview extends Draft {
  /** The text as it will be signed or encrypted. */
  readonly prepared: string;
}

export interface Settings {
  readonly lockMinutes: number;
  /** The origins that the user has enabled. */
  readonly sites: readonly string[];
}

/** A mail in a page, a file that the user gave, or a file given to a frame that asked for one. */
export interface MailSource {
  readonly ticket?: Ticket;
  readonly file?: NamedFile;
}

export type WorkerApi = {
  /** Fails unless the site is enabled. */
  "page.hello"(input: undefined): { frameId: number };
  /** Whether a mail's source needs a frame, and whether that takes the place of the body. No key is used to tell. */
  "page.examine"(input: { data?: Base64; url?: string }): "nothing" | "beside" | "instead";

  "mail.read"(input: MailSource): Reading;
  "mail.askPassphrase"(input: { ticket?: Ticket }): void;
  "mail.askPassword"(input: MailSource): void;
  "mail.lookUp"(input: { ticket?: Ticket; id: string }): KeyOffer[];
  /** Imports a harmless public key at once, and sends anything else to the manager for the user to confirm. */
  "mail.import"(input: MailSource & { fingerprint: string; data?: Base64 }): "imported" | "review";

  overview(input: undefined): Overview;
  unlock(input: { passphrase: string }): void;
  lock(input: undefined): void;
  "prompt.answer"(input: { id: string; password: string }): void;

  "key.create"(input: { name: string; address: string; passphrase: string }): KeySummary;
  "key.list"(input: undefined): KeyEntry[];
  "key.exportPublic"(input: { fingerprint: string }): string;
  "key.exportSecret"(input: { fingerprint: string; passphrase: string }): string;
  "key.delete"(input: { fingerprint: string }): void;
  /** Records that the user has compared the fingerprint. */
  "key.verify"(input: { fingerprint: string }): void;
  "import.plan"(input: { files: readonly NamedFile[] }): ImportPlan;
  "import.run"(input: { files: readonly NamedFile[]; passphrase?: string }): ImportPlan;
  /** The keys that a reader sent to the manager. */
  "import.pending"(input: { id: string }): NamedFile;

  "settings.get"(input: undefined): Settings;
  "settings.setLockMinutes"(input: { minutes: number }): void;
  "site.isEnabled"(input: { url: string }): boolean;
  /** Takes effect as soon as the browser has given its permission, which may be after the popup has closed. */
  "site.enable"(input: { origin: string }): void;
  "site.disable"(input: { origin: string }): void;

  "tab.messages"(input: { tabId: number }): PartStatus[][];
  "draft.review"(input: { tabId: number; action: "sign" | "encrypt" }): DraftReview;
  "draft.recipients"(input: { addresses: readonly string[] }): Recipient[];
  /** Signs `review.prepared`, and encrypts it too if recipients are given, by fingerprint. */
  "draft.seal"(input: {
    tabId: number;
    review: DraftReview;
    signer: string;
    recipients?: { to: readonly string[]; bcc: readonly string[] };
  }): void;
  "draft.undo"(input: { tabId: number }): void;
};

export type RequestName = keyof WorkerApi;

export function ask<Name extends RequestName>(
  name: Name,
  ...[input]: Input<WorkerApi[Name]> extends undefined ? [] : [Input<WorkerApi[Name]>]
): Promise<Output<WorkerApi[Name]>> {
  return call(browser.runtime.connect({ name }), input);
}

/** The worker's broadcasts carry nothing, and all who care ask again. This one says that keys, the lock or settings changed. */
export const CHANGED = "changed";
/** What was decrypted has to go at once, before any new answer is there. */
export const LOCKING = "locking";
/** A reader has a new verdict. */
export const STATUSES = "statuses";

/** The permission that a site needs. Firefox knows no ports in patterns, so it is for the whole host. */
export function hostPattern(origin: string): string {
  const { protocol, hostname } = new URL(origin);
  return `${protocol}//${hostname}/*`;
}
