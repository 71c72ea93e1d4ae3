/** One composer frame, in the place of a site's editor. The mail cannot go until the composer has protected it. */
import browser from "webextension-polyfill";
import type { ComposeState, OutgoingPayload } from "../../src/protocol/model/compose.ts";
import {
  awaits,
  type Composing,
  type ComposingEvent,
  holdsMail,
  isDue,
  reduce,
} from "../../src/protocol/model/composing.ts";
import type { ComposerCommand, ComposerEvent, FrameToken } from "../../src/protocol/model/frames.ts";
import { ask } from "../../src/protocol/requests/worker.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { isTextArea, readEditor } from "../dom/editor.ts";
import { createFrame, setStyle } from "../dom/embed.ts";
import { press } from "../dom/press.ts";
import type { ComposeWindow, Insertion } from "../webmails/webmail.ts";
import type { GivenFiles } from "./given-files.ts";
import { insertMail } from "./insert-mail.ts";
import { onlyTo } from "./invitees.ts";
import type { Opening } from "./private-by-default.ts";
import { guardSending } from "./send-guard.ts";
import { watchWindow } from "./watch-window.ts";
import type { Target } from "./windows.ts";

/** The heights are fixed, so that they tell the page nothing about the text or about whose keys are known. */
const HEIGHTS = {
  // On a phone the buttons take more rows: 560 pixels at a width of 360.
  editing: "clamp(max(420px,1280px - 200vw),75vh,520px)",
  ready: "216px",
};

/** After this long, the composer says that the site has not sent the mail. A site that is only slow still counts. */
const STALL_MS = 5000;

export type Stage = keyof typeof HEIGHTS | "closed";

export interface Composer {
  readonly secret: string;
  readonly compose: ComposeWindow;
  state(): ComposeState;
  insert(payload: OutgoingPayload & { attempt: number }): Promise<void>;
  /** Takes back what was inserted, and puts the focus in the text. */
  edit(): void;
  /** Looks at the window again, and tells the frame what has changed. */
  check(): void;
  /** The site is about to send. Tells whether the mail may go. */
  send(): boolean;
  close(): void;
}

