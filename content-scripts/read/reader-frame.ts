/** One reader frame in the page. Nothing of the message comes back from it but a rounded height. */
import browser from "webextension-polyfill";
import type { FrameContent, FrameNotice } from "../../src/protocol/model/frames.ts";
import { OURS } from "../dom/dom-text.ts";
import { createFrame, newSecret, setStyle } from "../dom/embed.ts";
import { restore, setVisible } from "../dom/hide-range.ts";
import type { PageMail } from "../webmails/webmail.ts";

function asReader(element: HTMLElement): HTMLElement {
  element.setAttribute(OURS, "frame");
  setStyle(element, "display:block;max-width:880px;height:200px");
  return element;
}

export class ReaderFrame {
  /** A placeholder until it is opened, since even an empty frame costs the page a document. */
  element = asReader(document.createElement("span"));
  readonly secret = newSecret();
  readonly source: FrameContent;
  readonly mail?: PageMail;
  wrappers: readonly HTMLElement[] = [];
  /** For a frame whose place the site may use again for another mail. */
  isCurrent = (): boolean => true;
  onPress?(): void;
  /** Hears each notice, of which the first says that the frame shows its mail, or why it cannot. */
  onNotice?(): void;
  readonly #frameId: number;

  constructor(frameId: number, source: FrameContent, mail?: PageMail) {
    this.#frameId = frameId;
    this.source = source;
    this.mail = mail;
  }

  open(): void {
    const { source, secret } = this;
    const connect = (port: MessagePort): void => {
      port.onmessage = ({ data }: MessageEvent<FrameNotice>) => {
        if (data === "press") this.onPress?.();
        else if ("height" in data) setStyle(frame, `height:${data.height}px`);
        else setVisible(this.wrappers, data.showOriginal);
        this.onNotice?.();
      };
    };
    const hint = source.kind === "download" ? source.hint : undefined;
    const frame = createFrame({ frameId: this.#frameId, secret }, connect, hint);
    // A frame that has its address before it enters the page loads no empty document first.
    frame.src = browser.runtime.getURL("reader.html");
    this.element.replaceWith(asReader(frame));
    this.element = frame;
  }

  get isIntact(): boolean {
    return (
      [this.element, ...this.wrappers].every(({ isConnected }) => isConnected) &&
      !this.element.parentElement?.isContentEditable &&
      this.isCurrent()
    );
  }

  remove(): void {
    for (const part of [this.element, ...this.wrappers]) restore(part);
  }
}
