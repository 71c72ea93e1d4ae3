/** Only the content script that mounted a frame knows its token, so a frame that a page embeds itself gets no further. */
import { ExtensionError } from "../../src/protocol/rpc/errors.ts";
import type { FrameRef, Identity } from "../platform/caller.ts";
import { askContentScript } from "../platform/tabs.ts";
import { isEnabled } from "../sites/enabled.ts";

type Frame = Extract<Identity, { context: "reader" | "composer" }>;

async function describe(context: Frame["context"], ref: FrameRef): Promise<Frame> {
  const input = { secret: ref.secret };
  return context === "reader"
    ? { context, ref, source: await askContentScript(ref, "source", input) }
    : { context, ref, state: await askContentScript(ref, "composer", input) };
}

/** A token counts only for its own kind of frame, so a page gains nothing by sending a reader's frame to the composer. */
export async function verifyFrameToken<C extends Frame["context"]>(
  context: C,
  ref: FrameRef,
): Promise<Frame & { context: C }> {
  const frame = await describe(context, ref).catch(() => undefined);
  if (!frame || !(await isEnabled((frame.context === "reader" ? frame.source : frame.state).origin)))
    throw new ExtensionError("forbidden");
  return frame as Frame & { context: C };
}
