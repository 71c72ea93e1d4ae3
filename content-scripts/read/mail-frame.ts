/** The frame for what a mail's source holds beyond the blocks in the page. */
import { ask } from "../../src/protocol/requests/worker.ts";
import { hideSiblings } from "../dom/hide-range.ts";
import { handOver, type RawSource } from "../webmails/mail-source.ts";
import type { PageMail } from "../webmails/webmail.ts";
import { ReaderFrame } from "./reader-frame.ts";

/** How long a mail's frame waits for the source, which may show that it needs none. */
const GRACE_MS = 300;

type Placement = "nothing" | "beside" | "instead";

export interface MailState {
  readonly mail: PageMail;
  /** The mail is examined again when this changes. */
  readonly key: string;
  /** The page's own signs say that it is OpenPGP. */
  readonly isPgp: boolean;
  readonly isHinted: boolean;
  source: Promise<RawSource | "plain">;
  /** The worker has had the source. */
  isExamined?: boolean;
  frame?: ReaderFrame;
}

/** As much of the registry as this needs. That loads this file, and so cannot be imported. */
interface Readers {
  frameId(): Promise<number | undefined>;
  add(frame: ReaderFrame, place: () => readonly HTMLElement[]): void;
  remove(test: (frame: ReaderFrame) => boolean): void;
}

/** The start of a large mail mostly tells enough, and its reader can then show the rest arriving. */
async function placementOf(source: RawSource): Promise<Placement> {
  const { whole, loaded, ...start } = source;
  const found = await ask("content.examine", start);
  return found === "nothing" && (await whole) ? ask("content.examine", await handOver(source)) : found;
}

/** Gives a mail the frame that its source calls for. While that is slow to come, the page's own signs decide. */
export async function frameMail(state: MailState, frames: Readers, isCurrent: () => boolean): Promise<void> {
  const { mail } = state;

  async function show(placement: Placement): Promise<void> {
    const frameId = placement === "nothing" ? undefined : await frames.frameId();
    if (!isCurrent() || !mail.body.isConnected) return;
    if (frameId === undefined) state.frame = undefined;
    frames.remove((one) => one.mail?.body === mail.body && one.source.kind === "mail" && one !== state.frame);
    if (frameId === undefined) return;
    state.frame ??= new ReaderFrame(frameId, { kind: "mail", origin, sender: mail.sender() }, mail);
    const { element, wrappers } = state.frame;
    frames.add(state.frame, () => {
      if (!element.isConnected) mail.body.append(element);
      return placement === "instead" && wrappers.length === 0 ? hideSiblings(element) : wrappers;
    });
  }

  const presumed = state.isPgp || state.frame ? "beside" : "nothing";
  const examined = (placement: Placement): Placement => {
    state.isExamined = true;
    return placement;
  };
  const placement = state.source.then(
    async (source): Promise<Placement> =>
      source !== "plain" && (state.isHinted || state.frame || source.data) && (await frames.frameId()) !== undefined
        ? placementOf(source).then(examined, () => presumed)
        : "nothing",
  );
  const early = await Promise.race([placement, new Promise((resolve) => setTimeout(resolve, GRACE_MS))]);
  if (!early && presumed === "beside") await show(presumed);
  await show(await placement);
}
