import type { KeyEntry } from "../keys.ts";
import type { Draft } from "../page.ts";

export type WritingProblem =
  "no-page" | "no-draft" | "empty-draft" | "draft-changed" | "already-encrypted" | "no-undo" | "not-inserted";

export interface Recipient {
  readonly address: string;
  /** The keys for the address, the one to use first. */
  readonly keys: readonly KeyEntry[];
}

export interface DraftReview extends Draft {
  /** The text as it will be signed or encrypted. */
  readonly prepared: string;
}

export type WritingApi = {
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
