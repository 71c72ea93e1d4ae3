import { outside } from "../../dom/select.ts";
import { mailsBy } from "../generic/read.ts";
import { selectors } from "./selectors.ts";

/** A mail has no element of its own: it is the smallest ancestor of the body that has a sender. */
function container(body: Element): Element | null {
  let ancestor = body.parentElement;
  while (ancestor && outside(body, ancestor, selectors.sender).length === 0) ancestor = ancestor.parentElement;
  // With several senders in it, it is the whole conversation, and none of them is known to be this mail's.
  return outside(body, ancestor, selectors.sender).length === 1 ? ancestor : null;
}

export const read = mailsBy(selectors, (body) => ({
  sender() {
    const [header] = outside(body, container(body), selectors.sender);
    // With "on behalf of" there are two people, and the last is the author.
    const text = ([...(header?.querySelectorAll(selectors.person) ?? [])].at(-1) ?? header)?.textContent ?? "";
    return /<([^\s<>]+@[^\s<>]+)>\s*$/.exec(text)?.[1].toLowerCase();
  },
  attachmentNames: () => outside(body, container(body), selectors.attachment).map((card) => card.ariaLabel ?? ""),
  isQuoted: (node) =>
    !!(
      (body.querySelector(selectors.quoteStart)?.compareDocumentPosition(node) ?? 0) & Node.DOCUMENT_POSITION_FOLLOWING
    ),
}));
