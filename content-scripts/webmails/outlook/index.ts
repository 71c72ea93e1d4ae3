import { flatten } from "../../dom/dom-text.ts";
import { type Adapter, addressesIn, addressOf, MAX_MAIL_BYTES, outsideBody } from "../webmail.ts";

const selectors = {
  body: '[id^="UniqueMessageBody"]',
  sender: '[id^="MSG_"][id$="_FROM"]',
  person: "[data-lpc-hover-target-id]",
  attachment: '[id$="_ATTACHMENTS"] [role=option]',
  quoteStart: '[id$="appendonsend"],[id$="divRplyFwdMsg"]',
  account: '[id^="primaryMailboxRoot_"]',
  compose: '[id^="docking_InitVisiblePart"],[data-app-section="Form_Content"]',
  editor: '[id^="editorParent_"] > [contenteditable=true]',
  quoteHead: '[id$="divRplyFwdMsg"]',
  alias: "[role=complementary] [aria-haspopup=menu] + * [aria-haspopup=dialog]",
  subject: "input[type=text][autocomplete=off]",
  files: "input[type=file][data-testid=local-computer-filein]:not([accept])",
  send: "[data-testid=ComposeSendButton]",
  chip: "._EType_RECIPIENT_ENTITY",
  chipText: "[class*=textContainer-],[class*=individualText-]",
  summary: "[role=group][id$=_TO]:not(:has([contenteditable=true]))",
};

/** A mail has no element of its own: it is the smallest ancestor of the body that has a sender. */
function container(body: Element): Element | null {
  let ancestor = body.parentElement;
  while (ancestor && outsideBody(ancestor, selectors.sender, body).length === 0) ancestor = ancestor.parentElement;
  // With several senders in it, it is the whole conversation, and none of them is known to be this mail's.
  return outsideBody(ancestor, selectors.sender, body).length === 1 ? ancestor : null;
}

const textIn = (element: Element, except: Element[]): string => flatten(element, { inEditor: true, except }).text;

/** The editor holds the quoted mail's markup, which could imitate a field. */
function recipients(root: Element, editor: Element, suffix: string): string[] {
  const [group] = outsideBody(root, `[id$=_${suffix}]`, editor);
  const chips = [...(group?.querySelectorAll(selectors.chip) ?? [])];
  const field = group?.querySelector("[contenteditable=true]");
  return [
    ...chips.map((chip) => addressOf((chip.querySelector(selectors.chipText) ?? chip).textContent ?? "")),
    ...addressesIn(field ? textIn(field, chips).replace(/\p{Cf}/gu, "") : ""),
  ];
}

/** The text after the head of a reply's quote. */
function quoteIn(editor: Element): string | undefined {
  const head = editor.querySelector(selectors.quoteHead);
  if (!head?.parentElement) return undefined;
  const siblings = [...head.parentElement.children];
  return textIn(head.parentElement, siblings.slice(0, siblings.indexOf(head) + 1));
}

export const outlook: Adapter = {
  selectors,
  // A pop-out is at about:blank, with the origin of the window that opened it.
  applies: () => /\/outlook\.(live\.com|office\.com|office365\.com|cloud\.microsoft)$/.test(origin),
  sender(body) {
    const [header] = outsideBody(container(body), selectors.sender, body);
    // With "on behalf of" there are two people, and the last is the author.
    const text = ([...(header?.querySelectorAll(selectors.person) ?? [])].at(-1) ?? header)?.textContent ?? "";
    return /<([^\s<>]+@[^\s<>]+)>\s*$/.exec(text)?.[1].toLowerCase();
  },
  attachments: (body) =>
    outsideBody(container(body), selectors.attachment, body).map((option) => option.getAttribute("aria-label") ?? ""),
  isQuoted: (node, body) =>
    !!(
      (body.querySelector(selectors.quoteStart)?.compareDocumentPosition(node) ?? 0) & Node.DOCUMENT_POSITION_FOLLOWING
    ),
  compose(root) {
    const editor = root.querySelector<HTMLElement>(selectors.editor);
    if (!editor) return undefined;
    const from =
      root.querySelector(selectors.alias)?.textContent ??
      document.querySelector(selectors.account)?.getAttribute("title");
    return {
      editor,
      box: editor.parentElement,
      from: from?.includes("@") ? addressOf(from) : undefined,
      to: recipients(root, editor, "TO"),
      cc: recipients(root, editor, "CC"),
      bcc: recipients(root, editor, "BCC"),
      subject: [...root.querySelectorAll<HTMLInputElement>(selectors.subject)].at(-1),
      fileInput:
        root.querySelector<HTMLInputElement>(selectors.files) ??
        document.querySelector<HTMLInputElement>(selectors.files),
      maxBytes: MAX_MAIL_BYTES,
      summary: root.querySelector<HTMLElement>(selectors.summary),
      get answers() {
        return { quote: quoteIn(editor) };
      },
    };
  },
};
