/** What a reply may quote of a mail in the page. */
import type { EditorSnapshot } from "../../src/protocol/model/compose.ts";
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

export async function quotableIn(body: Element, readers: MailReaders): Promise<Partial<EditorSnapshot>> {
  const own = readers.frames.inView.filter((frame) => frame.mail?.body === body && isPlainlyVisible(frame));
  const blocks = own.flatMap(({ source }) =>
    source.kind === "block" && source.block === "message" && !source.quoted ? source.text : [],
  );
  const whole = own.find(({ source }) => source.kind === "mail");
  return { original: blocks.join("\n"), raw: whole && (await handOver(await readers.sourceOf(whole, true), true)) };
}
