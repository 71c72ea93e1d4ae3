import { observe } from "../dom/observe.ts";
import type { ComposeWindow } from "../webmails/webmail.ts";

/** A script that sets a field's value sets off no event. */
const POLL_MS = 2000;

/** Calls `listener` after the window may have changed or gone, once the site's own handlers have run. */
export function watchWindow({ root, editor }: ComposeWindow, signal: AbortSignal, listener: () => void): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  function schedule(delay: number): void {
    clearTimeout(timer);
    timer = setTimeout(() => {
      if (signal.aborted) return;
      schedule(POLL_MS);
      listener();
    }, delay);
  }
  observe(root.ownerDocument, { characterData: true }, signal, (records) => {
    if (!root.isConnected || records.some(({ target }) => root.contains(target))) schedule(0);
  });
  // The editor may be in a frame of its own.
  for (const target of [root, editor()])
    for (const type of ["input", "change", "click", "focusout"])
      target.addEventListener(type, () => schedule(0), { capture: true, signal });
  schedule(POLL_MS);
}
