/** Finds a page's compose windows: through its adapter, or else by the editor that last had the focus. */
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { editorOf, isVisible } from "../dom/editor.ts";
import { type Adapter, addressesIn, type Compose } from "../webmails/webmail.ts";

export interface ComposeWindow {
  /** Holds the editor and, as far as is known, the button that sends. */
  readonly root: Element;
  /** The selector for what sends. */
  readonly send: string;
  read(): Compose;
}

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

/** With no adapter, the form around the editor may still name its recipients in the usual way. */
function plainWindow(editor: HTMLElement): ComposeWindow {
  const box = (editor.tagName === "BODY" && (editor.ownerDocument.defaultView?.frameElement as HTMLElement)) || editor;
  const root = box.closest("form") ?? box;
  const named = (name: string): string[] =>
    [...root.querySelectorAll<HTMLInputElement>(`[name=${name} i],[name=_${name} i]`)].flatMap(({ value }) =>
      addressesIn(value ?? ""),
    );
  return {
    root,
    send: "[type=submit]",
    read: () => ({ editor, box, to: named("to"), cc: named("cc"), bcc: named("bcc") }),
  };
}

/** A mail's own markup could imitate a compose window, so none counts inside a body. */
export function knownWindows(adapter: Adapter): ComposeWindow[] {
  const { editor, compose, body, send } = adapter.selectors;
  return [...document.querySelectorAll(editor)].flatMap((element) => {
    const root = element.closest(compose);
    const first = root && !root.closest(body) && adapter.compose(root);
    return first ? { root, send, read: () => adapter.compose(root) ?? first } : [];
  });
}

/** Returns the function that gives the window which the popup and the keyboard shortcut act on. */
export function trackFocus(adapter: Adapter | undefined, signal: AbortSignal): () => ComposeWindow {
  let lastEditor: HTMLElement | undefined;
  const track = (): void => {
    lastEditor = editorOf(focused()) ?? lastEditor;
  };
  addEventListener("focusin", track, { signal });
  // The focus moving into a frame shows here only as a blur.
  addEventListener("blur", () => setTimeout(track), { signal });

  return () => {
    track();
    const open = adapter ? knownWindows(adapter).filter(({ root }) => isVisible(root)) : [];
    const around = (element: Element | null = null): ComposeWindow | undefined =>
      open.find(({ root }) => root.contains(element));
    const known = around(document.activeElement) ?? around(lastEditor) ?? (open.length === 1 && open[0]);
    if (known) return known;
    const editors = isVisible(lastEditor) ? [lastEditor] : [...new Set(allEditors(document))];
    if (editors.length !== 1) throw new ExtensionError("no-draft");
    return plainWindow(editors[0]);
  };
}
