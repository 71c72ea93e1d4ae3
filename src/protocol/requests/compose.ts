import type { AddressHeaders, EditorDraft, SiteCopies } from "../model/compose.ts";
import type { Draft, DraftToSave, InitialDraft } from "../model/draft.ts";
import type { FrameToken } from "../model/frames.ts";
import type { KeyRule } from "../model/key-rules.ts";
import type { KeyEntry, NamedFile, PersonalMark } from "../model/keys.ts";
import type { OwnKey } from "./own-keys.ts";

export interface Recipient {
  readonly address: string;
  /** The keys for the address, the one to use first. */
  readonly keys: readonly (KeyEntry & { readonly justFound: boolean })[];
  /** The fingerprints of the user's keys that this person is known to have, as they stand now. */
  readonly holds: readonly string[];
  /** The address has no usable key now, and one that is dated ahead of the clock. */
  readonly isAhead?: boolean;
  /** What the user has chosen for the address or its domain. It takes the place of `keys`, which is then empty. */
  readonly rule?: KeyRule;
}

export interface Suggestion {
  readonly name: string;
  readonly address: string;
}

/** A recipient as the user has settled them. Without a fingerprint, they get the mail by password or in the clear. */
export interface ResolvedRecipient {
  readonly field: "to" | "cc" | "bcc";
  readonly address: string;
  readonly fingerprint?: string;
  /** The other keys, where the user has chosen several for the address. */
  readonly alsoTo?: readonly string[];
}

export interface DraftReview extends EditorDraft {
  /** The text as it will be signed or encrypted. */
  readonly prepared: string;
}

export interface Sender {
  readonly mark: PersonalMark;
  readonly keys: readonly OwnKey[];
  readonly sendsKey: boolean;
  readonly hidesNames: boolean;
}

export interface ProtectRequest {
  readonly action: "encrypt" | "sign" | "invite";
  readonly attempt: number;
  /** An invitation holds nothing of it. */
  readonly draft: Draft;
  readonly headers: AddressHeaders;
  readonly recipients: readonly ResolvedRecipient[];
  readonly signer: string;
  readonly withKey: boolean;
  readonly hidesNames?: boolean;
  /** The ids of the files that the site already holds, protected in the same way. */
  readonly handedOver: readonly string[];
}

/** What a confirmation window shows. */
export interface ConfirmRequest {
  readonly host: string;
  readonly subject: string;
  readonly text: string;
  readonly files: readonly string[];
  readonly encrypted: boolean;
  readonly addresses: readonly string[];
  /** Those who would get quoted or restored text that was not meant for them. */
  readonly strangers: readonly string[];
  /** Those without a key, for whom the window asks for a password. */
  readonly keyless: readonly string[];
}

type InComposer<Input = unknown> = Input & { readonly token?: FrameToken };

export type ComposeApi = {
  /**
   * Whether a private draft is saved for the compose window that the site knows by this id, and whether that is an
   * unfinished answer. A mail from the site's Drafts has a new id, and is known by its `recipients`.
   */
  "content.hasDraft"(input: { id?: string; recipients?: readonly string[] }): false | "draft" | "answer";
  /** The site has taken what a composer protected: the one with this secret, or an earlier one that made this armor. */
  "content.sent"(input: { secret?: string; armor?: string }): void;

  /** For a pop-out at about:blank, the origin of the site that opened it. */
  "tab.address"(input: { tabId: number }): string;
  "draft.review"(input: { tabId: number; action: "sign" | "encrypt" }): DraftReview;
  "draft.recipients"(input: InComposer<{ addresses: readonly string[] }>): Recipient[];
  "draft.complete"(input: InComposer<{ typed: string }>): Suggestion[];
  /** Opens the manager, where alone keys are chosen for an address or a domain. */
  "draft.chooseKeys"(input: InComposer<{ target: string }>): void;
  /** Signs `review.prepared`, and encrypts it too if there are recipients. */
  "draft.protect"(input: {
    tabId: number;
    review: DraftReview;
    signer: string;
    recipients?: readonly ResolvedRecipient[];
  }): void;
  "draft.undo"(input: { tabId: number }): void;
  "draft.writePrivately"(input: { tabId: number }): void;

  "composer.sender"(input: InComposer): Sender;
  /** `open` names a saved draft, or is "new" or "attached". Without it, the one that fits is brought back, unless that is `shown`. */
  "composer.start"(input: InComposer<{ open?: string; shown?: string; clicked: boolean }>): InitialDraft;
  /** Gives the ids of the files that came without data and are not stored. */
  "composer.save"(input: InComposer<{ draft: DraftToSave; as: "open" | "parked" | "discarded" }>): string[];
  /** The armor that a site keeps as its draft, for a page that has asked for it. */
  "composer.draftForSite"(input: InComposer<{ draft: Draft }>): string;
  "composer.removeCopies"(input: InComposer<{ copies: SiteCopies }>): void;
  "composer.setSendsKey"(input: InComposer<{ sendsKey: boolean }>): void;
  "composer.setHidesNames"(input: InComposer<{ hidesNames: boolean }>): void;
  "composer.import"(input: InComposer<{ address: string; file: NamedFile }>): void;
  /** The text as it will be signed. */
  "composer.prepare"(input: InComposer<{ text: string }>): string;
  "composer.protect"(input: InComposer<ProtectRequest>): void;
  "composer.openManager"(input: InComposer): void;

  "confirm.question"(input: { id: string }): ConfirmRequest;
  "confirm.answer"(input: { id: string; password?: string }): void;
};
