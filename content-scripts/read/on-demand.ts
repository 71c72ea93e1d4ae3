/** What a page needs once it has a mail whose source matters, or a reader that is out of view. */
import { dressPlaceholder } from "./placeholder.ts";
import { servePrinting } from "./printing.ts";
import type { ReaderFrame } from "./reader-frame.ts";
import { WaitingReaders } from "./waiting-readers.ts";

export { frameMail } from "./mail-frame.ts";

const waiting = new WaitingReaders();
servePrinting(waiting);

// The browser's search finds only text that is there.
addEventListener("keydown", ({ isTrusted, ctrlKey, metaKey, key }) => {
  if (isTrusted && (ctrlKey || metaKey) && key === "f") waiting.openAll();
});

export function openLater(frame: ReaderFrame, open: () => void): void {
  dressPlaceholder(frame.element, () => waiting.open(frame));
  waiting.add(frame, open);
}
