import { type Adapter, addressesIn, addressOf, composeRoot, outsideBody } from "./adapter.ts";

const selectors = {
  message: ".adn",
  body: ".a3s",
  sender: ".gD[email]",
  attachment: ".aZo",
  attachmentName: ".aV3",
  quote: ".gmail_quote",
  compose: ".M9",
  editor: "[g_editable=true],.Am.Al",
  chip: "[role=option][data-hovercard-id]",
  alias: "input[name=from]",
  foldedQuote: "input[name=uet]",
};

function recipients(root: Element, field: string): string[] {
  const chips = [...root.querySelectorAll(`[name=${field}] ${selectors.chip}`)].map((chip) =>
    chip.getAttribute("data-hovercard-id"),
  );
  const typed = [...root.querySelectorAll<HTMLInputElement>(`[name=${field}] input`)].map(({ value }) => value);
  return addressesIn([...chips, ...typed].join(","));
}

export const gmail: Adapter = {
  selectors,
  applies: () => location.hostname === "mail.google.com",
  sender: (body) =>
    outsideBody(body.closest(selectors.message), selectors.sender, body)[0]?.getAttribute("email")?.toLowerCase(),
  attachments: (body) =>
    outsideBody(body.closest(selectors.message), selectors.attachmentName, body).map(
      ({ textContent }) => textContent ?? "",
    ),
  sourceUrl(body) {
    const id = body.closest(selectors.message)?.getAttribute("data-legacy-message-id");
    return id
      ? `${location.origin}${location.pathname}?view=att&th=${encodeURIComponent(id)}&attid=0&disp=comp&safe=1&zw`
      : undefined;
  },
  isQuoted: (node) => !!node.parentElement?.closest(selectors.quote),
  compose(focus) {
    const root = composeRoot(focus, selectors.compose);
    const editor = root?.querySelector<HTMLElement>(selectors.editor);
    if (!root || !editor) return undefined;
    const value = (selector: string): string | undefined => root.querySelector<HTMLInputElement>(selector)?.value;
    return {
      editor,
      // The account is in the title, after a subject that its sender chose.
      from: addressOf(value(selectors.alias) || document.title),
      to: [...recipients(root, "to"), ...recipients(root, "cc")],
      bcc: recipients(root, "bcc"),
      hiddenQuote: !!value(selectors.foldedQuote) && !editor.querySelector(selectors.quote),
    };
  },
};
