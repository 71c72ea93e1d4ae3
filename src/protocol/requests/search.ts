import type { Hit, RememberedMail } from "../model/search.ts";
import type { ProblemData } from "../rpc/errors.ts";
import type { MailFile } from "./read.ts";

export interface SearchState {
  /** `card` waits for a click that may bring up a PIN prompt, and `lost` is for keys that are no longer here. */
  readonly access: "off" | "open" | "locked" | "card" | "lost";
  /** The user has yet to say whether mail is to be remembered. */
  readonly isOffered: boolean;
  /** When what was found has to go, even if no notice comes. */
  readonly locksAt?: number;
  /** How many mails could not be stored since the browser started, and why the last could not. */
  readonly missed?: { readonly count: number; readonly problem: ProblemData };
}

export interface Found {
  readonly total: number;
  readonly hits: readonly Hit[];
  /** How many remembered mails can no longer be read. */
  readonly damaged: number;
}

/** A mail that could not be opened, by its outer headers, or a file that holds no mail. */
export interface NotAdded {
  readonly file: string;
  readonly mail?: { readonly sender?: string; readonly subject?: string; readonly date?: number };
  readonly problem: ProblemData;
}

export interface Added {
  readonly added: number;
  readonly known: number;
  readonly notAdded: readonly NotAdded[];
}

/** What the popup was showing when it sent the user on. An address would put it into the browser's history. */
export interface SearchInProgress {
  readonly query: string;
  readonly id?: string;
}

export type SearchApi = {
  "search.state"(input: undefined): SearchState;
  /** Either answers the offer. Turning it off deletes all that is remembered. */
  "search.setOn"(input: { on: boolean }): void;
  /** May bring up a PIN prompt, so it is sent only on a click. */
  "search.openWithGnupg"(input: undefined): void;
  /** The newest first. An empty query finds every mail. */
  "search.find"(input: { query: string; offset: number; limit: number }): Found;
  "search.mail"(input: { id: string }): RememberedMail | undefined;
  /** Mails from files stand under the empty string. */
  "search.sites"(input: undefined): { site: string; count: number }[];
  "search.forget"(input: { id: string } | { site: string }): void;
  /** Works while locked too. */
  "search.forgetAll"(input: undefined): void;
  /** Stores all the mails in these files that open, or none. It may bring up a PIN prompt. */
  "search.add"(input: { files: readonly MailFile[] }): Added;
  "search.continueInManager"(input: SearchInProgress): void;
  "search.takeOver"(input: undefined): SearchInProgress | undefined;
};
