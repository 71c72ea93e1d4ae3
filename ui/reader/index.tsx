/** The frame that stands in a page. It shows nothing until a content script has handed it a ticket. */

import { render } from "preact";
import type { FrameNotice } from "../../src/protocol/reading.ts";
import { startFrame } from "../shared/start.tsx";
import { fitHtmlBodies, measure } from "./height.ts";
import { Mail } from "./mail.tsx";
import "./frame.css";

const root = document.body.appendChild(document.createElement("main"));
root.className = "fitted";
addEventListener("resize", () => fitHtmlBodies(root));

startFrame((ticket, port) => {
  const tell = (notice: FrameNotice): void => port.postMessage(notice);
  render(
    <Mail
      ticket={ticket}
      onLayout={() => tell({ height: measure(root) })}
      onShowOriginal={(showOriginal) => tell({ showOriginal })}
    />,
    root,
  );
});
