import { type Adapter, addressesIn, addressOf, MAX_MAIL_BYTES, outsideBody } from "../webmail.ts";

const selectors = {
  message: ".adn",
  body: ".a3s",
  sender: ".gD[email]",
  attachment: ".aZo",
  attachmentName: ".aV3",
  quote: ".gmail_quote",
  trimButton: ".ajR > img.ajT",
  compose: ".M9",
  editor: "[g_editable=true],.Am.Al",
  box: ".Ap",
  thread: ".AO",
  floating: ".AD",
  summary: ".aoD.hl",
  subject: "input[name=subjectbox]",
  draftId: "input[name=draft]",
  files: "input[type=file][name=Filedata]",
  send: ".T-I-atl,.IZ .Up [role=button],[selector=scheduledSend]",
  unfold: ".ajR",
  chip: "[role=option][data-hovercard-id]",
  alias: "input[name=from]",
  foldedQuote: "input[name=uet]",
};

/** The editor holds the quoted mail's markup, which could imitate a field. */
function recipients(root: Element, editor: Element, field: string): string[] {
  const entries = outsideBody(root, `[name=${field}] :is(${selectors.chip},input)`, editor).map(
    (entry) => entry.getAttribute("data-hovercard-id") ?? (entry as HTMLInputElement).value,
  );
  return addressesIn(entries.join(","));
}

/** An inline reply stands below the mail that it answers. A floating window may belong to another thread. */
function answered(root: Element, hasQuote: boolean): Element | undefined {
  const thread = root.closest(selectors.thread) ?? (hasQuote && !root.closest(selectors.floating) ? document : null);
  return [...(thread?.querySelectorAll(selectors.body) ?? [])].findLast(
    (body) => body.compareDocumentPosition(root) === Node.DOCUMENT_POSITION_FOLLOWING,
  );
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
  trimButton: (body) => body.querySelector(selectors.trimButton),
  compose(root) {
    const find = (selector: string): HTMLInputElement | null => root.querySelector(selector);
    const [editor, field, id] = [find(selectors.editor), find(selectors.foldedQuote), find(selectors.draftId)?.value];
    if (!editor) return undefined;
    const isUnfolded = !!editor.querySelector(selectors.quote);
    const body = answered(root, isUnfolded || !!field?.value);
    return {
      editor,
      box: editor.closest<HTMLElement>(selectors.box),
      // The account is in the title, after a subject that its sender chose.
      from: addressOf(find(selectors.alias)?.value || document.title),
      to: recipients(root, editor, "to"),
      cc: recipients(root, editor, "cc"),
      bcc: recipients(root, editor, "bcc"),
      subject: find(selectors.subject),
      id: /\d/.test(id ?? "") ? id : undefined,
      fileInput: find(selectors.files),
      maxBytes: MAX_MAIL_BYTES,
      folded: field?.value && !isUnfolded ? { field, toggle: find(selectors.unfold) } : undefined,
      summary: find(selectors.summary),
      answers: body && { body },
    };
  },
};
