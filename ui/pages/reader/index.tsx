/** The frame that stands in a page. It shows nothing until a content script has handed it a token. */

import { type ComponentProps, type JSX, render } from "preact";
import type { FrameNotice } from "../../../src/protocol/model/frames.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { startFrame } from "../../components/start.tsx";
import { fitHtmlBodies, measure } from "../../features/mail-view/height.ts";
import { Mail } from "../../features/mail-view/mail.tsx";
import { useQuery } from "../../lib/hooks.ts";
import "./frame.css";

const root = document.body.appendChild(document.createElement("main"));
root.className = "fitted";
addEventListener("resize", () => fitHtmlBodies(root));

type MailProps = ComponentProps<typeof Mail>;

/** A mail's downloads stay with the worker, which forgets them when it locks. */
function Downloads(props: MailProps): JSX.Element | null {
  const { value, problem } = useQuery(["downloads", "vault"], () => ask("downloads.list", { token: props.token }));
  return value || problem ? <Mail {...props} kept={value} /> : null;
}

startFrame((token, port, hint) => {
  const tell = (notice: FrameNotice): void => port.postMessage(notice);
  const props: MailProps = {
    token,
    onLayout: () => tell({ height: measure(root) }),
    onShowOriginal: (showOriginal) => tell({ showOriginal }),
  };
  render(hint ? <Downloads {...props} cards={{ ...hint, press: () => tell("press") }} /> : <Mail {...props} />, root);
});
