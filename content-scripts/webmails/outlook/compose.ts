import type { AddressHeaders } from "../../../src/protocol/model/compose.ts";
import { flatten } from "../../dom/dom-text.ts";
import { isVisible } from "../../dom/editor.ts";
import { outside } from "../../dom/select.ts";
import { addressesIn, addressOf, headersBy } from "../addresses.ts";
import { answerKind } from "../answer-kind.ts";
import { windowsBy } from "../generic/compose.ts";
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

/** The editors that have shown their quote. What they hold is from then on all that is sent. */
const unfolded = new WeakSet<Element>();

function noteQuote(editor: Element): void {
  if (editor.querySelector(selectors.quoteStart)) unfolded.add(editor);
}

/** The user may delete the quote before Sealwax is asked about it. */
const beforeEdit = ({ currentTarget }: Event): void => noteQuote(currentTarget as Element);

const shown = (selector: string): Element[] => [...document.querySelectorAll(selector)].filter(isVisible);

export const compose = windowsBy(selectors, ({ root, editor, isSend }) => {
  editor().addEventListener("beforeinput", beforeEdit);
  // Nothing marks a folded quote, or the button that unfolds it, and a guessed button could be "Discard". A new mail
  // takes the place of what was being read, so a draft beside a conversation counts as having one.
  function hasHiddenQuote(): boolean {
    noteQuote(editor());
    return !unfolded.has(editor()) && shown(`${selectors.conversation},${selectors.body}`).length > 0;
  }
  function headers(): AddressHeaders {
    const from =
      root.querySelector(selectors.alias)?.textContent ?? document.querySelector<HTMLElement>(selectors.account)?.title;
    return headersBy(from?.includes("@") ? addressOf(from) : undefined, (name) =>
      recipientsIn(outside(editor(), root, selectors.field(name.toUpperCase()))[0]),
    );
  }
  const answer = answerKind({ root, headers }, selectors.summary);
  return {
    subject: () => [...root.querySelectorAll<HTMLInputElement>(selectors.subject)].at(-1) ?? null,
    headers,
    kind: () => (hasHiddenQuote() || unfolded.has(editor()) ? answer : "new"),
    original() {
      const [body, another] = hasHiddenQuote() ? shown(selectors.body) : [];
      // Of several open mails, nothing tells which one is answered.
      if (body && !another) return { kind: "in-page", body };
      const head = editor().querySelector(selectors.quoteHead);
      if (!head?.parentElement) return { kind: "none" };
      const siblings = [...head.parentElement.children];
      return { kind: "quote", text: textIn(head.parentElement, siblings.slice(0, siblings.indexOf(head) + 1)) };
    },
    // Alt+S may send from anywhere but another draft. With Ctrl it is AltGr, which types a letter.
    isSend(event) {
      const { type, altKey, ctrlKey, code, key, target } = event as KeyboardEvent;
      const isShortcut = type === "keydown" && altKey && !ctrlKey && (code === "KeyS" || key === "s");
      return isShortcut ? ((target as Element).closest(selectors.compose) ?? root).contains(editor()) : isSend(event);
    },
    hasHiddenQuote,
  };
});
