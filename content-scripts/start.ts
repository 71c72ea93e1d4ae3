/** What each entry runs. A content script holds no cryptography, and never sees a key or decrypted text. */

import browser, { type Runtime } from "webextension-polyfill";
import type { ContentScriptApi } from "../src/protocol/requests/content-script.ts";
import { serve } from "../src/protocol/rpc/channel.ts";
import type * as Check from "./check/on-demand.ts";
import type { AddButtons } from "./compose/button.ts";
import { offerWriting } from "./compose/start.ts";
import { offerDownloads } from "./downloads/start.ts";
import type { servePageApi } from "./page-api/serve.ts";
import type { MailReaders } from "./read/mail-readers.ts";
import { startScanning } from "./read/scanner.ts";
import { generic } from "./webmails/generic/index.ts";
import { handOver } from "./webmails/mail-source.ts";
import type { PageMail, Webmail } from "./webmails/webmail.ts";

/** After an update the old script lives on, cut off from its extension. Only this event, by this name, reaches it. */
const TEARDOWN_EVENT = "sealwax-succession";

declare const sealwax_check: typeof Check;
/** Only on a host that is offered the page API. */
declare const sealwax_pageApi: typeof servePageApi | undefined;

export async function start(webmails: readonly Webmail[], addButtons: AddButtons): Promise<void> {
  const life = new AbortController();
  const { signal } = life;
  document.dispatchEvent(new Event(TEARDOWN_EVENT));
  document.addEventListener(TEARDOWN_EVENT, () => life.abort(), { signal });

  const offered = Promise.withResolvers<ReturnType<typeof offerWriting>>();
  const webmail = webmails.find((one) => one.recognises()) ?? generic;
  // Where the page says what to show and to write, Sealwax does not look for it as well.
  const called =
    typeof sealwax_pageApi === "function" &&
    (await sealwax_pageApi({ webmail, signal, loadWriting: async () => (await offered.promise)() }));
  if (signal.aborted) return;
  const downloads = offerDownloads(webmail, () => readers, called ? AbortSignal.abort() : signal);
  let lastMails: PageMail[] = [];
  function onMails(mails: PageMail[], mayHaveCard: boolean): void {
    if (mails.length > 0) lastMails = mails;
    downloads.onMails(mails, mayHaveCard);
  }
  const readers: MailReaders = called || startScanning(webmail, onMails, signal);
  const { frames } = readers;
  const loadWriting = offerWriting(webmail, called ? generic : webmail, readers, () => lastMails, signal, addButtons);
  offered.resolve(loadWriting);
  const api: Partial<ContentScriptApi> = {
    source({ secret }) {
      const { source, mail } = frames.find(secret);
      try {
        return { ...source, link: mail?.link?.(), subject: mail?.subject?.() };
      } catch {
        // Neither is needed to read. In Firefox, a pop-out's elements may be out of reach once its opener has closed.
        return source;
      }
    },
    raw: async ({ secret, copy, anew }) => handOver(await readers.sourceOf(frames.find(secret), anew), copy),
    origin: () => origin,
    lastClick: async ({ before }) => (await downloads.load())?.lastClick(before) ?? 0,
    download: async (seen) => (await downloads.load())?.takeSeen(seen),
    mounted: () => frames.inView.map(({ secret }) => secret),
    check: () => sealwax_check.checkFrame(webmail, webmail !== generic, readers),
  };

  browser.runtime.onConnect.addListener((port: Runtime.Port) => {
    const name = port.name as keyof ContentScriptApi;
    if (signal.aborted) return;
    serve(port, async (input) => (api[name] ?? ((await loadWriting()) as typeof api)[name])?.(input));
  });
}
