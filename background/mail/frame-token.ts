/** A composer whose token has been checked, and the compose window that it stands in. */
import type { ComposeState } from "../../src/protocol/model/compose.ts";
import type { FrameToken } from "../../src/protocol/model/frames.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { askContentScript, type FrameAddress } from "../platform/tabs.ts";
import { isEnabled } from "../sites/enabled.ts";

export interface ComposerRef extends FrameAddress {
  readonly secret: string;
}

export interface ComposerContext {
  readonly seat: ComposerRef;
  readonly state: ComposeState;
}

/** The state of a composer's window, or `undefined` if no content script knows that composer. */
export function stateAt(seat: ComposerRef): Promise<ComposeState | undefined> {
  return askContentScript(seat, "composer", { secret: seat.secret }).catch(() => undefined);
}

/** A reader's token does not count here, so a page gains nothing by sending a reader's frame to the composer. */
export async function redeemComposer(
  tabId: number | undefined,
  token: FrameToken | undefined,
): Promise<ComposerContext> {
  if (tabId === undefined || !token || !Number.isInteger(token.frameId)) throw new ExtensionError("forbidden");
  const seat = { tabId, frameId: token.frameId, secret: token.secret };
  const state = await stateAt(seat);
  if (!state || !(await isEnabled(state.origin))) throw new ExtensionError("forbidden");
  return { seat, state };
}
