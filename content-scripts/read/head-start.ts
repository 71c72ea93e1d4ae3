/** When many mails come at once, the protected ones in view open first, as fast as they would alone. */
import type { PageMail } from "../webmails/webmail.ts";
import { looksProtected } from "./attachment-names.ts";
import { isInView } from "./in-view.ts";

/** Once they are open, so many fill a window. */
const AHEAD = 3;
/** Milliseconds for which the others wait at most, and once one has opened. */
const [LONGEST, DRAWING] = [1500, 100];

export interface HeadStart {
  /** Decides for each mail that it has not met before. */
  meet(mails: readonly PageMail[]): void;
  isDue(mail: PageMail): boolean;
  /** A mail in view has opened. */
  onShown(): void;
}

/** `onEnd` hears that mails which have waited are due. That is at once if the page scrolls. */
export function headStart(onEnd: () => void, signal: AbortSignal): HeadStart {
  const met = new WeakSet<Element>();
  const waiting = new Set<Element>();
  function end(): void {
    if (waiting.size === 0) return;
    waiting.clear();
    onEnd();
  }
  addEventListener("scroll", end, { capture: true, signal });
  return {
    // Not before it is drawn.
    onShown: () => requestAnimationFrame(() => setTimeout(end, DRAWING)),
    isDue: ({ body }) => !waiting.has(body),
    meet(mails) {
      const fresh = mails.filter(({ body }) => !met.has(body) && met.add(body));
      if (fresh.length <= AHEAD) return;
      const ahead = fresh
        .filter((mail) => isInView(mail.body) && (mail.body.textContent.includes("PGP") || looksProtected(mail)))
        .slice(0, AHEAD);
      if (ahead.length === 0) return;
      for (const mail of fresh) if (!ahead.includes(mail)) waiting.add(mail.body);
      setTimeout(end, LONGEST);
    },
  };
}
