/** The draft that the popup acts on: the one whose editor last had the focus. */
import type { Draft, PageApi } from "../src/protocol/page.ts";
import { Problem } from "../src/protocol/problem.ts";
import { type Adapter, addressesIn, type Compose } from "./adapters/adapter.ts";
import { editorOf, isVisible, readEditor, writeEditor } from "./editor.ts";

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
function plainCompose(editor: HTMLElement): Compose {
  const fields = [...(editor.closest("form")?.querySelectorAll<HTMLInputElement>("input[name],textarea[name]") ?? [])];
  const named = (name: RegExp): string[] =>
    fields.filter((field) => name.test(field.name)).flatMap(({ value }) => addressesIn(value));
  return { editor, to: named(/^_?(to|cc)$/i), bcc: named(/^_?bcc$/i) };
}

export function serveDrafts(
  adapter: Adapter | undefined,
  signal: AbortSignal,
): Pick<PageApi, "readDraft" | "writeDraft" | "undoDraft"> {
  let lastEditor: HTMLElement | undefined;
  let undo: (() => void) | undefined;
  const track = (): void => {
    lastEditor = editorOf(focused()) ?? lastEditor;
  };
  addEventListener("focusin", track, { signal });
  // The focus moving into a frame shows here only as a blur.
  addEventListener("blur", () => setTimeout(track), { signal });

  function current(): Compose {
    track();
    const known = adapter?.compose([focused(), lastEditor]);
    if (known) return known;
    const editors = isVisible(lastEditor) ? [lastEditor] : [...new Set(allEditors(document))];
    if (editors.length !== 1) throw new Problem("no-draft");
    return plainCompose(editors[0]);
  }

  return {
    readDraft(): Draft {
      const { editor, from, to, bcc, hiddenQuote = false } = current();
      return { ...readEditor(editor), from, to, bcc, hiddenQuote };
    },
    writeDraft({ expected, text }) {
      const { editor, keepLines } = current();
      if (readEditor(editor).text !== expected) throw new Problem("draft-changed");
      const restore = writeEditor(editor, text);
      const written = readEditor(editor).text;
      if (written.trimEnd() !== text.trimEnd()) {
        restore();
        throw new Problem("not-inserted");
      }
      keepLines?.();
      undo = () => {
        if (!editor.isConnected || readEditor(editor).text !== written) throw new Problem("no-undo");
        restore();
      };
    },
    undoDraft() {
      if (!undo) throw new Problem("no-undo");
      undo();
    },
  };
}
