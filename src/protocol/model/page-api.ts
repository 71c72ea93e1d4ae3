/** The values of Mailvelope's page API, as far as they cross between the parts of Sealwax. */

/** What an editor's page waits for. Each call has a number of its own, which its answer repeats. */
export interface PageCalls {
  /** `encrypt`, which takes the user's click. */
  readonly mail?: number;
  /** `createDraft`, which does not. */
  readonly draft?: number;
  /** The page has only listed addresses: nothing tells To from Bcc, and Sealwax cannot work its Send. */
  readonly isBare: boolean;
  /** The editor was opened with a draft of the site's. */
  readonly hasDraft: boolean;
}

/** How a composer ends a call, other than by a mail. `unchanged` leaves the site's draft as it was given. */
export type CallAnswer = { readonly call: number } & (
  | { readonly armor: string }
  | { readonly outcome: "unchanged" | "cancelled" | "too-large" | "no-key" }
);

/** So many different addresses and fingerprints may one site ask about within an hour. */
export const QUESTIONS_AN_HOUR = 500;
