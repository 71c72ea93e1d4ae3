import { type Adapter, addressesIn, addressOf, MOST_MAIL_BYTES, outsideBody } from "./adapter.ts";

const selectors = {
  message: ".adn",
  body: ".a3s",
  sender: ".gD[email]",
  attachment: ".aZo",
  attachmentName: ".aV3",
  quote: ".gmail_quote",
  compose: ".M9",
  editor: "[g_editable=true],.Am.Al",
  box: ".Ap",
  thread: ".AO",
  subject: "input[name=subjectbox]",
  draftId: "input[name=draft]",
  files: "input[type=file][name=Filedata]",
  send: ".T-I-atl,.IZ .Up [role=button],[selector=scheduledSend]",
  unfold: ".ajR",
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
  compose(root) {
    const find = (selector: string): HTMLInputElement | null => root.querySelector(selector);
    const [editor, field, id] = [find(selectors.editor), find(selectors.foldedQuote), find(selectors.draftId)?.value];
    if (!editor) return undefined;
    // An inline reply stands below the mail that it answers.
    const body = [...(root.closest(selectors.thread)?.querySelectorAll(selectors.body) ?? [])].findLast(
      (one) => one.compareDocumentPosition(root) === Node.DOCUMENT_POSITION_FOLLOWING,
    );
    return {
      editor,
      box: editor.closest<HTMLElement>(selectors.box),
      // The account is in the title, after a subject that its sender chose.
      from: addressOf(find(selectors.alias)?.value || document.title),
      to: recipients(root, "to"),
      cc: recipients(root, "cc"),
      bcc: recipients(root, "bcc"),
      subject: find(selectors.subject),
      id: /\d/.test(id ?? "") ? id : undefined,
      fileInput: find(selectors.files),
      mostBytes: MOST_MAIL_BYTES,
      folded:
        field?.value && !editor.querySelector(selectors.quote) ? { field, toggle: find(selectors.unfold) } : undefined,
      answers: body && { body },
    };
  },
};
