/** Watches the page. An ordinary change costs one look at its own text, and wakes nobody. */

import { OURS } from "../dom/dom-text.ts";
import type { Adapter } from "../webmails/webmail.ts";
import { ReaderRegistry } from "./reader-registry.ts";

const ARMOR = /P\W?G\W?P/;

export function startScanning(adapter: Adapter | undefined, signal: AbortSignal): ReaderRegistry {
  const mailParts = adapter && `${adapter.selectors.body},${adapter.selectors.attachment}`;
  const due = { strays: true, blocks: true, mails: true };
  let isScheduled = false;

  function scan(): void {
    const { strays, blocks, mails } = due;
    Object.assign(due, { strays: false, blocks: false, mails: false });
    isScheduled = false;
    if (signal.aborted) return;
    if (strays) frames.removeStrays();
    if (blocks || strays) frames.coverBlocks();
    if (mails) frames.coverMails();
  }

  function notice(records: readonly MutationRecord[]): void {
    let hasEnd = false;
    for (const { type, target, addedNodes } of records) {
      for (const node of type === "characterData" ? [target] : addedNodes) {
        const element = node instanceof Element ? node : undefined;
        const holds = (selector: string): boolean =>
          !!element && (element.matches(selector) || !!element.querySelector(selector));
        due.strays ||= holds(`[${OURS}]`);
        due.mails ||= !!mailParts && holds(mailParts);
        const text = node.textContent ?? "";
        if (!ARMOR.test(text) || node.parentElement?.isContentEditable) continue;
        due.blocks = true;
        hasEnd ||= text.includes("END");
      }
    }
    // A frame goes if the site has taken it apart, has changed the text behind it, or may have added the missing end.
    const removed = frames.remove(
      ({ isIntact, source, wrappers }) =>
        !isIntact ||
        (source.kind === "block" &&
          ((hasEnd && !source.complete) ||
            records.some(({ target }) => wrappers.some((wrapper) => wrapper.contains(target))))),
    );
    if (removed) due.blocks = due.mails = true;
    if (isScheduled || !(due.strays || due.blocks || due.mails)) return;
    isScheduled = true;
    setTimeout(scan);
  }

  const observer = new MutationObserver(notice);
  const frames = new ReaderRegistry(
    adapter,
    (change) => {
      const theirs = observer.takeRecords();
      change();
      observer.takeRecords();
      if (theirs.length > 0) queueMicrotask(() => notice(theirs));
    },
    signal,
  );
  observer.observe(document, { childList: true, characterData: true, subtree: true });
  signal.addEventListener("abort", () => observer.disconnect());
  scan();
  return frames;
}
