/** Reading and replacing the text of a `textarea` or an HTML editor. Either may be in another frame of this origin. */
import { flatten } from "./flatten.ts";

const isTextArea = (element: Element): element is HTMLTextAreaElement => element.tagName === "TEXTAREA";

export function isVisible(element: Element | null | undefined): element is HTMLElement {
  return !!element?.isConnected && element.getClientRects().length > 0 && !!element.ownerDocument.defaultView;
}

/** The editor that an element is, or is inside. */
export function editorOf(element: Element | null | undefined): HTMLElement | undefined {
  if (!element) return undefined;
  if (isTextArea(element)) return element.readOnly || element.disabled ? undefined : element;
  let root = element as HTMLElement;
  if (!root.isContentEditable) return undefined;
  while (root.tagName !== "BODY" && root.parentElement?.isContentEditable) root = root.parentElement;
  return root;
}

export function readEditor(editor: HTMLElement): { text: string; html: boolean; formatted: boolean } {
  if (isTextArea(editor)) return { text: editor.value, html: false, formatted: false };
  const formatted = !!editor.querySelector("img,a[href],table,ul,ol,b,i,u,strong,em");
  return { text: flatten(editor, { inEditor: true }).text.replace(/\n$/, ""), html: true, formatted };
}

function announce(editor: HTMLElement): void {
  for (const type of ["input", "change"]) editor.dispatchEvent(new Event(type, { bubbles: true }));
}

/** Returns the function that puts the old content back. */
export function writeEditor(editor: HTMLElement, text: string): () => void {
  if (isTextArea(editor)) {
    const set = (value: string): void => {
      editor.value = value;
      announce(editor);
    };
    const before = editor.value;
    set(text);
    return () => set(before);
  }
  const set = (nodes: readonly Node[]): void => {
    editor.replaceChildren(...nodes);
    announce(editor);
  };
  // One block with line breaks: a paragraph for each line would be sent with blank lines between.
  const block = editor.ownerDocument.createElement("div");
  for (const line of text.trimEnd().split("\n")) block.append(line, editor.ownerDocument.createElement("br"));
  const before = [...editor.childNodes];
  set([block]);
  return () => set(before);
}
