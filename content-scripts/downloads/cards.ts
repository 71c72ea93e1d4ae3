/** The attachments that would open if they were downloaded. */
import { OURS } from "../dom/dom-text.ts";
import { ENCRYPTED_TYPE, isTelling, PAYLOAD } from "../read/attachment-names.ts";
import type { PageMail } from "../webmails/webmail.ts";

export interface Card {
  readonly name: string;
  /** A module may know a name and not its element. */
  readonly element?: Element;
}

/** These say nothing by themselves. */
const BESIDE_THE_CONTENT = /version identification|signature(\.asc)?($|[^.\w])|\.sig\b/i;

/** A card's label goes on after the file's name, with its size and such. */
export const nameOn = (label: string): string | undefined =>
  /^.*\.(asc|pgp|gpg|eml)(?![a-z.])|^(noname|ATT\d{5})(\.\w+)?|^autocrypt-setup\S*/i.exec(label.trim())?.[0];

export function cardsOf(mail: PageMail): Card[] {
  const elements = mail.cards();
  return mail.attachmentNames().flatMap((label, i) => {
    const opens = isTelling(label) && !BESIDE_THE_CONTENT.test(label);
    return opens ? { name: nameOn(label) ?? label.trim(), element: elements[i] } : [];
  });
}

const CARD_TEXT = new RegExp(`^\\s*(${PAYLOAD.source})(\\W+\\d.{0,12})?\\s*$`, "i");
/** Where the same name stands for something else: in a list of mails, in a draft, and behind a reader. */
const ELSEWHERE = `[role=row],[role=grid],[contenteditable],[${OURS}]`;

/** A mail's text can have the name too, and can link it to anywhere. A site's own card leads to no other site. */
function isCard(element: Element): boolean {
  const link = element.closest<HTMLAnchorElement>("a[href]");
  if (link) return link.origin === origin || !/^(https?|mailto):/.test(link.protocol);
  const besideIt = element.parentElement?.parentElement?.querySelectorAll<HTMLAnchorElement>("a[href]") ?? [];
  return (
    !!element.closest("a,button,[role],[tabindex]") ||
    getComputedStyle(element).cursor === "pointer" ||
    [...besideIt].some(
      (one) => one.origin === origin && one.href.includes(encodeURIComponent(element.textContent.trim())),
    )
  );
}

export interface Sign {
  readonly element: Element;
  /** Without one, the site offers only the whole mail. */
  readonly name?: string;
}

/** Without a module, PGP/MIME shows by a card with the name of its encrypted part, or by a label with its type. */
export function findSigns(): Sign[] {
  const found: Sign[] = [...document.querySelectorAll(ENCRYPTED_TYPE)].map((element) => ({ element }));
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const { parentElement: element, nodeValue: text } = walker.currentNode;
    const name = text && text.length < 200 && CARD_TEXT.exec(text)?.[1];
    if (name && element && isCard(element)) found.push({ name, element });
  }
  return found.filter(({ element }) => !element.closest(ELSEWHERE));
}
