import { type Adapter, addressesIn, addressOf, composeRoot, outsideBody } from "./adapter.ts";

const selectors = {
  body: '[id^="UniqueMessageBody"]',
  sender: '[id^="MSG_"][id$="_FROM"]',
  person: "[data-lpc-hover-target-id]",
  attachment: '[id$="_ATTACHMENTS"] [role=option]',
  quoteStart: '[id$="appendonsend"],[id$="divRplyFwdMsg"]',
  account: '[id^="primaryMailboxRoot_"]',
  compose: '[id^="docking_InitVisiblePart"],[data-app-section="Form_Content"]',
  editor: '[id^="editorParent_"] > [contenteditable=true]',
  chip: "._EType_RECIPIENT_ENTITY",
};

/** A mail has no element of its own: it is the smallest ancestor of the body that has a sender. */
function container(body: Element): Element | null {
  let ancestor = body.parentElement;
  while (ancestor && outsideBody(ancestor, selectors.sender, body).length === 0) ancestor = ancestor.parentElement;
  // With several senders in it, it is the whole conversation, and none of them is known to be this mail's.
  return outsideBody(ancestor, selectors.sender, body).length === 1 ? ancestor : null;
}

function recipients(root: Element, suffix: string): string[] {
  const field = root.querySelector(`[id$="_${suffix}"] [contenteditable=true]`);
  const chips = [...(field?.querySelectorAll(selectors.chip) ?? [])].map(({ textContent }) =>
    addressOf(textContent ?? ""),
  );
  const typed = [...(field?.childNodes ?? [])]
    .filter((node) => node instanceof Text)
    .map(({ data }) => data.replace(/\p{Cf}/gu, ""));
  return [...chips, ...addressesIn(typed.join(""))];
}

export const outlook: Adapter = {
  selectors,
  applies: () => /^outlook\.(live\.com|office\.com|office365\.com|cloud\.microsoft)$/.test(location.hostname),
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
  compose(focus) {
    const root = composeRoot(focus, selectors.compose);
    const editor = root?.querySelector<HTMLElement>(selectors.editor);
    if (!root || !editor) return undefined;
    const from = addressOf(document.querySelector(selectors.account)?.getAttribute("title") ?? "");
    return { editor, from, to: [...recipients(root, "TO"), ...recipients(root, "CC")], bcc: recipients(root, "BCC") };
  },
};
