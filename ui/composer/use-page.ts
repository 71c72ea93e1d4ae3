/** The composer's line to the content script that mounted it. Nothing of the letter travels on it. */
import { useEffect, useState } from "preact/hooks";
import type { ComposeNews, ComposeState, ComposeWish } from "../../src/protocol/compose.ts";

export interface Page {
  readonly state?: ComposeState;
  /** The user has tried to send, and the mail was held back. */
  readonly wasHeld: boolean;
  /** Counts the times that the editor should take the focus. */
  readonly summons: number;
  wish(wish: ComposeWish): void;
}

export function usePage(port: MessagePort): Page {
  const [page, setPage] = useState<Omit<Page, "wish">>({ wasHeld: false, summons: 0 });
  useEffect(() => {
    port.onmessage = ({ data }: MessageEvent<ComposeNews>) =>
      setPage((before) => {
        if (data === "held") return { ...before, wasHeld: true };
        if (data === "focus") return { ...before, summons: before.summons + 1 };
        return { ...before, state: data, wasHeld: before.wasHeld && data.objection === before.state?.objection };
      });
  }, []);
  return { ...page, wish: (wish) => port.postMessage(wish) };
}
