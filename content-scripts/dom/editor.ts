/** Reading and replacing the text of a `textarea` or an HTML editor. Either may be in another frame of this origin. */
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { flatten } from "./dom-text.ts";

export type Undo = () => void;

export const isTextArea = (element: Element): element is HTMLTextAreaElement => element.tagName === "TEXTAREA";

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

/** Enough to look for words: an HTML editor's lines run together. */
export const textOf = (editor: HTMLElement): string => (editor as HTMLTextAreaElement).value ?? editor.textContent;

export function readEditor(editor: HTMLElement): { text: string; html: boolean; formatted: boolean } {
  if (isTextArea(editor)) return { text: editor.value, html: false, formatted: false };
  const formatted = !!editor.querySelector("img,a[href],table,ul,ol,b,i,u,strong,em");
  return { text: flatten(editor, { inEditor: true }).text.replace(/\n$/, ""), html: true, formatted };
}

export function announce(field: HTMLElement): void {
  for (const type of ["input", "change"]) field.dispatchEvent(new Event(type, { bubbles: true }));
}

export function writeField(field: HTMLInputElement | HTMLTextAreaElement, text: string): Undo {
  const set = (value: string): void => {
    field.value = value;
    announce(field);
  };
  const before = field.value;
  set(text);
  return () => set(before);
}

function writeEditor(editor: HTMLElement, text: string): Undo {
  if (isTextArea(editor)) return writeField(editor, text);
  const set = (nodes: readonly Node[]): void => {
    editor.replaceChildren(...nodes);
    announce(editor);
  };
  // One block with line breaks: a paragraph for each line would be sent with blank lines between.
  const block = editor.ownerDocument.createElement("div");
  // Beside attachments, Thunderbird opens a message only if the HTML's text has line ends of its own.
  const end = text.startsWith("-----BEGIN PGP M") && getComputedStyle(editor).whiteSpace === "normal" ? "\n" : "";
  for (const line of text.trimEnd().split("\n")) block.append(line + end, editor.ownerDocument.createElement("br"));
  const before = [...editor.childNodes];
  set([block]);
  return () => set(before);
}

/** Whether the editor holds this text and nothing else. */
export function holdsOnly(editor: HTMLElement, text: string): boolean {
  return readEditor(editor).text.trimEnd() === text.trimEnd() && !editor.querySelector("img");
}

/** Replaces all that the editor holds and reads it back. */
export function replaceText(editor: HTMLElement, text: string): Undo {
  const restore = writeEditor(editor, text);
  if (holdsOnly(editor, text)) return restore;
  restore();
  throw new ExtensionError("not-inserted");
}
