/** What a reply may quote of a mail in the page. */
import type { EditorSnapshot } from "../../src/protocol/model/compose.ts";
import { describeCaught } from "../read/caught-mail.ts";
import type { MailReaders } from "../read/mail-readers.ts";
import type { ReaderFrame } from "../read/reader-frame.ts";
import { handOver } from "../webmails/mail-source.ts";

/** A sender can hide a block with a style, or by putting it outside the boxes around it. */
function isPlainlyVisible({ element, mail }: ReaderFrame): boolean {
  const frame = element.getBoundingClientRect();
  for (let box = element.parentElement; box && mail?.body.contains(box); box = box.parentElement) {
    const { top, bottom, left, right } = box.getBoundingClientRect();
    const surrounds =
      top <= frame.top + 1 && bottom >= frame.bottom - 1 && left <= frame.left + 1 && right >= frame.right - 1;
    if (!surrounds && !/^(inline|contents)$/.test(getComputedStyle(box).display)) return false;
  }
  return (
    frame.width > 200 &&
    frame.height > 50 &&
    element.checkVisibility({ opacityProperty: true, visibilityProperty: true })
  );
}

/** `withFiles` is for a forward, whose inline mail has them in its source. */
export async function quotableIn(
  readers: MailReaders,
  body?: Element,
  withFiles?: boolean,
): Promise<Partial<EditorSnapshot>> {
  if (!body) {
    const { href, ...caught } = readers.lastShown ?? {};
    return href === location.href ? caught : {};
  }
  const all = readers.frames.all.filter((frame) => frame.mail?.body === body);
  const own = readers.frames.inView.filter((frame) => all.includes(frame) && isPlainlyVisible(frame));
  const blocks = own.flatMap(({ source }) =>
    source.kind === "block" && source.block === "message" && !source.quoted ? source.text : [],
  );
  // The frame for the files can be empty, where the only one is the block's formatted text.
  const hasFiles = withFiles && blocks.length > 0;
  const whole = own.find(({ source }) => source.kind === "mail") ?? (hasFiles ? own[0] : undefined);
  const [caught] = (hasFiles ? all : own).flatMap(({ source, mail }) =>
    mail && source.kind === "download" ? describeCaught(mail, source.mailId) : [],
  );
  return {
    original: blocks.join("\n"),
    sender: own[0]?.source.sender,
    raw: whole && (await handOver(await readers.sourceOf(whole, true), true)),
    ...caught,
  };
}
