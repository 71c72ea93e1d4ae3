/** Where a page shows armored blocks, and how each stands in its mail. */
import { findBlocks, isBareArmor } from "../../src/mail/blocks.ts";
import type { FrameContent } from "../../src/protocol/model/frames.ts";
import { type Flat, flatten } from "../dom/dom-text.ts";
import type { PageMail } from "../webmails/webmail.ts";

const visibleLength = (text: string): number => text.replace(/[\s>]/g, "").length;

/** Tracking pixels say nothing to the reader, so they do not count. */
const picturesIn = (root: Element): Element[] =>
  [...root.querySelectorAll('img,svg,[style*="url(" i]')].filter(({ clientWidth }) => clientWidth > 2);

/** The largest that a site's own button in a mail's body is, in pixels. */
const BUTTON_SIZE = 24;

/** A site draws its button with a style sheet, over one clear pixel. A sender's imitation has to bring a picture. */
function showsNothing({ complete, naturalWidth, naturalHeight, alt, src, style }: HTMLImageElement): boolean {
  return complete && naturalWidth * naturalHeight <= 1 && !alt && !/svg/i.test(src) && !/url\(/i.test(style.cssText);
}

/** Where no module says what a mail is, the nearest box around a block stands for it. */
function containerOf({ commonAncestorContainer: common }: Range): Element {
  const element = common instanceof Element ? common : common.parentElement;
  return element?.closest("div,td,article,section,main") ?? document.body;
}

function crossesRows({ startContainer, endContainer }: Range): boolean {
  const [first, last] = [startContainer, endContainer].map(({ parentElement }) =>
    parentElement?.closest("a[href],li,[role=row],[role=option],[role=listitem]"),
  );
  return !!first && !!last && first !== last;
}

/** What all the blocks of one mail share. Looking for it anew for each would take quadratic time. */
interface Surroundings {
  /** Of its visible text. */
  readonly length: number;
  readonly pictures: readonly Element[];
  readonly button?: HTMLImageElement | null;
  readonly sender?: string;
}

function surroundingsIn(around: Element, { text }: Flat, mail: PageMail | undefined): Surroundings {
  return {
    length: visibleLength(text),
    pictures: picturesIn(around),
    button: mail?.trimButton(),
    sender: mail?.sender(),
  };
}

export interface BlockInPage {
  readonly range: Range;
  readonly source: FrameContent;
  readonly mail?: PageMail;
}

/** Each mail is read by itself, so that no block reaches beyond it. Then the rest of the page. */
export function findBlocksInPage(mails: PageMail[], isDue: (mail: PageMail) => boolean): BlockInPage[] {
  const bodies = mails.map(({ body }) => body);
  return [...mails.filter(isDue), undefined].flatMap((mail) => {
    const body = mail?.body;
    const flat = flatten(body ?? document.body, { except: body ? [] : bodies });
    const surroundings = new Map<Element, Surroundings>();
    return findBlocks(flat.text).flatMap(({ kind, start, end, complete, quoted }) => {
      const range = flat.range(start, end);
      // Where signed text was cut off, only the end of the mail says where it stops.
      if (!range || (kind === "signed" && !complete && !body)) return [];
      const text = flat.text.slice(start, end);
      // Outside a mail, two subjects in a list could pass for a block, and hide the rows between them.
      if (!body && (crossesRows(range) || !isBareArmor(text))) return [];
      const around = body ?? containerOf(range);
      const known = surroundings.get(around) ?? surroundingsIn(around, body ? flat : flatten(around), mail);
      surroundings.set(around, known);
      const { length, pictures, button, sender } = known;
      const isSmall = !!button && Math.max(button.clientWidth, button.clientHeight) <= BUTTON_SIZE;
      const hasMore = length > visibleLength(text) || pictures.some((one) => one !== button || !isSmall);
      const source: FrameContent = {
        kind: "block",
        block: kind,
        origin,
        sender,
        text,
        complete,
        quoted: quoted || !!mail?.isQuoted(range.startContainer),
        get hasHtml() {
          return /PGPexch/i.test(`${mail?.attachmentNames()}`);
        },
        // The button's picture may still be loading.
        get partial() {
          return hasMore || (!!button && pictures.length > 0 && !showsNothing(button));
        },
      };
      return [{ range, source, mail }];
    });
  });
}
