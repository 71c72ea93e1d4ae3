/** One reader frame in the page. Nothing of the message comes back from it but a rounded height. */
import browser from "webextension-polyfill";
import type { Source } from "../src/protocol/page.ts";
import type { FrameNotice, Greeting } from "../src/protocol/reading.ts";
import { restore, setVisible } from "./conceal.ts";
import { OURS } from "./flatten.ts";

const STYLE =
  "display:block;width:100%;max-width:880px;height:200px;margin:8px 0;padding:0;border:0;color-scheme:normal;background:none";

/** Judged by the text's colour, which every element inherits, whereas a background may be anywhere above it. */
function isDark(element: Element): boolean {
  const [red, green, blue] = (getComputedStyle(element).color.match(/[\d.]+/g) ?? []).map(Number);
  return 0.3 * red + 0.6 * green + 0.1 * blue > 140;
}

export class Frame {
  readonly element = document.createElement("iframe");
  /** `crypto.randomUUID` is missing on plain HTTP. */
  readonly secret = crypto.getRandomValues(new Uint32Array(4)).join("-");
  readonly source: Source;
  /** The site's element for the whole mail, if an adapter knows it. */
  readonly body?: Element;
  wrappers: readonly HTMLElement[] = [];
  readonly #life = new AbortController();

  constructor(frameId: number, source: Source, body?: Element) {
    const { element } = this;
    const { signal } = this.#life;
    this.source = source;
    this.body = body;
    element.setAttribute(OURS, "frame");
    element.title = "Sealwax";
    element.style.cssText = STYLE.replace(/;|$/g, " !important;");
    element.addEventListener("load", () => element.src && this.#greet(frameId), { signal });
    // Sites keep mails in the page that are not in view. Those are not opened until they are.
    const watcher = new ResizeObserver(([{ contentRect }]) => {
      if (contentRect.width > 0 && !element.src) element.src = browser.runtime.getURL("reader.html");
    });
    watcher.observe(element);
    signal.addEventListener("abort", () => watcher.disconnect());
  }

  /** Only a page of the extension can receive the greeting, wherever the site may have sent the frame. */
  #greet(frameId: number): void {
    const { element } = this;
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }: MessageEvent<FrameNotice>) => {
      if ("height" in data) element.style.setProperty("height", `${data.height}px`, "important");
      else setVisible(this.wrappers, data.showOriginal);
    };
    const greeting: Greeting = { ticket: { frameId, secret: this.secret }, dark: isDark(element) };
    element.contentWindow?.postMessage(greeting, browser.runtime.getURL("").slice(0, -1), [port2]);
  }

  get isIntact(): boolean {
    return (
      this.element.isConnected &&
      !this.element.parentElement?.isContentEditable &&
      this.wrappers.every(({ isConnected }) => isConnected)
    );
  }

  remove(): void {
    this.#life.abort();
    for (const part of [this.element, ...this.wrappers]) restore(part);
  }
}
