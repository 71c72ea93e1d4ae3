/** What each entry runs. A content script holds no cryptography, and never sees a key or decrypted text. */
import browser, { type Runtime } from "webextension-polyfill";
import { serve } from "../src/protocol/channel.ts";
import type { PageApi } from "../src/protocol/page.ts";
import type { Adapter } from "./adapters/adapter.ts";
import { serveComposers } from "./compose/composers.ts";
import { servePopupDraft } from "./compose/popup-draft.ts";
import { trackFocus } from "./compose/windows.ts";
import { handOver } from "./mail-source.ts";
import { startScanning } from "./scanner.ts";

/** After an update the old script lives on, cut off from its extension. Only the page's events still reach it. */
const SUCCESSION = "sealwax-succession";

/** Where `candidate` does not apply, Sealwax works as it does on any page. */
export function start(candidate: Adapter): void {
  const life = new AbortController();
  const { signal } = life;
  document.dispatchEvent(new Event(SUCCESSION));
  document.addEventListener(SUCCESSION, () => life.abort(), { signal });

  const adapter = candidate.applies() ? candidate : undefined;
  const frames = startScanning(adapter, signal);
  const current = trackFocus(adapter, signal);
  const api: PageApi = {
    ...servePopupDraft(current, signal),
    ...serveComposers(adapter, frames, current, signal),
    source: ({ secret }) => frames.find(secret).source,
    raw: async ({ secret, copy, anew }) => handOver(await frames.sourceOf(frames.find(secret), anew), copy),
    origin: () => origin,
    mounted: () => frames.inView.map(({ secret }) => secret),
  };

  browser.runtime.onConnect.addListener((port: Runtime.Port) => {
    if (!signal.aborted) serve(port, api[port.name as keyof PageApi]);
  });
}
