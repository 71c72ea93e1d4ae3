/** The way of a draft from the composer into the sent mail. The content script holds it, and the composer shows it. */
import type { Protection, SendBlockReason } from "./compose.ts";

/** The protected mail in a site's window. */
export interface Inserted {
  readonly protection: Protection;
  readonly blockedBy?: SendBlockReason;
  /** There was a folded quote that could only be emptied, and not unfolded and replaced. */
  readonly emptiedQuote?: boolean;
}

/** `held` says that the user has tried to send, and the site was stopped. */
export type Composing =
  | { readonly phase: "editing"; readonly held?: boolean }
  | { readonly phase: "protecting"; readonly held?: boolean; readonly attempt: number }
  | ({ readonly phase: "ready" | "sending" | "sent" } & Inserted);

export type ComposingEvent =
  | { readonly type: "protect" | "fail"; readonly attempt: number }
  | { readonly type: "insert"; readonly attempt: number; readonly inserted: Inserted }
  | { readonly type: "check"; readonly blockedBy?: SendBlockReason }
  /** `send` is the user's attempt, and `taken` the site's sign that it has the mail. */
  | { readonly type: "edit" | "send" | "taken" };

/** An answer to any other attempt is late, and is dropped. */
export const awaits = (state: Composing, attempt: number): boolean =>
  state.phase === "protecting" && state.attempt === attempt;

export function reduce(state: Composing, event: ComposingEvent): Composing {
  const { type } = event;
  if ("protection" in state) {
    if (type === "edit") return { phase: "editing" };
    if (type === "check") return { ...state, blockedBy: event.blockedBy };
    if (type === "send") return { ...state, phase: state.blockedBy ? "ready" : "sending" };
    return type === "taken" && state.phase === "sending" ? { ...state, phase: "sent" } : state;
  }
  if (type === "protect") return { ...state, phase: "protecting", attempt: event.attempt };
  if (type === "send") return { ...state, held: true };
  if (type === "insert" && awaits(state, event.attempt)) return { ...event.inserted, phase: "ready" };
  return type === "fail" && awaits(state, event.attempt) ? { phase: "editing", held: state.held } : state;
}
