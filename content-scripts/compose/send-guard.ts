import type { ComposeWindow } from "../webmails/webmail.ts";

/** Sites act on any of these, and may submit a form from a script, which sets off no `submit`. */
const EVENTS = ["mousedown", "mouseup", "click", "keydown", "submit"];

/** `maySend` is asked at each step of an attempt to send, before the site hears of it. */
export function guardSending(compose: ComposeWindow, signal: AbortSignal, maySend: (event: Event) => boolean): void {
  const listener = (event: Event): void => {
    if (!compose.isSend(event) || maySend(event)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  for (const type of EVENTS)
    compose.root.ownerDocument.defaultView?.addEventListener(type, listener, { capture: true, signal });
}
