/**
 * Sees the downloads that no script in the page can: a change of address, a hidden frame, a new window. A listener that
 * was always there would wake the worker at each of a site's requests, so a content script asks for it while it is in use.
 */
import browser, { type WebRequest } from "webextension-polyfill";
import {
  isDeclared,
  mayBeOpenPgp,
  nameAtEndOf,
  nameIn,
  type SeenDownload,
} from "../../../src/protocol/model/downloads.ts";
import { hostPattern } from "../../../src/protocol/model/sites.ts";
import { askContentScript, type FrameAddress } from "../../platform/tabs.ts";
import { isOwnHost, ownHosts } from "../../sites/hosts.ts";

/** Shorter than the 30 seconds after which an idle worker stops, since the browser would remember the listeners. */
const WATCH_MS = 25_000;
const TYPES: WebRequest.ResourceType[] = ["main_frame", "sub_frame", "object", "other"];

const watches = new Map<string, (frame: FrameAddress) => void>();

function nameIfWanted({ url, responseHeaders = [] }: WebRequest.OnHeadersReceivedDetailsType): string | undefined {
  const [disposition = "", type = ""] = ["content-disposition", "content-type"].map(
    (wanted) => responseHeaders.find(({ name }) => name.toLowerCase() === wanted)?.value,
  );
  const name = nameIn(disposition) || nameAtEndOf(url);
  const isFile = !!disposition || /octet-stream/i.test(type);
  return (isFile ? mayBeOpenPgp : isDeclared)(name, type) ? name : undefined;
}

/** The download is that frame's in which the user clicked last. Its own tab says nothing: a site may use any of its windows. */
async function report(download: SeenDownload, frames: FrameAddress[]): Promise<void> {
  const times = await Promise.all(
    frames.map((frame) => askContentScript(frame, "lastClick", { before: download.started }).catch(() => 0)),
  );
  const last = Math.max(...times);
  if (last > 0) await askContentScript(frames[times.indexOf(last)], "download", download);
}

function startWatch(site: string): (frame: FrameAddress) => void {
  const frames = new Map<string, FrameAddress>();
  const starts = new Map<string, number>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  // A redirect keeps its request's id.
  const onStart = ({ requestId, timeStamp }: WebRequest.OnBeforeRequestDetailsType): undefined =>
    void starts.set(requestId, starts.get(requestId) ?? timeStamp);

  function onHeaders(details: WebRequest.OnHeadersReceivedDetailsType): undefined {
    const { url, method, statusCode, requestId, timeStamp } = details;
    // Only a GET can be repeated without harm.
    const name = method === "GET" && statusCode === 200 && isOwnHost(site, url) ? nameIfWanted(details) : undefined;
    const started = starts.get(requestId) ?? timeStamp;
    if (statusCode < 300 || statusCode > 399) starts.delete(requestId);
    // The page may have gone.
    if (name !== undefined) report({ url, name, started }, [...frames.values()]).catch(() => {});
  }

  const { onBeforeRequest, onHeadersReceived } = browser.webRequest;
  const filter = { urls: ownHosts(site).map(hostPattern), types: TYPES };
  onBeforeRequest.addListener(onStart, filter);
  onHeadersReceived.addListener(onHeaders, filter, ["responseHeaders"]);
  return ({ tabId, frameId }) => {
    frames.set(`${tabId} ${frameId}`, { tabId, frameId });
    clearTimeout(timer);
    timer = setTimeout(() => {
      onBeforeRequest.removeListener(onStart);
      onHeadersReceived.removeListener(onHeaders);
      watches.delete(site);
    }, WATCH_MS);
  };
}

export async function watchDownloads(caller: FrameAddress & { origin: string }): Promise<void> {
  const extend = watches.get(caller.origin) ?? startWatch(caller.origin);
  watches.set(caller.origin, extend);
  extend(caller);
  // The browser has the listeners once it has answered a later call.
  await browser.runtime.getPlatformInfo();
}
