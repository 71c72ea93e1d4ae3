/** One composer frame, in the place of a site's editor. The mail cannot go until the composer has sealed it. */
import browser from "webextension-polyfill";
import type { ComposeNews, ComposeState, ComposeWish, Insertion } from "../../src/protocol/compose.ts";
import { ask } from "../../src/protocol/requests.ts";
import { isTextArea } from "../editor.ts";
import { createFrame, newSecret, setStyle } from "../embed.ts";
import { guardSending } from "./guard.ts";
import { type Inserted, insert } from "./insertion.ts";
import type { ComposeWindow } from "./windows.ts";

/** The heights are fixed, so that they tell the page nothing about the text or about whose keys are known. */
const HEIGHTS = { writing: "clamp(380px,58vh,500px)", sealed: "160px" };

export class Composer {
  readonly secret = newSecret();
  readonly compose: ComposeWindow;
  readonly #element: HTMLIFrameElement;
  readonly #life = new AbortController();
  readonly #update: () => void;
  #port?: MessagePort;
  #inserted?: Inserted;
  #wasLetGo = false;

  constructor(compose: ComposeWindow, frameId: number, onClose: () => void) {
    const { editor, box } = compose.read();
    const covered = box ?? editor;
    const { display } = covered.style;
    const { signal } = this.#life;
    let told = "";
    const update = (): void => {
      const state = this.state;
      const text = JSON.stringify(state);
      if (text === told) return;
      told = text;
      this.#tell(state);
      setStyle(this.#element, `flex:none;height:${state.sealed ? HEIGHTS.sealed : HEIGHTS.writing}`);
      if (state.sealed) covered.style.display = display;
      else setStyle(covered, "display:none");
    };
    this.#update = update;
    this.compose = compose;
    this.#element = createFrame({ frameId, secret: this.secret }, (port) => {
      this.#port = port;
      port.onmessage = ({ data }: MessageEvent<ComposeWish>) => this.#grant(data);
      this.#tell(this.state);
      this.focus();
    });
    this.#element.src = browser.runtime.getURL("composer.html");
    covered.before(this.#element);
    update();

    // Sites change their fields from scripts, which sets off no event.
    const timer = setInterval(() => (this.#element.isConnected ? update() : this.close()), 250);
    guardSending(compose, signal, () => {
      update();
      this.#wasLetGo = !this.state.objection;
      if (!this.#wasLetGo) this.#tell("held");
      return this.#wasLetGo;
    });
    addEventListener("pagehide", () => this.#reportSent(), { signal });
    signal.addEventListener("abort", () => {
      clearInterval(timer);
      this.#element.remove();
      covered.style.display = display;
      onClose();
    });
  }

  get state(): ComposeState {
    const {
      editor,
      from,
      to,
      cc,
      bcc,
      id,
      subject,
      addMime,
      fileInput,
      mostBytes,
      siteFiles = 0,
    } = this.compose.read();
    const inserted = this.#inserted;
    return {
      origin,
      from,
      to,
      cc,
      bcc,
      id,
      subject: subject?.value ?? "",
      html: !isTextArea(editor),
      mime: !!addMime,
      mostBytes: addMime || fileInput ? mostBytes : undefined,
      siteFiles,
      sealed: inserted?.sealed,
      objection: inserted ? inserted.objection() : "unsealed",
      emptiedQuote: inserted?.emptiedQuote,
    };
  }

  #tell(news: ComposeNews): void {
    this.#port?.postMessage(news);
  }

  #grant(wish: ComposeWish): void {
    if (wish === "accept") this.#inserted?.accept();
    else this.#withdraw();
    if (wish === "close") {
      this.close();
      this.compose.read().editor.focus();
    } else this.#update();
  }

  #withdraw(): void {
    this.#inserted?.withdraw();
    this.#inserted = undefined;
    this.#wasLetGo = false;
  }

  /** Only a compose window that goes away after an attempt to send shows that the site has taken the mail. */
  #reportSent(): void {
    if (this.#wasLetGo) ask("page.sent", { secret: this.secret }).catch(() => {});
  }

  focus(): void {
    this.#element.focus();
    this.#tell("focus");
  }

  async insert(insertion: Insertion): Promise<void> {
    this.#withdraw();
    this.#inserted = await insert(this.compose, insertion);
    this.#update();
  }

  close(): void {
    this.#life.abort();
    this.#reportSent();
  }
}
