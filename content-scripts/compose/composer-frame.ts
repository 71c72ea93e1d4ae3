/** One composer frame, in the place of a site's editor. The mail cannot go until the composer has protected it. */
import browser from "webextension-polyfill";
import type {
  ComposerCommand,
  ComposerEvent,
  ComposeState,
  OutgoingPayload,
} from "../../src/protocol/model/compose.ts";
import type { FrameToken } from "../../src/protocol/model/frames.ts";
import { ask } from "../../src/protocol/requests/worker.ts";
import { isTextArea } from "../dom/editor.ts";
import { createFrame, setStyle } from "../dom/embed.ts";
import type { ComposeWindow, Insertion } from "../webmails/webmail.ts";
import { guardSending } from "./send-guard.ts";
import { watchWindow } from "./watch-window.ts";
import type { Target } from "./windows.ts";

/** The heights are fixed, so that they tell the page nothing about the text or about whose keys are known. */
const HEIGHTS = { editing: "clamp(420px,60vh,520px)", ready: "176px" };

export interface Composer {
  readonly secret: string;
  readonly compose: ComposeWindow;
  state(): ComposeState;
  insert(payload: OutgoingPayload): Promise<void>;
  /** Takes back what was inserted, and puts the focus in the text. */
  edit(): void;
  close(): void;
}

/** `onStage` hears at once, and at each change. */
export function mountComposer(
  { compose, transport }: Target,
  token: FrameToken,
  onStage: (stage: keyof typeof HEIGHTS | "closed") => void,
): Composer {
  const { secret } = token;
  const box = compose.box();
  const { display } = box.style;
  const life = new AbortController();
  let port: MessagePort | undefined;
  let insertion: Insertion | undefined;
  let wasSent: ((isWindowGone: boolean) => boolean) | undefined;
  let posted = "";

  const post = (event: ComposerEvent): void => port?.postMessage(event);
  const state = (): ComposeState => ({
    origin,
    ...compose.headers(),
    ...transport.capacity(),
    id: compose.draftId(),
    subject: compose.subject()?.value ?? "",
    html: !isTextArea(compose.editor()),
    sealed: insertion?.sealed,
    objection: insertion ? insertion.blockReason() : "unsealed",
    emptiedQuote: insertion?.emptiedQuote,
  });

  function update(): void {
    const now = state();
    if (posted === JSON.stringify(now)) return;
    posted = JSON.stringify(now);
    post(now);
    const stage = insertion ? "ready" : "editing";
    setStyle(frame, `flex:none;height:${HEIGHTS[stage]}`);
    if (insertion) box.style.display = display;
    else setStyle(box, "display:none");
    onStage(stage);
  }

  function withdraw(): void {
    insertion?.withdraw();
    insertion = wasSent = undefined;
  }

  function focus(): void {
    frame.focus();
    post("focus");
  }

  function reportSent(isWindowGone: boolean): void {
    if (!wasSent?.(isWindowGone)) return;
    wasSent = undefined;
    ask("content.sent", { secret }).catch(() => {});
  }

  function close(): void {
    life.abort();
    frame.remove();
    insertion?.release();
    box.style.display = display;
    onStage("closed");
    reportSent(true);
  }

  function handleCommand(command: ComposerCommand): void {
    if (command === "accept") insertion?.overrule(insertion.blockReason());
    else withdraw();
    if (command === "close") {
      close();
      compose.editor().focus();
    } else update();
  }

  const frame = createFrame(token, (newPort) => {
    port = newPort;
    port.onmessage = ({ data }: MessageEvent<ComposerCommand>) => handleCommand(data);
    post(state());
    focus();
  });
  frame.src = browser.runtime.getURL("composer.html");
  box.before(frame);
  update();

  watchWindow(compose, life.signal, () => {
    if (!frame.isConnected) return close();
    update();
    reportSent(false);
  });
  addEventListener("pagehide", () => reportSent(true), { signal: life.signal });
  guardSending(compose, life.signal, () => {
    update();
    wasSent = state().objection ? undefined : transport.watchAttempt();
    if (!wasSent) post("held");
    return !!wasSent;
  });

  return {
    secret,
    compose,
    state,
    close,
    async insert(payload) {
      withdraw();
      insertion = await transport.putMail(payload);
      update();
    },
    edit() {
      handleCommand("withdraw");
      focus();
    },
  };
}
