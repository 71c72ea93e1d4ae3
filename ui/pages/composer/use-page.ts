/** The composer's line to the content script that mounted it. Nothing of the letter travels on it. */
import { useEffect, useState } from "preact/hooks";
import type { ComposerCommand, ComposerEvent, ComposeState } from "../../../src/protocol/model/compose.ts";

export interface Page {
  readonly state?: ComposeState;
  /** The user has tried to send, and the mail was held back. */
  readonly wasHeld: boolean;
  /** Counts the times that the editor should take the focus. */
  readonly focusRequests: number;
  wish(wish: ComposerCommand): void;
}

export function usePage(port: MessagePort): Page {
  const [page, setPage] = useState<Omit<Page, "wish">>({ wasHeld: false, focusRequests: 0 });
  useEffect(() => {
    port.onmessage = ({ data }: MessageEvent<ComposerEvent>) =>
      setPage((before) => {
        if (data === "held") return { ...before, wasHeld: true };
        if (data === "focus") return { ...before, focusRequests: before.focusRequests + 1 };
        return { ...before, state: data, wasHeld: before.wasHeld && data.objection === before.state?.objection };
      });
  }, []);
  return { ...page, wish: (wish) => port.postMessage(wish) };
}
