import { flatten } from "../../dom/dom-text.ts";
import { outside } from "../../dom/select.ts";
import { addressesIn, addressOf, headersBy } from "../addresses.ts";
import { windowsBy } from "../generic/compose.ts";
import { mailsBy } from "../generic/read.ts";
import { inlineTransport } from "../generic/transport.ts";
import type { Webmail } from "../webmail.ts";
import { selectors } from "./selectors.ts";

/** A mail has no element of its own: it is the smallest ancestor of the body that has a sender. */
function container(body: Element): Element | null {
  let ancestor = body.parentElement;
  while (ancestor && outside(body, ancestor, selectors.sender).length === 0) ancestor = ancestor.parentElement;
  // With several senders in it, it is the whole conversation, and none of them is known to be this mail's.
  return outside(body, ancestor, selectors.sender).length === 1 ? ancestor : null;
}

const textIn = (element: Element, except: Element[]): string => flatten(element, { inEditor: true, except }).text;

function recipientsIn(group: Element | undefined): string[] {
  const chips = [...(group?.querySelectorAll(selectors.chip) ?? [])];
  const field = group?.querySelector(selectors.typing);
  return [
    ...chips.map((chip) => addressOf((chip.querySelector(selectors.chipText) ?? chip).textContent)),
    ...addressesIn(field ? textIn(field, chips).replace(/\p{Cf}/gu, "") : ""),
  ];
}

export const outlook: Webmail = {
  // A pop-out is at about:blank, with the origin of the window that opened it.
  recognises: () => /\/outlook\.(live\.com|office\.com|office365\.com|cloud\.microsoft)$/.test(origin),
  read: mailsBy(selectors, (body) => ({
    sender() {
      const [header] = outside(body, container(body), selectors.sender);
      // With "on behalf of" there are two people, and the last is the author.
      const text = ([...(header?.querySelectorAll(selectors.person) ?? [])].at(-1) ?? header)?.textContent ?? "";
      return /<([^\s<>]+@[^\s<>]+)>\s*$/.exec(text)?.[1].toLowerCase();
    },
    attachmentNames: () => outside(body, container(body), selectors.attachment).map((card) => card.ariaLabel ?? ""),
    isQuoted: (node) =>
      !!(
        (body.querySelector(selectors.quoteStart)?.compareDocumentPosition(node) ?? 0) &
        Node.DOCUMENT_POSITION_FOLLOWING
      ),
  })),
  compose: windowsBy(selectors, ({ root, editor }) => ({
    subject: () => [...root.querySelectorAll<HTMLInputElement>(selectors.subject)].at(-1) ?? null,
    headers() {
      const from =
        root.querySelector(selectors.alias)?.textContent ??
        document.querySelector<HTMLElement>(selectors.account)?.title;
      return headersBy(from?.includes("@") ? addressOf(from) : undefined, (name) =>
        recipientsIn(outside(editor(), root, selectors.field(name.toUpperCase()))[0]),
      );
    },
    original() {
      const head = editor().querySelector(selectors.quoteHead);
      if (!head?.parentElement) return { kind: "none" };
      const siblings = [...head.parentElement.children];
      return { kind: "quote", text: textIn(head.parentElement, siblings.slice(0, siblings.indexOf(head) + 1)) };
    },
  })),
  transport: (compose) =>
    inlineTransport(
      compose,
      () => compose.root.querySelector(selectors.files) ?? document.querySelector(selectors.files),
    ),
};
