/** Which mail a download belongs to, and where its reader stands. */
import { newSecret } from "../dom/embed.ts";
import type { PageMail } from "../webmails/webmail.ts";
import type { Click } from "./clicks.ts";

export interface Place {
  /** The worker keeps the downloads under this. */
  readonly mailId: string;
  readonly mail?: PageMail;
  /** The mail's body, or else the box that holds the card. */
  readonly box: Element;
  /** Sites use an element again for the next mail. */
  isCurrent(): boolean;
  put(frame: Element): void;
}

const madeIds = new WeakMap<Element, { id: string; mark: string }>();

/** A mail that its module cannot name has an id for as long as its element shows it. */
function idOf(mail: PageMail): string {
  const known = mail.id();
  if (known) return known;
  const mark = [location.href, mail.sender(), mail.body.textContent].join();
  if (madeIds.get(mail.body)?.mark !== mark) madeIds.set(mail.body, { id: newSecret(), mark });
  return madeIds.get(mail.body)?.id ?? "";
}

export function placeIn(mail: PageMail): Place {
  const [{ body }, mailId] = [mail, idOf(mail)];
  return {
    mailId,
    mail,
    box: body,
    isCurrent: () => body.isConnected && idOf(mail) === mailId,
    put: (frame) => body.append(frame),
  };
}

/** In pixels. A reader is of no use in less. */
const MIN_WIDTH = 420;

/** After such an element, a frame gets a line of its own and the whole width. */
function standsAlone(element: Element): boolean {
  const { parentElement: parent } = element;
  const { display, flexDirection } = getComputedStyle(parent ?? element);
  const isColumn =
    /^(block|flow-root|table-cell|list-item)$/.test(display) || (display === "flex" && flexDirection === "column");
  const isWide = element.getBoundingClientRect().width >= Math.min(MIN_WIDTH, innerWidth * 0.8);
  return (
    isWide && isColumn && !/^(UL|OL)$/.test(parent?.tagName ?? "") && !/^inline/.test(getComputedStyle(element).display)
  );
}

/** Without digits, so that "5 minutes ago" stays the same. */
const lettersOf = ({ nodeValue }: Node): string => nodeValue?.replace(/[\d\s]/g, "") ?? "";
/** So many texts around a card are watched for the change to another mail. */
const WITNESSES = 60;

function textsAround(box: Element): Node[] {
  const texts: Node[] = [];
  const walker = document.createTreeWalker(box.parentElement ?? box, NodeFilter.SHOW_TEXT);
  while (texts.length < WITNESSES && walker.nextNode()) {
    const text = walker.currentNode;
    if (!box.contains(text) && lettersOf(text) && text.parentElement?.checkVisibility()) texts.push(text);
  }
  return texts;
}

/** Where no module knows the mail, the reader stands below the card, until that or the text around it changes. */
export function placeBelow(card: Element): Place {
  let box = card;
  while (box.parentElement && box.parentElement !== document.body && !standsAlone(box)) box = box.parentElement;
  const [{ href }, texts] = [location, textsAround(box)];
  const letters = texts.map(lettersOf);
  return {
    mailId: newSecret(),
    box,
    isCurrent: () =>
      card.isConnected &&
      location.href === href &&
      texts.every((text, i) => text.isConnected && lettersOf(text) === letters[i]),
    put: (frame) => box.after(frame),
  };
}

const isShown = (element: Element): boolean => element.isConnected && element.checkVisibility();

/**
 * What the user pointed at. A menu closes once it is used, and then that is what opened the menu. But if the user has clicked
 * on since, what has gone may be the whole mail.
 */
export function pointedAt(click: Click, all: readonly Click[]): Element | undefined {
  const end = all.indexOf(click) + 1;
  const hasMovedOn = all.slice(end).some(({ target }) => target !== click.target);
  const chain = hasMovedOn ? [click] : all.slice(0, end);
  return chain.findLast(({ target, href }) => href === location.href && isShown(target))?.target;
}

/** The one mail that is nearest to an element. */
export function mailAround(element: Element, mails: readonly PageMail[]): PageMail | undefined {
  for (let box: Element | null = element; box; box = box.parentElement) {
    const inside = mails.filter(({ body }) => box?.contains(body) && isShown(body));
    if (inside.length > 0) return inside.length === 1 ? inside[0] : undefined;
  }
  return undefined;
}
