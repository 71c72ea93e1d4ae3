/** One reader frame in the page. Nothing of the message comes back from it but a rounded height. */
import browser from "webextension-polyfill";
import type { Source } from "../src/protocol/page.ts";
import type { FrameNotice } from "../src/protocol/reading.ts";
import { restore, setVisible } from "./conceal.ts";
import { createFrame, newSecret, setStyle } from "./embed.ts";
import { OURS } from "./flatten.ts";

export class Frame {
  readonly element: HTMLIFrameElement;
  readonly secret = newSecret();
  readonly source: Source;
  /** The site's element for the whole mail, if an adapter knows it. */
  readonly body?: Element;
  wrappers: readonly HTMLElement[] = [];
  readonly #watcher: ResizeObserver;

  /** `around` is the element that the frame will stand in. */
  constructor(frameId: number, source: Source, body?: Element, around: Element | null | undefined = body) {
    const element = createFrame({ frameId, secret: this.secret }, (port) => {
      port.onmessage = ({ data }: MessageEvent<FrameNotice>) => {
        if ("height" in data) setStyle(element, `height:${data.height}px`);
        else setVisible(this.wrappers, data.showOriginal);
      };
    });
    this.element = element;
    this.source = source;
    this.body = body;
    element.setAttribute(OURS, "frame");
    setStyle(element, "max-width:880px;height:200px");
    // Sites keep mails in the page that are not in view. Those are not opened until they are.
    const open = (): void => {
      element.src ||= browser.runtime.getURL("reader.html");
    };
    this.#watcher = new ResizeObserver(([{ contentRect }]) => contentRect.width > 0 && open());
    // A frame that has its address before it enters the page loads no empty document first.
    if (around?.checkVisibility()) open();
    this.#watcher.observe(element);
  }

  get isIntact(): boolean {
    return (
      this.element.isConnected &&
      !this.element.parentElement?.isContentEditable &&
      this.wrappers.every(({ isConnected }) => isConnected)
    );
  }

  remove(): void {
    this.#watcher.disconnect();
    for (const part of [this.element, ...this.wrappers]) restore(part);
  }
}
