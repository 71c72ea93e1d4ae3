import { BLOCKS_PER_PAGE } from "../../src/mail/blocks.ts";
import { ask } from "../../src/protocol/requests/worker.ts";
import { hideRange } from "../dom/hide-range.ts";
import type { PageMail, Webmail } from "../webmails/webmail.ts";
import { type BlockInPage, findBlocksInPage } from "./find-blocks.ts";
import { ReaderFrame } from "./reader-frame.ts";
import type { ReaderRegistry } from "./reader-registry.ts";

/** Puts a reader in the place of each armored block, except in mails that are not due. */
export async function mountBlockReaders(
  { read }: Webmail,
  frames: ReaderRegistry,
  isDue: (mail: PageMail) => boolean,
): Promise<void> {
  const find = (): BlockInPage[] => findBlocksInPage(read.find(), isDue);
  if (!document.body || (!frames.hasAskedWorker && find().length === 0)) return;
  const frameId = await frames.frameId();
  if (frameId === undefined) return;
  const blocks = find();
  const count = (kind: string): number => frames.all.filter(({ source }) => source.kind === kind).length;
  const [excess] = blocks.splice(BLOCKS_PER_PAGE - count("block"));
  if (!excess) frames.remove(({ source }) => source.kind === "crowded");
  else if (count("crowded") === 0) {
    const notice = new ReaderFrame(frameId, { kind: "crowded", origin });
    frames.add(notice, () => {
      excess.range.insertNode(notice.element);
      return [];
    });
  }
  // A worker that has gone to sleep starts while the frames load.
  if (blocks.length > 0) ask("content.hello").catch(() => {});
  // From the end, so that no range loses its place.
  for (const { range, source, mail } of blocks.reverse()) {
    const frame = new ReaderFrame(frameId, source, mail);
    frames.add(frame, () => hideRange(range, frame.element));
  }
}
