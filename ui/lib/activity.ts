/** The lock's deadline, which counts from the user's last click or key press in Sealwax's own UI. */
import type { FrameToken } from "../../src/protocol/model/frames.ts";
import { ask } from "../../src/protocol/requests/worker.ts";

/** While the user types, the worker hears of it this often. */
const REPORT_INTERVAL = 2000;

let token: FrameToken | undefined;
let wasClicked = false;
let state: "idle" | "reported" | "due" = "idle";

function report(): void {
  state = "reported";
  ask("lock.noteActivity", { token }).catch(() => {});
  setTimeout(() => {
    if (state === "due") report();
    else state = "idle";
  }, REPORT_INTERVAL);
}

/** Only the browser makes a trusted event. Focus, scrolling and the like do not count, since a page can cause them. */
function onInput({ isTrusted, type, target }: Event): void {
  if (!isTrusted) return;
  wasClicked ||= type !== "keydown";
  // A page can give a frame the focus, and with it keys that were meant for the page. It cannot focus a control there.
  if (token && !wasClicked && target === document.body) return;
  if (state === "idle") report();
  else state = "due";
}

/** Also for a document inside this one, whose events do not bubble out. A screen reader sends a click alone. */
export function watchActivity(target: EventTarget | null): void {
  for (const type of ["click", "contextmenu", "keydown"]) target?.addEventListener(type, onInput, true);
}

/** Once for each page, and for a frame when it has its token. */
export function startReportingActivity(frame?: FrameToken): void {
  token = frame;
  watchActivity(window);
}
