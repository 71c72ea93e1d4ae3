/** A composer whose ticket has been checked, and the compose window that it stands in. */
import type { ComposeState } from "../../src/protocol/compose.ts";
import { Problem } from "../../src/protocol/problem.ts";
import type { Ticket } from "../../src/protocol/reading.ts";
import { askPage, type Place } from "../pages.ts";
import { isEnabled } from "../sites.ts";

export interface Seat extends Place {
  readonly secret: string;
}

export interface Desk {
  readonly seat: Seat;
  readonly state: ComposeState;
}

/** The state of a composer's window, or `undefined` if no content script knows that composer. */
export function stateAt(seat: Seat): Promise<ComposeState | undefined> {
  return askPage(seat, "composer", { secret: seat.secret }).catch(() => undefined);
}

/** A reader's ticket does not count here, so a page gains nothing by sending a reader's frame to the composer. */
export async function redeemComposer(tabId: number | undefined, ticket: Ticket | undefined): Promise<Desk> {
  if (tabId === undefined || !ticket || !Number.isInteger(ticket.frameId)) throw new Problem("forbidden");
  const seat = { tabId, frameId: ticket.frameId, secret: ticket.secret };
  const state = await stateAt(seat);
  if (!state || !(await isEnabled(state.origin))) throw new Problem("forbidden");
  return { seat, state };
}
