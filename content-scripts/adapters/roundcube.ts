import { isVisible } from "../editor.ts";
import { type Adapter, addressesIn, addressOf, outsideBody } from "./adapter.ts";

const selectors = {
  page: "body.task-mail",
  body: "#messagebody",
  sender: ".header.from .rcmContactAddress",
  attachment: "#attachment-list a.filename",
  plainEditor: "textarea#composebody",
  htmlEditor: "iframe#composebody_ifr",
  identity: "select[name=_from]",
  keepFormatting: "input[type=checkbox][name=_keepformatting]",
};

/** The page's settings stand as JSON in an inline script. */
function requestToken(): string | undefined {
  return [...document.scripts].map(({ text }) => /"request_token":\s*"(\w+)"/.exec(text)?.[1]).find(Boolean);
}

/** A field holds the chips, and the box beside it whatever is still being typed. */
function recipients(name: string): string[] {
  const field = document.querySelector<HTMLTextAreaElement>(`[name=${name}]`);
  const typing = field?.parentElement?.querySelector<HTMLInputElement>(".recipient-input input");
  return addressesIn(`${field?.value ?? ""},${typing?.value ?? ""}`);
}

export const roundcube: Adapter = {
  selectors,
  applies: () => !!document.querySelector(selectors.page),
  sender(body) {
    const [link] = outsideBody(document.body, selectors.sender, body);
    const address = addressOf(link?.getAttribute("title") ?? link?.textContent ?? "");
    return address.includes("@") ? address : undefined;
  },
  attachments: (body) =>
    outsideBody(document.body, selectors.attachment, body).map(({ textContent }) => textContent ?? ""),
  sourceUrl() {
    const shown = new URLSearchParams(location.search);
    const [_uid, _mbox, _token] = [shown.get("_uid"), shown.get("_mbox") ?? "INBOX", requestToken()];
    if (!_uid || !_token) return undefined;
    // Without `_save`, Roundcube changes line ends and blanks, which breaks signatures.
    const query = new URLSearchParams({ _task: "mail", _action: "viewsource", _save: "1", _mbox, _uid, _token });
    return `${location.origin}${location.pathname}?${query}`;
  },
  compose() {
    const frame = document.querySelector<HTMLIFrameElement>(selectors.htmlEditor);
    const editor = isVisible(frame)
      ? frame.contentDocument?.body
      : document.querySelector<HTMLElement>(selectors.plainEditor);
    if (!editor) return undefined;
    return {
      editor,
      from: addressOf(document.querySelector<HTMLSelectElement>(selectors.identity)?.selectedOptions[0]?.text ?? ""),
      to: [...recipients("_to"), ...recipients("_cc")],
      bcc: recipients("_bcc"),
      keepLines() {
        const box = document.querySelector<HTMLInputElement>(selectors.keepFormatting);
        if (box && !box.checked) box.click();
      },
    };
  },
};
