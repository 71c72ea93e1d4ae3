import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import { watchActivity } from "../../lib/activity.ts";

/**
 * The frame stands in a shadow root, which keeps it out of `window.frames`. There the page could count it, or send it
 * to a text of its own.
 */
export function HtmlBody({ html, onLoad }: { html: string; onLoad(): void }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const frame = document.createElement("iframe");
    frame.title = t("Message");
    frame.style.cssText = "display:block;width:100%;border:0";
    // Its origin is kept only so that its height can be read. Without `allow-scripts`, nothing in it can use that.
    frame.setAttribute("sandbox", "allow-same-origin allow-popups allow-popups-to-escape-sandbox");
    frame.srcdoc = html;
    frame.addEventListener("load", () => watchActivity(frame.contentDocument));
    frame.addEventListener("load", onLoad);
    (host.current?.shadowRoot ?? host.current?.attachShadow({ mode: "open" }))?.replaceChildren(frame);
  }, [html]);
  return <div ref={host} class="html" />;
}
