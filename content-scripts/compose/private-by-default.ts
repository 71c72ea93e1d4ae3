/** What becomes of a compose window for which the user has not asked for a composer. */
import browser from "webextension-polyfill";
import { t } from "../../src/i18n/i18n.ts";
import { HABIT_FLAG, type Habit } from "../../src/protocol/model/habit.ts";
import { ask } from "../../src/protocol/requests/worker.ts";
import { textOf } from "../dom/editor.ts";
import { press } from "../dom/press.ts";
import type { ComposeWindow, PageMail } from "../webmails/webmail.ts";
import { hasEncryptedSource, ONLY_ARMOR, showsEncrypted } from "./encrypted-original.ts";

/** `aside` leaves the focus where it is. `sendEvent` is an attempt to send, for which signing is offered. */
export interface Opening {
  readonly aside?: boolean;
  readonly sendEvent?: Event;
}

/** A site builds its editor and its quote after the window. A window counts as new once it has had a few looks. */
const [LOOK_MS, LOOKS, LOOKS_IF_NEW] = [100, 100, 6];

/** Opens a composer where one is called for. The result tells whether an attempt to send without one may go on. */
export function keepPrivate(
  compose: ComposeWindow,
  mails: () => readonly PageMail[],
  hasPrivateAnswer: boolean,
  open: (opening: Opening) => void,
  signal: AbortSignal,
): (event: Event) => boolean {
  let habit: Habit | undefined;
  let [isEncrypted, isConfirmed, hasTyped] = [hasPrivateAnswer, false, false];
  compose.root.addEventListener(
    "keydown",
    ({ target }) => {
      hasTyped ||= target !== compose.editor();
    },
    { signal },
  );
  function answersEncrypted(): boolean {
    isEncrypted ||= showsEncrypted(compose, mails());
    return isEncrypted;
  }

  async function openIfDue(): Promise<void> {
    if ((await browser.storage.local.get(HABIT_FLAG))[HABIT_FLAG]) habit = await ask("content.habit");
    if (!answersEncrypted() && (await hasEncryptedSource(compose))) isEncrypted = true;
    for (let look = 0; look < LOOKS && compose.root.isConnected && !signal.aborted; look++) {
      const isNew = compose.kind() === "new";
      const isDue = answersEncrypted() || (habit === "private" && (!isNew || look >= LOOKS_IF_NEW));
      if (isDue && compose.isBuilt()) return open({ aside: (isNew && !isEncrypted) || hasTyped });
      await new Promise((resume) => setTimeout(resume, LOOK_MS));
    }
  }
  openIfDue().catch(() => {});

  return (event) => {
    const { type, isTrusted, target } = event;
    const text = textOf(compose.editor());
    const asks = !isConfirmed && answersEncrypted() && !ONLY_ARMOR.test(text);
    const offers = habit === "sign" && isTrusted && type !== "submit" && !/^\s*-----BEGIN PGP/.test(text);
    if (!asks && !offers) return true;
    // A question in the middle of a click would swallow the rest of it. So it comes at the end, and the click is redone.
    if (type.startsWith("mouse")) return false;
    if (asks) {
      isConfirmed = confirm(
        t(
          "This answers or forwards an encrypted mail, and is not encrypted itself. Your provider can read it. Send it anyway?",
        ),
      );
      if (!isConfirmed) return false;
    }
    if (offers) open({ sendEvent: event });
    else if (type === "click") press(target as Element);
    else return true;
    return false;
  };
}
