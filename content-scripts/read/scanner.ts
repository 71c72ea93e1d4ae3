/** Watches the page. An ordinary change costs one look at its own text, and wakes nobody. */

import { OURS } from "../dom/dom-text.ts";
import { changedNodes, observe } from "../dom/observe.ts";
import { holds } from "../dom/select.ts";
import type { PageMail, Webmail } from "../webmails/webmail.ts";
import { ENCRYPTED_TYPE, PAYLOAD } from "./attachment-names.ts";
import { mountBlockReaders } from "./block-readers.ts";
import { headStart } from "./head-start.ts";
import { MailReaders } from "./mail-readers.ts";
import { ReaderRegistry } from "./reader-registry.ts";

const ARMOR = /P\W?G\W?P/;

/** `onMails` hears that the mails in the page have changed, or that text has come which may be a card of PGP/MIME. */
export function startScanning(
  webmail: Webmail,
  onMails: (mails: PageMail[], mayHaveCard: boolean) => void,
  signal: AbortSignal,
): MailReaders {
  const frames = new ReaderRegistry(observe(document, { characterData: true }, signal, notice), signal);
  const readers = new MailReaders(frames);
  const mayHaveCard = PAYLOAD.test(document.body?.textContent ?? "") || !!document.querySelector(ENCRYPTED_TYPE);
  const due = { strays: true, blocks: true, mails: true, cards: mayHaveCard };
  let isScheduled = false;
  const thread = headStart(() => {
    due.blocks = due.mails = true;
    scan();
  }, signal);
  frames.onShown = thread.onShown;

  function scan(): void {
    const { strays, blocks, mails, cards } = due;
    Object.assign(due, { strays: false, blocks: false, mails: false, cards: false });
    isScheduled = false;
    if (signal.aborted) return;
    if (strays) frames.removeStrays();
    const found = webmail.read.find();
    thread.meet(found);
    if (blocks || strays) mountBlockReaders(webmail, frames, thread.isDue);
    if (!mails && !cards) return;
    for (const mail of found.filter(thread.isDue)) readers.update(mail);
    onMails(found, cards);
  }

  function notice(records: MutationRecord[]): void {
    let hasEnd = false;
    for (const node of changedNodes(records)) {
      due.strays ||= holds(node, `[${OURS}]`);
      due.mails ||= webmail.read.isIn(node);
      const text = node.textContent ?? "";
      due.cards ||= PAYLOAD.test(text);
      if (!ARMOR.test(text) || node.parentElement?.isContentEditable) continue;
      due.blocks = true;
      due.cards ||= holds(node, ENCRYPTED_TYPE);
      hasEnd ||= text.includes("END");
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
    if (isScheduled || !(due.strays || due.blocks || due.mails || due.cards)) return;
    isScheduled = true;
    setTimeout(scan);
  }

  // After the caller has the readers, which `onMails` may need.
  queueMicrotask(scan);
  return readers;
}
