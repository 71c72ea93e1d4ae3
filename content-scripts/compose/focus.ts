import { editorOf } from "../dom/editor.ts";

/** The focused element, through open shadow roots and frames of this origin. */
function focused(root: Document | ShadowRoot = document): Element | undefined {
  const element = root.activeElement ?? undefined;
  const inner = element?.shadowRoot ?? (element as HTMLIFrameElement | undefined)?.contentDocument;
  return (inner && focused(inner)) ?? element;
}

/** The result gives the editor that last had the focus. */
export function trackFocus(signal: AbortSignal): () => HTMLElement | undefined {
  let lastEditor: HTMLElement | undefined;
  function track(): HTMLElement | undefined {
    lastEditor = editorOf(focused()) ?? lastEditor;
    return lastEditor;
  }
  addEventListener("focusin", track, { signal });
  // The focus moving into a frame shows here only as a blur.
  addEventListener("blur", () => setTimeout(track), { signal });
  return track;
}
