/** Finds the compose window that the popup and the keyboard shortcut act on. */
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { editorOf, isVisible } from "../dom/editor.ts";
import { windowAround } from "../webmails/generic/compose.ts";
import { generic } from "../webmails/generic/index.ts";
import type { ComposeWindow, Transport, Webmail } from "../webmails/webmail.ts";

/** A compose window, with the transport of the module that found it. */
export interface Target {
  readonly compose: ComposeWindow;
  readonly transport: Transport;
}

export const targetOf = (webmail: Webmail, compose: ComposeWindow): Target => ({
  compose,
  transport: webmail.transport(compose),
});

/** The focused element, through open shadow roots and frames of this origin. */
function focused(root: Document | ShadowRoot = document): Element | undefined {
  const element = root.activeElement ?? undefined;
  const inner = element?.shadowRoot ?? (element as HTMLIFrameElement | undefined)?.contentDocument;
  return (inner && focused(inner)) ?? element;
}

function allEditors(root: Document): HTMLElement[] {
  return [...root.querySelectorAll("textarea,[contenteditable],iframe,body")].flatMap((element) => {
    const inner = (element as HTMLIFrameElement).contentDocument;
    return inner ? allEditors(inner) : editorOf(element) === element && isVisible(element) ? [element] : [];
  });
}

export function trackFocus(webmail: Webmail, signal: AbortSignal): () => Target {
  let lastEditor: HTMLElement | undefined;
  const track = (): void => {
    lastEditor = editorOf(focused()) ?? lastEditor;
  };
  addEventListener("focusin", track, { signal });
  // The focus moving into a frame shows here only as a blur.
  addEventListener("blur", () => setTimeout(track), { signal });

  return () => {
    track();
    const open = webmail.compose.find().filter(({ root }) => isVisible(root));
    const around = (element: Element | null = null): ComposeWindow | undefined =>
      open.find(({ root }) => root.contains(element));
    const known = around(document.activeElement) ?? around(lastEditor) ?? (open.length === 1 && open[0]);
    if (known) return targetOf(webmail, known);
    const editors = isVisible(lastEditor) ? [lastEditor] : [...new Set(allEditors(document))];
    if (editors.length !== 1) throw new ExtensionError("no-draft");
    return targetOf(generic, windowAround(editors[0]));
  };
}
