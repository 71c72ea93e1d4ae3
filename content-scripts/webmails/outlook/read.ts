import { outside } from "../../dom/select.ts";
import { mailsBy } from "../generic/read.ts";
import type { Webmail } from "../webmail.ts";
import { selectors } from "./selectors.ts";

/** A mail has no element of its own: it is the smallest ancestor of the body that has a sender. */
function container(body: Element): Element | null {
  let ancestor = body.parentElement;
  while (ancestor && outside(body, ancestor, selectors.sender).length === 0) ancestor = ancestor.parentElement;
  // With several senders in it, it is the whole conversation, and none of them is known to be this mail's.
  return outside(body, ancestor, selectors.sender).length === 1 ? ancestor : null;
}

const partsOf = (body: Element, selector: string): Element[] => outside(body, container(body), selector);
const headerOf = (body: Element): string =>
  partsOf(body, `${selectors.sender},${selectors.date}`)
    .map(({ textContent }) => textContent)
    .join();

const mails: Webmail["read"] = mailsBy(selectors, (body) => ({
  sender() {
    const [header] = partsOf(body, selectors.sender);
    // With "on behalf of" there are two people, and the last is the author.
    const text = ([...(header?.querySelectorAll(selectors.person) ?? [])].at(-1) ?? header)?.textContent ?? "";
    return /<([^\s<>]+@[^\s<>]+)>\s*$/.exec(text)?.[1].toLowerCase();
  },
  subject: () =>
    (partsOf(body, selectors.title)[0] ?? outside(body, document.body, selectors.conversationTitle)[0])?.textContent,
  attachmentNames: () => partsOf(body, selectors.attachment).map((card) => card.ariaLabel ?? ""),
  cards: () => partsOf(body, selectors.attachment),
  link: () => (/\/id\/./.test(location.pathname) ? origin + location.pathname : undefined),
  // The address names the mail, or its conversation. Two mails in that may have the same sender and time.
  id() {
    const [named, header] = [/\/id\/.+/.exec(location.pathname), headerOf(body)];
    const alike = mails.find().filter((mail) => headerOf(mail.body) === header);
    return named && header
      ? [named, header, alike.length, alike.findIndex((mail) => mail.body === body)].join()
      : undefined;
  },
  isQuoted: (node) =>
    !!(
      (body.querySelector(selectors.quoteStart)?.compareDocumentPosition(node) ?? 0) & Node.DOCUMENT_POSITION_FOLLOWING
    ),
}));

export const read = { ...mails, hasSources: false };
