/** SOGo sends its own copy of the text. That follows a `textarea` by itself, but CKEditor only when a key is released. */
import { selectors } from "./selectors.ts";

/** Only a text that Sealwax has written sets off `change` here. CKEditor may skip one `input` after a paste or drop. */
function releaseKey({ target }: Event): void {
  for (const type of ["input", "keyup"]) target?.dispatchEvent(new Event(type));
}

/** Under "Source" the copy follows nothing, so the editor there is an empty frame, which takes no text. */
export function editorAt(element: HTMLElement): HTMLElement {
  const body = (element as HTMLIFrameElement).contentDocument?.body;
  body?.addEventListener("change", releaseKey);
  return body ?? (element.matches(selectors.source) ? document.createElement("iframe") : element);
}

export async function leaveSource(root: Element, editor: () => HTMLElement): Promise<void> {
  if (!root.querySelector(selectors.source)) return;
  root.querySelector<HTMLElement>(selectors.sourceButton)?.click();
  for (let tries = 50; tries-- && !editor().matches(selectors.htmlReady); )
    await new Promise((go) => setTimeout(go, 100));
}
