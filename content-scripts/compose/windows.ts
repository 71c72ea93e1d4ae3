/** Finds the compose window that the popup and the keyboard shortcut act on. */
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { editorOf, isVisible } from "../dom/editor.ts";
import { windowAround } from "../webmails/generic/guess.ts";
import type { ComposeWindow, Transport, Transports, Webmail } from "../webmails/webmail.ts";

/** A compose window, with the transport of the module that found it. */
export interface Target {
  readonly compose: ComposeWindow;
  readonly transport: Transport;
}

export const targetOf = (transport: Transports["generic"], compose: ComposeWindow): Target => ({
  compose,
  transport: transport(compose),
});

function allEditors(root: Document): HTMLElement[] {
  return [...root.querySelectorAll("textarea,[contenteditable],iframe,body")].flatMap((element) => {
    const inner = (element as HTMLIFrameElement).contentDocument;
    return inner ? allEditors(inner) : editorOf(element) === element && isVisible(element) ? [element] : [];
  });
}

export function currentTarget(webmail: Webmail, transports: Transports, lastEditor: HTMLElement | undefined): Target {
  const open = webmail.compose.find().filter(({ root }) => isVisible(root));
  const around = (element: Element | null = null): ComposeWindow | undefined =>
    open.find(({ root }) => root.contains(element));
  const known = around(document.activeElement) ?? around(lastEditor) ?? (open.length === 1 && open[0]);
  if (known) return targetOf(transports[webmail.name], known);
  const editors = isVisible(lastEditor) ? [lastEditor] : [...new Set(allEditors(document))];
  if (editors.length !== 1) throw new ExtensionError("no-draft");
  return targetOf(transports.generic, windowAround(editors[0]));
}
