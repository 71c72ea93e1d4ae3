/** One reader frame in the page. Nothing of the message comes back from it but a rounded height. */
import browser from "webextension-polyfill";
import type { FrameContent, FrameNotice } from "../../src/protocol/model/frames.ts";
import { OURS } from "../dom/dom-text.ts";
import { createFrame, newSecret, setStyle } from "../dom/embed.ts";
import { restore, setVisible } from "../dom/hide-range.ts";
import type { PageMail } from "../webmails/webmail.ts";

export class ReaderFrame {
  readonly element: HTMLIFrameElement;
  readonly secret = newSecret();
  readonly source: FrameContent;
  readonly mail?: PageMail;
  wrappers: readonly HTMLElement[] = [];
  /** For a frame whose place the site may use again for another mail. */
  isCurrent = (): boolean => true;
  onPress?(): void;
  readonly #watcher: ResizeObserver;

  /** `around` is the element that the frame will stand in. */
  constructor(frameId: number, source: FrameContent, mail?: PageMail, around: Element | null | undefined = mail?.body) {
    const connect = (port: MessagePort): void => {
      port.onmessage = ({ data }: MessageEvent<FrameNotice>) => {
        if (data === "press") this.onPress?.();
        else if ("height" in data) setStyle(element, `height:${data.height}px`);
        else setVisible(this.wrappers, data.showOriginal);
      };
    };
    const hint = source.kind === "download" ? source.hint : undefined;
    const element = createFrame({ frameId, secret: this.secret }, connect, hint);
    this.element = element;
    this.source = source;
    this.mail = mail;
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
      this.wrappers.every(({ isConnected }) => isConnected) &&
      this.isCurrent()
    );
  }

  remove(): void {
    this.#watcher.disconnect();
    for (const part of [this.element, ...this.wrappers]) restore(part);
  }
}
