/** The frame that stands in a page. It shows nothing until a content script has handed it a ticket. */

import { render } from "preact";
import type { FrameNotice, Greeting } from "../../src/protocol/reading.ts";
import { language } from "../../src/protocol/text.ts";
import { setTheme } from "../shared/start.tsx";
import { fitHtmlBodies, measure } from "./height.ts";
import { Mail } from "./mail.tsx";
import "./frame.css";

const root = document.body.appendChild(document.createElement("main"));
document.documentElement.lang = language();
root.className = "fitted";
addEventListener("resize", () => fitHtmlBodies(root));

/** The page can send a greeting too, but it has no ticket, and the worker then tells this frame nothing. */
function greeted({ data, source, ports: [port] }: MessageEvent<Greeting>): void {
  if (source !== parent || !port || !data?.ticket) return;
  removeEventListener("message", greeted);
  const tell = (notice: FrameNotice): void => port.postMessage(notice);
  setTheme(data.dark);
  render(
    <Mail
      ticket={data.ticket}
      onLayout={() => tell({ height: measure(root) })}
      onShowOriginal={(showOriginal) => tell({ showOriginal })}
    />,
    root,
  );
}
addEventListener("message", greeted);
