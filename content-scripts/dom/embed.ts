/** Puts a page of Sealwax into a frame, and hands it the token with which the worker will serve it. */
import browser from "webextension-polyfill";
import type { DownloadHint, FrameInit, FrameToken } from "../../src/protocol/model/frames.ts";

/** Sets styles that none of the site's rules can override. */
export function setStyle({ style }: HTMLElement, rules: string): void {
  style.cssText += rules.replace(/;|$/g, " !important;");
}

/** Judged by the text's colour, which every element inherits, whereas a background may be anywhere above it. */
function isDark(element: Element): boolean {
  const [red, green, blue] = (getComputedStyle(element).color.match(/[\d.]+/g) ?? []).map(Number);
  return 0.3 * red + 0.6 * green + 0.1 * blue > 140;
}

/** `crypto.randomUUID` is missing on plain HTTP. */
export const newSecret = (): string => crypto.getRandomValues(new Uint32Array(4)).join("-");

/** `connect` gets a port to the frame each time that it loads. */
export function createFrame(
  token: FrameToken,
  connect: (port: MessagePort) => void,
  hint?: DownloadHint,
): HTMLIFrameElement {
  const element = document.createElement("iframe");
  element.title = "Sealwax";
  setStyle(element, "display:block;width:100%;margin:8px 0;padding:0;border:0;color-scheme:normal;background:none");
  element.addEventListener("load", () => {
    if (!element.src) return;
    const { port1, port2 } = new MessageChannel();
    connect(port1);
    const init: FrameInit = { token, dark: isDark(element), hint };
    // Only a page of the extension can receive it, wherever the site may have sent the frame.
    element.contentWindow?.postMessage(init, browser.runtime.getURL("").slice(0, -1), [port2]);
  });
  return element;
}
