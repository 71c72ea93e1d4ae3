/** The frame that stands in a page. It shows nothing until a content script has handed it a token. */

import { render } from "preact";
import type { FrameNotice } from "../../../src/protocol/model/frames.ts";
import { startFrame } from "../../components/start.tsx";
import { fitHtmlBodies, measure } from "../../features/mail-view/height.ts";
import { Mail } from "../../features/mail-view/mail.tsx";
import "./frame.css";

const root = document.body.appendChild(document.createElement("main"));
root.className = "fitted";
addEventListener("resize", () => fitHtmlBodies(root));

startFrame((token, port) => {
  const tell = (notice: FrameNotice): void => port.postMessage(notice);
  render(
    <Mail
      token={token}
      onLayout={() => tell({ height: measure(root) })}
      onShowOriginal={(showOriginal) => tell({ showOriginal })}
    />,
    root,
  );
});
