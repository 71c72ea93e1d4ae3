import { type ComponentChild, render } from "preact";
import type { Greeting, Ticket } from "../../src/protocol/reading.ts";
import { language } from "../../src/protocol/text.ts";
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
  render(page, document.body);
}

/**
 * Starts a frame, in the site's theme, once a content script greets it. The page can send a greeting too, but it has no
 * ticket, and the worker then tells the frame nothing.
 */
export function startFrame(start: (ticket: Ticket, port: MessagePort) => void): void {
  function greeted({ data, source, ports: [port] }: MessageEvent<Greeting>): void {
    if ((source !== parent && source !== top) || !port || !data?.ticket) return;
    removeEventListener("message", greeted);
    setTheme(data.dark);
    document.documentElement.lang = language();
    start(data.ticket, port);
  }
  addEventListener("message", greeted);
}
