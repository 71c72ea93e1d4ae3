/** The button "Write privately", in a shadow root that keeps the site's styles off it. */
import { t } from "../../src/i18n/i18n.ts";
import { setStyle } from "../dom/embed.ts";

const STYLE = `button{margin-right:10px;padding:5px 12px;border:0;border-radius:8px;background:#a32a25;color:#fff;font:600 13px/18px system-ui,sans-serif;cursor:pointer}
button:focus-visible{outline:2px solid #a32a25;outline-offset:2px}`;

/** `hasDraft` adds the words that a draft is waiting behind the button. */
export function createButton(hasDraft: boolean, onClick: () => void): HTMLElement {
  const [host, style, button, note] = ["div", "style", "button", "span"].map((name) => document.createElement(name));
  if (hasDraft) note.textContent = t("Your private draft is saved.");
  style.textContent = STYLE;
  button.textContent = t("Write privately");
  button.addEventListener("click", ({ isTrusted }) => {
    if (!isTrusted) return;
    note.remove();
    onClick();
  });
  setStyle(host, "flex:none;margin:8px 0;font-size:13px");
  host.attachShadow({ mode: "open" }).append(style, button, note);
  return host;
}
