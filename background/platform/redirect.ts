/** Where a redirect leads. `fetch` keeps that from its caller unless it has already gone there, and `webRequest` tells. */
import browser, { type WebRequest } from "webextension-polyfill";
import { hostPattern } from "../../src/protocol/model/sites.ts";

/** `request` has to leave redirects unfollowed. Gives its response, or the address that it redirects to. */
export async function withLocation(
  url: string,
  signal: AbortSignal,
  request: (url: string) => Promise<Response>,
): Promise<Response | string> {
  const [address] = new URL(url).href.split("#");
  let resolve: (target?: string) => void;
  const location = new Promise<string | undefined>((settle) => {
    resolve = settle;
  });
  const listener = (details: WebRequest.OnHeadersReceivedDetailsType): undefined => {
    const header = details.responseHeaders?.find(({ name }) => name.toLowerCase() === "location");
    if (details.url === address && header) resolve(header.value);
  };
  const { onHeadersReceived } = browser.webRequest;
  onHeadersReceived.addListener(listener, { urls: [hostPattern(address)], tabId: -1 }, ["responseHeaders"]);
  signal.addEventListener("abort", () => resolve());
  try {
    // The browser has the listener once it has answered a later call.
    await browser.runtime.getPlatformInfo();
    const response = await request(address);
    if (response.type !== "opaqueredirect") return response;
    const target = await location;
    signal.throwIfAborted();
    return new URL(target ?? "", address).href;
  } finally {
    onHeadersReceived.removeListener(listener);
  }
}
