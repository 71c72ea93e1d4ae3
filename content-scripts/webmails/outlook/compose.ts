import { flatten } from "../../dom/dom-text.ts";
import { outside } from "../../dom/select.ts";
import { addressesIn, addressOf, headersBy } from "../addresses.ts";
import { windowsBy } from "../generic/compose.ts";
import { inlineTransport } from "../generic/transport.ts";
import type { Webmail } from "../webmail.ts";
import { selectors } from "./selectors.ts";

const textIn = (element: Element, except: Element[]): string => flatten(element, { inEditor: true, except }).text;

function recipientsIn(group: Element | undefined): string[] {
  const chips = [...(group?.querySelectorAll(selectors.chip) ?? [])];
  const field = group?.querySelector(selectors.typing);
  return [
    ...chips.map((chip) => addressOf((chip.querySelector(selectors.chipText) ?? chip).textContent)),
    ...addressesIn(field ? textIn(field, chips).replace(/\p{Cf}/gu, "") : ""),
  ];
}

export const compose = windowsBy(selectors, ({ root, editor }) => ({
  subject: () => [...root.querySelectorAll<HTMLInputElement>(selectors.subject)].at(-1) ?? null,
  headers() {
    const from =
      root.querySelector(selectors.alias)?.textContent ?? document.querySelector<HTMLElement>(selectors.account)?.title;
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
}));

export const transport: Webmail["transport"] = (compose) =>
  inlineTransport(
    compose,
    () => compose.root.querySelector(selectors.files) ?? document.querySelector(selectors.files),
  );
