import { type ComponentChild, render } from "preact";
import { language } from "../../src/i18n/i18n.ts";
import type { DownloadHint, FrameInit, FrameToken } from "../../src/protocol/model/frames.ts";
import { startReportingActivity } from "../lib/activity.ts";
import "./base.css";

function setTheme(dark: boolean): void {
  document.documentElement.dataset.theme = dark ? "dark" : "light";
}

/** Shows a page in the system's light or dark theme. */
export function startPage(page: ComponentChild): void {
  const prefersDark = matchMedia("(prefers-color-scheme: dark)");
  setTheme(prefersDark.matches);
  prefersDark.addEventListener("change", ({ matches }) => setTheme(matches));
  document.documentElement.lang = language();
  startReportingActivity();
  render(page, document.body);
}

/**
 * Starts a frame, in the site's theme, once a content script has sent its `FrameInit`. The page can send one too, but it has no
 * token, and the worker then tells the frame nothing.
 */
export function startFrame(start: (token: FrameToken, port: MessagePort, hint?: DownloadHint) => void): void {
  function onInit({ data, source, ports: [port] }: MessageEvent<FrameInit>): void {
    if ((source !== parent && source !== top) || !port || !data?.token) return;
    if (data.token.frameId < 0) return void port.postMessage("started");
    removeEventListener("message", onInit);
    setTheme(data.dark);
    document.documentElement.lang = language();
    startReportingActivity(data.token);
    start(data.token, port, data.hint);
  }
  addEventListener("message", onInit);
}
