/** Downloads by a link with `download`, of which the Navigation API tells. */
import { mayBeOpenPgp, nameAtEndOf, OPENPGP_ENDING } from "../../src/protocol/model/downloads.ts";
import { actingWindows } from "./acting-windows.ts";

interface BrowserDownload {
  readonly name: string;
  readonly started: number;
  readonly response: Promise<Response | undefined>;
  /** Lets the browser save the file after all, if it was kept from that. */
  resume(): Promise<void>;
}

interface NavigateEvent extends Event {
  readonly downloadRequest: string | null;
  readonly destination: { readonly url: string };
}

/** `clicked` gives the element whose click a download would answer now. */
export function onBrowserDownload(
  clicked: () => Element | undefined,
  listener: (download: BrowserDownload) => void,
  signal: AbortSignal,
): void {
  let resumed: string | undefined;

  function onNavigate(event: NavigateEvent): void {
    const [{ url }, target] = [event.destination, clicked()];
    if (event.downloadRequest === null || url === resumed || !target) return;
    const name = event.downloadRequest || nameAtEndOf(url);
    // A look at a blob costs no request. What else its name does not give away, the worker judges by its headers.
    if (/^http/.test(url) && !(name.includes(".") && mayBeOpenPgp(name, ""))) return;
    // The page may revoke a blob's address at once.
    const response = fetch(url, { credentials: "same-origin" }).catch(() => undefined);
    const copy = response.then((one) => (isHeld && one?.ok ? one.clone() : undefined));
    // A click on the file's name means to see it. One on "Download" means to have it, too.
    const isHeld = OPENPGP_ENDING.test(name) && `${target.textContent}${target.ariaLabel}`.includes(name);
    if (isHeld) event.preventDefault();
    async function resume(): Promise<void> {
      if (!isHeld) return;
      const blob = await (await copy)?.blob().catch(() => undefined);
      resumed = blob ? URL.createObjectURL(blob) : url;
      Object.assign(document.createElement("a"), { href: resumed, download: name }).click();
    }
    listener({ name, started: Date.now(), response, resume });
  }

  for (const { navigation } of actingWindows() as { navigation?: EventTarget }[])
    navigation?.addEventListener("navigate", onNavigate as EventListener, { signal });
}
