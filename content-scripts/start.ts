/** What each entry runs. A content script holds no cryptography, and never sees a key or decrypted text. */
import browser, { type Runtime } from "webextension-polyfill";
import type { ContentScriptApi } from "../src/protocol/requests/content-script.ts";
import { serve } from "../src/protocol/rpc/channel.ts";
import { serveComposers } from "./compose/composer-registry.ts";
import { servePopupDraft } from "./compose/popup-draft.ts";
import { trackFocus } from "./compose/windows.ts";
import { handOver } from "./read/mail-source.ts";
import { startScanning } from "./read/scanner.ts";
import type { Adapter } from "./webmails/webmail.ts";

/** After an update the old script lives on, cut off from its extension. Only the page's events still reach it. */
const TEARDOWN_EVENT = "sealwax-succession";

/** Where `candidate` does not apply, Sealwax works as it does on any page. */
export function start(candidate: Adapter): void {
  const life = new AbortController();
  const { signal } = life;
  document.dispatchEvent(new Event(TEARDOWN_EVENT));
  document.addEventListener(TEARDOWN_EVENT, () => life.abort(), { signal });

  const adapter = candidate.applies() ? candidate : undefined;
  const frames = startScanning(adapter, signal);
  const current = trackFocus(adapter, signal);
  const api: ContentScriptApi = {
    ...servePopupDraft(current, signal),
    ...serveComposers(adapter, frames, current, signal),
    source: ({ secret }) => frames.find(secret).source,
    raw: async ({ secret, copy, anew }) => handOver(await frames.sourceOf(frames.find(secret), anew), copy),
    origin: () => origin,
    mounted: () => frames.inView.map(({ secret }) => secret),
  };

  browser.runtime.onConnect.addListener((port: Runtime.Port) => {
    if (!signal.aborted) serve(port, api[port.name as keyof ContentScriptApi]);
  });
}