/** `onStage` hears at once, and at each change. */
export function mountComposer(
  target: Target,
  given: GivenFiles,
  token: FrameToken,
  { aside, sendEvent }: Opening,
  onStage: (stage: Stage) => void,
): Composer {
  const [{ compose, transport }, { secret }] = [target, token];
  const box = compose.box();
  const { display } = box.style;
  const life = new AbortController();
  const offer = sendEvent && readEditor(compose.editor());
  // The user may have chosen one of several ways to send.
  const sendButton = (): Element | undefined =>
    sendEvent?.type === "click" ? (sendEvent.target as Element) : transport.sendButton();
  let wantsFocus = !aside;
  let port: MessagePort | undefined;
  let composing: Composing = { phase: "editing" };
  let insertion: Insertion | undefined;
  let wasTaken: ((isWindowGone: boolean) => boolean) | undefined;
  let invitees: readonly string[] | undefined;
  let ownSubject = "";
  let stallTimer: ReturnType<typeof setTimeout> | undefined;
  let posted = "";

  const post = (event: ComposerEvent): void => port?.postMessage(event);
  const subject = (): string => compose.subject()?.value ?? "";
  const state = (): ComposeState => ({
    origin,
    ...compose.headers(),
    ...transport.capacity(),
    files: given.tally(),
    kind: compose.kind(),
    id: compose.draftId(),
    subject: insertion ? ownSubject : subject(),
    lacksSubject: !compose.subject(),
    html: !isTextArea(compose.editor()),
  });

  function layOut(): void {
    const stage = "protection" in composing ? "ready" : "editing";
    setStyle(frame, `flex:none;height:${HEIGHTS[stage]}`);
    if (stage === "ready") box.style.display = display;
    else setStyle(box, "display:none");
    onStage(stage);
  }

  function dispatch(event: ComposingEvent): void {
    const wasInPage = "protection" in composing;
    composing = reduce(composing, event);
    if (!holdsMail(composing)) {
      insertion?.withdraw();
      insertion = undefined;
    }
    if (wasInPage !== "protection" in composing) layOut();
    const now = { state: state(), composing, offer };
    if (posted !== JSON.stringify(now)) post(now);
    posted = JSON.stringify(now);
  }

  const check = (): void => dispatch({ type: "check", blockedBy: insertion?.blockReason() });
  const edit = (): void => dispatch({ type: "edit" });

  function send(): boolean {
    check();
    dispatch({ type: "send" });
    wasTaken = transport.watchAttempt();
    return composing.phase === "sending";
  }

  /** The press passes the guard like any other. */
  function sendIfDue(): void {
    if (!isDue(composing)) return;
    dispatch({ type: "press" });
    const button = sendButton();
    clearTimeout(stallTimer);
    stallTimer = setTimeout(() => dispatch({ type: "stall" }), button ? STALL_MS : 0);
    if (button) press(button);
  }

  function focus(): void {
    wantsFocus = true;
    frame.focus();
    frame.scrollIntoView({ block: "nearest" });
    post("focus");
  }

  function reportSent(isWindowGone: boolean): void {
    if (composing.phase !== "sending" || !wasTaken?.(isWindowGone)) return;
    composing = reduce(composing, { type: "taken" });
    ask("content.sent", { secret }).catch(() => {});
  }

  function close(): void {
    life.abort();
    clearTimeout(stallTimer);
    if (composing.phase === "protecting") dispatch({ type: "fail", attempt: composing.attempt });
    frame.remove();
    insertion?.release();
    box.style.display = display;
    onStage("closed");
    reportSent(true);
  }

  function handleCommand(command: ComposerCommand): void {
    if (command.type === "answer") return void transport.onAnswer?.(command);
    if (command.type === "protect") invitees = command.invitees;
    if (command.type === "overrule") insertion?.overrule(insertion.blockReason());
    else if ("attempt" in command) dispatch(command);
    else edit();
    if (command.type === "close" || command.type === "decline") {
      close();
      compose.editor().focus();
      const button = command.type === "decline" && sendButton();
      if (button) press(button);
    } else {
      check();
      sendIfDue();
    }
  }

  const frame = createFrame(token, (newPort) => {
    port = newPort;
    port.onmessage = ({ data }: MessageEvent<ComposerCommand>) => handleCommand(data);
    post({ state: state(), composing, offer });
    if (wantsFocus) focus();
  });
  frame.src = browser.runtime.getURL("composer.html");
  box.before(frame);
  layOut();

  watchWindow(compose, life.signal, () => {
    if (!frame.isConnected) return close();
    check();
    sendIfDue();
    reportSent(false);
  });
  // A composer that is still loading must not take the focus from someone who has gone on to the recipients.
  function yieldFocus({ isTrusted, target }: Event): void {
    if (!isTrusted || !wantsFocus || target === document.body) return;
    wantsFocus = false;
    post("unfocus");
  }
  for (const type of ["keydown", "pointerdown"])
    compose.root.addEventListener(type, yieldFocus, { capture: true, signal: life.signal });
  addEventListener("pagehide", () => reportSent(true), { signal: life.signal });
  guardSending(compose, life.signal, send);

  return {
    secret,
    compose,
    state,
    close,
    send,
    check: () => void (life.signal.aborted || (frame.isConnected ? check() : close())),
    async insert(payload) {
      const { attempt, protection } = payload;
      const isWanted = (): boolean => awaits(composing, attempt) && !life.signal.aborted;
      const subjectBefore = subject();
      const made = isWanted() && (await insertMail(target, given, payload, isWanted));
      if (!made) throw new ExtensionError("cancelled");
      insertion = invitees ? onlyTo(invitees, target, made) : made;
      ownSubject = subjectBefore;
      const inserted = { protection, emptiedQuote: made.emptiedQuote, blockedBy: insertion.blockReason() };
      dispatch({ type: "insert", attempt, inserted });
    },
    edit() {
      edit();
      focus();
    },
  };
}
