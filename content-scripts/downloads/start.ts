/** Loads the catching of downloads once the user is at work in a page that needs it, or a mail there looks encrypted. */
import { loadOnDemand } from "../dom/load-on-demand.ts";
import { looksProtected } from "../read/attachment-names.ts";
import type { MailReaders } from "../read/mail-readers.ts";
import type { PageMail, Webmail } from "../webmails/webmail.ts";
import type * as OnDemand from "./on-demand.ts";

interface Downloads {
  onMails(mails: PageMail[], mayHaveCard: boolean): void;
  load(): Promise<OnDemand.Catcher | undefined>;
}

export function offerDownloads(webmail: Webmail, readers: () => MailReaders, signal: AbortSignal): Downloads {
  let catcher: OnDemand.Catcher | undefined;
  const isNeeded = (): boolean =>
    !webmail.read.hasSources ||
    readers().frames.all.some(({ source }) => source.kind === "download") ||
    webmail.read.find().some((mail) => readers().lacksSource(mail));

  async function load(): Promise<OnDemand.Catcher | undefined> {
    if ((await readers().frames.frameId()) === undefined) return undefined;
    const { startCatcher } = await loadOnDemand<typeof OnDemand>("downloads");
    catcher ??= startCatcher(webmail, readers(), isNeeded, signal);
    return catcher;
  }

  function onInput(event: Event): void {
    if (catcher) catcher.onInput(event);
    else if (event.isTrusted && isNeeded()) load().then((loaded) => loaded?.onInput(event));
  }
  for (const type of ["pointerover", "pointerdown", "click", "keydown"])
    addEventListener(type, onInput, { capture: true, signal });

  return {
    load,
    onMails(mails, mayHaveCard) {
      const isHinted = mails.some((mail) => mail.source().kind !== "available" && looksProtected(mail));
      if (catcher || isHinted || (mayHaveCard && mails.length === 0)) load().then((loaded) => loaded?.hint());
    },
  };
}
