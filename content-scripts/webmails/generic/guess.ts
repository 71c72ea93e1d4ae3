/** The compose window around any editor, on a site without a module. */
import { isVisible } from "../../dom/editor.ts";
import type { ComposeWindow } from "../webmail.ts";
import { windowAt } from "./compose.ts";

export const CONTROL = "button,a,input:is([type=submit],[type=button],[type=image]),[role=button]";

const SEND = /(?<!\p{L})(send|(ab)?senden|envoyer|enviar|invia|verzenden|wyślij|skicka|отправить|送信|发送)(?!\p{L})/iu;

/** An id or a class may say it where the label is in another language. A link in the text is no button. */
function saysSend(control: Element | null): boolean {
  if (!control || (control as HTMLElement).isContentEditable) return false;
  const names = ["id", "name", "class", "title", "value", "aria-label"].map((name) => control.getAttribute(name));
  return SEND.test([...names, control.textContent].join(" ").replace(/([a-z])([A-Z])/g, "$1 $2"));
}

export const sendControlsIn = (root: Element): Element[] =>
  [...root.querySelectorAll(CONTROL)].filter((control) => saysSend(control) && isVisible(control));

export const FILE_INPUT = "input[type=file]:not([accept*=image])";

/** A site may upload from a form of its own. That counts if it is the page's only one, and no other mail comes between. */
function withFileInput(root: Element): Element {
  const [input, another] = root.ownerDocument.querySelectorAll(FILE_INPUT);
  let wider = root;
  while (input && !another && !wider.contains(input) && wider.parentElement) wider = wider.parentElement;
  return sendControlsIn(wider).length === sendControlsIn(root).length ? wider : root;
}

/** It is the editor's form, which may name its recipients in the usual way, and reaches as far as the nearest Send. */
export function windowAround(editor: HTMLElement): ComposeWindow {
  const box = (editor.tagName === "BODY" && (editor.ownerDocument.defaultView?.frameElement as HTMLElement)) || editor;
  const form = box.closest("form");
  const submits = !!form?.querySelector("[type=submit]");
  let reach: Element | null = form ?? box;
  while (reach && !submits && sendControlsIn(reach).length === 0) reach = reach.parentElement;
  const root = reach ?? form ?? box;
  const known = windowAt(root, () => editor, { send: "[type=submit]" });
  const anyControl = windowAt(root, () => editor, { send: CONTROL });
  return {
    ...known,
    root: withFileInput(root),
    box: () => box,
    subject: () => root.querySelector("input:is([name=subject i],[name=_subject i])"),
    isSend: (event) =>
      known.isSend(event) ||
      (event.type === "submit"
        ? event.target === form
        : anyControl.isSend(event) && saysSend((event.target as Element).closest(CONTROL))),
  };
}
