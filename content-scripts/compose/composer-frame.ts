/** One composer frame, in the place of a site's editor. The mail cannot go until the composer has protected it. */
import browser from "webextension-polyfill";
import type { ComposeState, OutgoingPayload } from "../../src/protocol/model/compose.ts";
import { awaits, type Composing, type ComposingEvent, reduce } from "../../src/protocol/model/composing.ts";
import type { ComposerCommand, ComposerEvent, FrameToken } from "../../src/protocol/model/frames.ts";
import { ask } from "../../src/protocol/requests/worker.ts";
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import { isTextArea } from "../dom/editor.ts";
import { createFrame, setStyle } from "../dom/embed.ts";
import type { ComposeWindow, Insertion } from "../webmails/webmail.ts";
import type { GivenFiles } from "./given-files.ts";
import { insertMail } from "./insert-mail.ts";
import { guardSending } from "./send-guard.ts";
import { watchWindow } from "./watch-window.ts";
import type { Target } from "./windows.ts";

/** The heights are fixed, so that they tell the page nothing about the text or about whose keys are known. */
const HEIGHTS = { editing: "clamp(420px,60vh,520px)", ready: "176px" };

export type Stage = keyof typeof HEIGHTS | "closed";

export interface Composer {
  readonly secret: string;
  readonly compose: ComposeWindow;
  state(): ComposeState;
  insert(payload: OutgoingPayload & { attempt: number }): Promise<void>;
  /** Takes back what was inserted, and puts the focus in the text. */
  edit(): void;
  close(): void;
}

/** `onStage` hears at once, and at each change. */
export function mountComposer(
  target: Target,
  given: GivenFiles,
  token: FrameToken,
  onStage: (stage: Stage) => void,
): Composer {
  const [{ compose, transport }, { secret }] = [target, token];
  const box = compose.box();
  const { display } = box.style;
  const life = new AbortController();
  let port: MessagePort | undefined;
  let composing: Composing = { phase: "editing" };
  let insertion: Insertion | undefined;
  let wasTaken: ((isWindowGone: boolean) => boolean) | undefined;
  let posted = "";

  const post = (event: ComposerEvent): void => port?.postMessage(event);
  const state = (): ComposeState => ({
    origin,
    ...compose.headers(),
    ...transport.capacity(),
    files: given.tally(),
    kind: compose.kind(),
    id: compose.draftId(),
    subject: compose.subject()?.value ?? "",
    lacksSubject: !compose.subject(),
    html: !isTextArea(compose.editor()),
  });

  function layOut(): void {
    const stage = insertion ? "ready" : "editing";
    setStyle(frame, `flex:none;height:${HEIGHTS[stage]}`);
    if (insertion) box.style.display = display;
    else setStyle(box, "display:none");
    onStage(stage);
  }

  function dispatch(event: ComposingEvent): void {
    composing = reduce(composing, event);
    const now = { state: state(), composing };
    if (posted !== JSON.stringify(now)) post(now);
    posted = JSON.stringify(now);
  }

  const check = (): void => dispatch({ type: "check", blockedBy: insertion?.blockReason() });

  function edit(): void {
    insertion?.withdraw();
    insertion = undefined;
    layOut();
    dispatch({ type: "edit" });
  }

  function focus(): void {
    frame.focus();
    post("focus");
  }

  function reportSent(isWindowGone: boolean): void {
    if (composing.phase !== "sending" || !wasTaken?.(isWindowGone)) return;
    composing = reduce(composing, { type: "taken" });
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
    if (command.type === "overrule") insertion?.overrule(insertion.blockReason());
    else if ("attempt" in command) dispatch(command);
    else edit();
    if (command.type === "close") {
      close();
      compose.editor().focus();
    } else check();
  }

  const frame = createFrame(token, (newPort) => {
    port = newPort;
    port.onmessage = ({ data }: MessageEvent<ComposerCommand>) => handleCommand(data);
    post({ state: state(), composing });
    focus();
  });
  frame.src = browser.runtime.getURL("composer.html");
  box.before(frame);
  layOut();

  watchWindow(compose, life.signal, () => {
    if (!frame.isConnected) return close();
    check();
    reportSent(false);
  });
  addEventListener("pagehide", () => reportSent(true), { signal: life.signal });
  guardSending(compose, life.signal, () => {
    check();
    dispatch({ type: "send" });
    wasTaken = transport.watchAttempt();
    return composing.phase === "sending";
  });

  return {
    secret,
    compose,
    state,
    close,
    async insert(payload) {
      const { attempt, protection } = payload;
      const isWanted = (): boolean => awaits(composing, attempt) && !life.signal.aborted;
      const made = isWanted() && (await insertMail(target, given, payload, isWanted));
      if (!made) throw new ExtensionError("cancelled");
      insertion = made;
      layOut();
      const inserted = { protection, emptiedQuote: made.emptiedQuote, blockedBy: made.blockReason() };
      dispatch({ type: "insert", attempt, inserted });
    },
    edit() {
      edit();
      focus();
    },
  };
}
