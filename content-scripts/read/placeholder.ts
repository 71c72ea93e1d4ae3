/** What stands in the page for a mail that is not open yet. It is the same for every mail. */
import { t } from "../../src/i18n/i18n.ts";

const STYLE = `
  button, p { all: unset; box-sizing: border-box; padding: 16px; border: 1px solid #8888; border-radius: 10px;
    font: 14px/1.45 system-ui, sans-serif; text-align: center }
  button { display: block; width: 100%; height: 100%; cursor: pointer }
  p { display: none }
  @media print { button { display: none } p { display: block } }`;

const create = (name: string, textContent: string): HTMLElement =>
  Object.assign(document.createElement(name), { textContent });

/** `onReach` hears that the user has come to it without scrolling: by the keyboard, or with a screen reader. */
export function dressPlaceholder(placeholder: HTMLElement, onReach: () => void): void {
  const button = create("button", t("Open this message with Sealwax"));
  button.onfocus = button.onclick = onReach;
  const inPrint = create("p", t("Sealwax is still opening this message. Print again to include it."));
  const sheet = create("style", STYLE);
  placeholder.attachShadow({ mode: "open" }).append(sheet, button, inPrint);
}

/** A frame is blank while it loads, so its placeholder stays beside it, in print alone. */
export function keepForPrint(placeholder: HTMLElement, frame: HTMLElement): void {
  placeholder.shadowRoot?.querySelector("button")?.remove();
  for (const name of placeholder.getAttributeNames()) placeholder.removeAttribute(name);
  frame.before(placeholder);
}
