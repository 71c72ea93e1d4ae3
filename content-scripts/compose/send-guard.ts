/** Stands between the user and a site's ways of sending. */
import type { ComposeWindow } from "./windows.ts";

/** Sites act on any of these. Roundcube submits its form from a script, so that the last one alone would not do. */
const EVENTS = ["mousedown", "mouseup", "click", "keydown", "submit"];

function sends(event: Event, { root, send }: ComposeWindow): boolean {
  const { type, key, ctrlKey, metaKey } = event as KeyboardEvent;
  const target = event.target as Element;
  if (type === "submit") return target === root;
  if (!root.contains(target)) return false;
  const isOnButton = !!target.closest(send);
  return type === "keydown"
    ? (key === "Enter" && (ctrlKey || metaKey)) || (isOnButton && /^(Enter| )$/.test(key))
    : isOnButton;
}

/** `mayGo` is asked at each step of an attempt to send, before the site hears of it. */
export function guardSending(compose: ComposeWindow, signal: AbortSignal, mayGo: (event: Event) => boolean): void {
  const listener = (event: Event): void => {
    if (!sends(event, compose) || mayGo(event)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  for (const type of EVENTS)
    compose.root.ownerDocument.defaultView?.addEventListener(type, listener, { capture: true, signal });
}
