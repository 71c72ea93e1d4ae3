/** One composer frame, in the place of a site's editor. The mail cannot go until the composer has sealed it. */
import browser from "webextension-polyfill";
import type {
  ComposerCommand,
  ComposerEvent,
  ComposeState,
  OutgoingPayload,
} from "../../src/protocol/model/compose.ts";
import { ask } from "../../src/protocol/requests/worker.ts";
import { isTextArea } from "../dom/editor.ts";
import { createFrame, setStyle } from "../dom/embed.ts";
import { type Inserted, insert, type WindowRecord } from "./insertion.ts";
import { guardSending } from "./send-guard.ts";
import type { ComposeWindow } from "./windows.ts";

/** The heights are fixed, so that they tell the page nothing about the text or about whose keys are known. */
const HEIGHTS = { writing: "clamp(420px,60vh,520px)", sealed: "176px" };

export interface Composer {
  readonly secret: string;
  readonly compose: ComposeWindow;
  state(): ComposeState;
  insert(insertion: OutgoingPayload): Promise<void>;
  /** Takes back what was inserted, and puts the focus in the text. */
  edit(): void;
  close(): void;
}

function stateOf({ read }: ComposeWindow, inserted?: Inserted): ComposeState {
  const { editor, from, to, cc, bcc, id, subject, addMime, fileInput, maxBytes, siteFiles = 0 } = read();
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
    maxBytes: addMime || fileInput ? maxBytes : undefined,
    siteFiles,
    sealed: inserted?.sealed,
    objection: inserted ? inserted.objection() : "unsealed",
    emptiedQuote: inserted?.emptiedQuote,
  };
}

/** `onStage` hears at once, and whenever the composer is sealed, opened again or closed. */
export function mountComposer(
  compose: ComposeWindow,
  memory: WindowRecord,
  frameId: number,
  onStage: (stage: keyof typeof HEIGHTS | "closed") => void,
): Composer {
  const { secret } = memory;
  const { editor, box } = compose.read();
  const covered = box ?? editor;
  const { display } = covered.style;
  const life = new AbortController();
  let port: MessagePort | undefined;
  let inserted: Inserted | undefined;
  let wasLetGo = false;
  let earlier: Element | null | undefined;
  let told = "";

  const state = (): ComposeState => stateOf(compose, inserted);
  const post = (news: ComposerEvent): void => port?.postMessage(news);

  function update(): void {
    const now = state();
    if (told === JSON.stringify(now)) return;
    told = JSON.stringify(now);
    post(now);
    const stage = inserted ? "sealed" : "writing";
    setStyle(frame, `flex:none;height:${HEIGHTS[stage]}`);
    if (inserted) covered.style.display = display;
    else setStyle(covered, "display:none");
    onStage(stage);
  }

  function withdraw(): void {
    inserted?.withdraw();
    [inserted, wasLetGo] = [undefined, false];
  }

  function focus(): void {
    frame.focus();
    post("focus");
  }

  /** After an attempt to send, a new notice of success shows that the site has taken the mail, or else the window's going. */
  function reportSent(isGone: boolean): void {
    const { success } = compose.read();
    if (!wasLetGo || !(success === undefined ? isGone : success && success !== earlier)) return;
    wasLetGo = false;
    ask("content.sent", { secret }).catch(() => {});
  }

  function close(): void {
    life.abort();
    clearInterval(timer);
    frame.remove();
    // With no composer to watch over it, the site would send it in the place of whatever is typed next.
    inserted?.payload?.remove();
    covered.style.display = display;
    onStage("closed");
    reportSent(true);
  }

  function handleCommand(wish: ComposerCommand): void {
    if (wish === "accept") inserted?.accept();
    else withdraw();
    if (wish === "close") {
      close();
      compose.read().editor.focus();
    } else update();
  }

  const frame = createFrame({ frameId, secret }, (line) => {
    port = line;
    port.onmessage = ({ data }: MessageEvent<ComposerCommand>) => handleCommand(data);
    post(state());
    focus();
  });
  frame.src = browser.runtime.getURL("composer.html");
  covered.before(frame);
  update();

  // Sites change their fields from scripts, which sets off no event.
  const timer = setInterval(() => {
    if (!frame.isConnected) return close();
    update();
    reportSent(false);
  }, 250);
  addEventListener("pagehide", () => reportSent(true), { signal: life.signal });
  guardSending(compose, life.signal, () => {
    update();
    [wasLetGo, earlier] = [!state().objection, compose.read().success];
    if (!wasLetGo) post("held");
    return wasLetGo;
  });

  return {
    secret,
    compose,
    state,
    close,
    async insert(insertion) {
      withdraw();
      inserted = await insert(compose, memory, insertion);
      update();
    },
    edit() {
      handleCommand("withdraw");
      focus();
    },
  };
}
