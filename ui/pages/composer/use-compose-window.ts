/** The composer's port to the content script that mounted it. Nothing of the draft travels on it. */
import { useEffect, useState } from "preact/hooks";
import type { ComposerCommand, ComposerEvent } from "../../../src/protocol/model/frames.ts";

type Report = Exclude<ComposerEvent, string>;

export interface ComposeWindow extends Report {
  /** Counts the times that the editor should take the focus. It is 0 again once the user has gone elsewhere. */
  readonly focusRequests: number;
  post(command: ComposerCommand): void;
}

/** Gives nothing until the content script has reported. */
export function useComposeWindow(port: MessagePort): ComposeWindow | undefined {
  const [report, setReport] = useState<Report>();
  const [focusRequests, setFocusRequests] = useState(0);
  useEffect(() => {
    port.onmessage = ({ data }: MessageEvent<ComposerEvent>) =>
      typeof data === "string" ? setFocusRequests((count) => (data === "focus" ? count + 1 : 0)) : setReport(data);
  }, []);
  return report && { ...report, focusRequests, post: (command) => port.postMessage(command) };
}
