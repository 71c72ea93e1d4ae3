/** The way of a draft from the composer into the sent mail. The content script holds it, and the composer shows it. */
import type { Protection, SendBlockReason } from "./compose.ts";

/** The protected mail in a site's window. */
export interface Inserted {
  readonly protection: Protection;
  readonly blockedBy?: SendBlockReason;
  /** There was a folded quote that could only be emptied, and not unfolded and replaced. */
  readonly emptiedQuote?: boolean;
}

export interface InPage extends Inserted {
  readonly phase: "ready" | "sending" | "sent";
  /** Where the user has asked Sealwax to work the site's Send. With `stalled`, the site has not taken the mail. */
  readonly press?: "due" | "done" | "stalled";
}

/**
 * `held` says that the user has tried to send, and the site was stopped. A mail that is `inserted` stays held until the
 * composer, which alone knows what it shows by now, approves of it.
 */
export type Composing =
  | { readonly phase: "editing"; readonly held?: boolean }
  | { readonly phase: "protecting"; readonly held?: boolean; readonly attempt: number; readonly inserted?: Inserted }
  | InPage;

export type AttemptEvent =
  | { readonly type: "protect" | "fail"; readonly attempt: number }
  | { readonly type: "approve"; readonly attempt: number; readonly sends: boolean };

export type ComposingEvent =
  | AttemptEvent
  | { readonly type: "insert"; readonly attempt: number; readonly inserted: Inserted }
  | { readonly type: "check"; readonly blockedBy?: SendBlockReason }
  /** `send` is an attempt on the site's Send, and `taken` the site's sign that it has the mail. */
  | { readonly type: "edit" | "press" | "stall" | "send" | "taken" };

/** No two composers share one, so the answer to a closed composer is nothing to the next. */
export const newAttempt = (): number => crypto.getRandomValues(new Uint32Array(1))[0];

/** An answer to any other attempt is late, and is dropped. */
export const awaits = (state: Composing, attempt: number): boolean =>
  state.phase === "protecting" && state.attempt === attempt;

/** In any other state, the mail has to be taken out of the site's window. */
export const holdsMail = (state: Composing): boolean => "protection" in state || "inserted" in state;

export const isDue = (state: Composing): boolean =>
  state.phase === "ready" && state.press === "due" && !state.blockedBy;

/** Sending waits for an upload. After any other obstacle, the user has to ask again. */
function checked(state: InPage, blockedBy: SendBlockReason | undefined): InPage {
  const isCalledOff =
    state.press === "due" && !!blockedBy && blockedBy !== "uploading" && blockedBy !== "missing-files";
  return { ...state, blockedBy, press: isCalledOff ? undefined : state.press };
}

function reduceInPage(state: InPage, event: ComposingEvent): Composing {
  const { type } = event;
  if (type === "edit") return { phase: "editing" };
  if (type === "check") return checked(state, event.blockedBy);
  if (type === "press" && isDue(state)) return { ...state, press: "done" };
  if (type === "stall" && state.press === "done") return { ...state, press: "stalled" };
  if (type === "send") return { ...state, phase: state.blockedBy ? "ready" : "sending" };
  return type === "taken" && state.phase === "sending" ? { ...state, phase: "sent" } : state;
}

export function reduce(state: Composing, event: ComposingEvent): Composing {
  if ("protection" in state) return reduceInPage(state, event);
  const { type } = event;
  const { held } = state;
  if (type === "protect") return { phase: "protecting", held, attempt: event.attempt };
  if (type === "send") return { ...state, held: true };
  if (state.phase === "editing" || ("attempt" in event && event.attempt !== state.attempt)) return state;
  if (type === "insert") return { ...state, inserted: event.inserted };
  if (type === "fail") return { phase: "editing", held };
  const { inserted } = state;
  if (type !== "approve" || !inserted) return state;
  return checked({ ...inserted, phase: "ready", press: event.sends ? "due" : undefined }, inserted.blockedBy);
}
