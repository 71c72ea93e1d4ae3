import { type Adapter, addressesIn, addressOf, outsideBody } from "../webmail.ts";

const selectors = {
  page: "body.task-mail",
  body: "#messagebody",
  sender: ".header.from .rcmContactAddress",
  attachment: "#attachment-list a.filename",
  compose: "body.action-compose",
  editor: "textarea#composebody",
  box: "#composebodycontainer",
  send: "button.send,a.send",
  success: "#messagestack .confirmation:last-child",
  files: "#uploadform input[type=file]",
  uploaded: "#attachment-list li",
  htmlEditor: "iframe#composebody_ifr",
  identity: "select[name=_from]",
  keepFormatting: "input[type=checkbox][name=_keepformatting]",
};

/** PHP's default for `post_max_size`. The page tells only the limit for one file, which is never above the true value. */
const USUAL_POST_BYTES = 8 << 20;

/** The page's settings stand as JSON in an inline script. */
function setting<T>(name: string): T | undefined {
  const pattern = new RegExp(`"${name}":\\s*("[^"]*"|\\d+|\\{[^}]*\\})`);
  const json = [...document.scripts].map(({ text }) => pattern.exec(text)?.[1]).find(Boolean);
  return json && JSON.parse(json);
}

function sourceUrl(_mbox: string, _uid: string | null): string | undefined {
  const _token = setting<string>("request_token");
  if (!_uid || !_token) return undefined;
  // Without `_save`, Roundcube changes line ends and blanks, which breaks signatures.
  const query = new URLSearchParams({ _task: "mail", _action: "viewsource", _save: "1", _mbox, _uid, _token });
  return `${location.origin}${location.pathname}?${query}`;
}

const find = (selector: string): HTMLInputElement | null => document.querySelector(selector);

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
    return sourceUrl(shown.get("_mbox") ?? "INBOX", shown.get("_uid"));
  },
  compose() {
    const plain = find(selectors.editor);
    const frame = document.querySelector<HTMLIFrameElement>(selectors.htmlEditor);
    const editor = (find("[name=_is_html]")?.value === "1" && frame?.contentDocument?.body) || plain;
    if (!editor) return undefined;
    const encrypted = setting<{ _mbox: string; _uid: string }>("pgp_mime_message");
    const identity = document.querySelector<HTMLSelectElement>(selectors.identity);
    return {
      editor,
      box: find(selectors.box),
      from: addressOf(identity?.selectedOptions[0]?.text ?? ""),
      to: recipients("_to"),
      cc: recipients("_cc"),
      bcc: recipients("_bcc"),
      subject: find("[name=_subject]"),
      id: find("[name=_id]")?.value,
      fileInput: find(selectors.files),
      maxBytes: Math.max(setting<number>("max_filesize") ?? 0, USUAL_POST_BYTES),
      siteFiles: document.querySelectorAll(selectors.uploaded).length,
      success: find(selectors.success),
      answers: encrypted && { url: sourceUrl(encrypted._mbox, encrypted._uid) },
      isSiteDraft: /draft|edit/.test(setting("compose_mode") ?? ""),
      keepLines() {
        const box = find(selectors.keepFormatting);
        if (box && !box.checked) box.click();
      },
      addMime(value) {
        const field = Object.assign(document.createElement("input"), { type: "hidden", name: "_pgpmime", value });
        plain?.form?.append(field);
        return field;
      },
    };
  },
};
