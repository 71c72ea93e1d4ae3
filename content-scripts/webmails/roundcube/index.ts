import { mimePlaceholder } from "../../../src/protocol/model/compose.ts";
import { textOf } from "../../dom/editor.ts";
import { outside } from "../../dom/select.ts";
import { addressesIn, addressOf, headersBy } from "../addresses.ts";
import { windowsBy } from "../generic/compose.ts";
import { mailsBy } from "../generic/read.ts";
import { type MailSource, sourceAt } from "../mail-source.ts";
import type { Webmail } from "../webmail.ts";
import { find, setting, signatureOf } from "./page.ts";
import { selectors } from "./selectors.ts";

function sourceOf({ _mbox = "INBOX", _uid }: Record<string, string> = {}): MailSource {
  const _token = setting<string>("request_token") ?? "";
  // Without `_save`, Roundcube changes line ends and blanks, which breaks signatures.
  const query = new URLSearchParams({ _task: "mail", _action: "viewsource", _save: "1", _mbox, _uid, _token });
  return sourceAt(_uid && _token && `?${query}`);
}

const attachedSource = ({ id }: Element): MailSource =>
  sourceAt(`?_task=mail&_action=display-attachment&_id=${find(selectors.draftId)?.value}&_file=${id}`);

/** A field holds the chips, and the box beside it whatever is still being typed. */
function recipients(name: string): string[] {
  const field = find(selectors.field(name));
  const typing = field?.parentElement?.querySelector<HTMLInputElement>(selectors.typing);
  return addressesIn(`${field?.value ?? ""},${typing?.value ?? ""}`);
}

export const roundcube: Webmail = {
  name: "roundcube",
  recognises: () => !!find(selectors.page),
  read: mailsBy(selectors, (body) => ({
    sender() {
      const [link] = outside(body, document.body, selectors.sender);
      const address = addressOf(link?.getAttribute("title") ?? link?.textContent ?? "");
      return address.includes("@") ? address : undefined;
    },
    attachmentNames: () => outside(body, document.body, selectors.attachment).map((link) => link.textContent),
    source: () => sourceOf(Object.fromEntries(new URLSearchParams(location.search))),
    link: () => location.href.replace("&_framed=1", "").replace(/_action=\w+/, "_action=show"),
  })),
  compose: windowsBy(selectors, (generic) => {
    const editor = (): HTMLElement =>
      (find(selectors.isHtml)?.value === "1" &&
        document.querySelector<HTMLIFrameElement>(selectors.htmlEditor)?.contentDocument?.body) ||
      generic.editor();
    const mode = setting<string>("compose_mode") ?? "";
    return {
      editor,
      kind: () => (mode === "reply" || mode === "forward" ? mode : "new"),
      isBuilt: () => find(selectors.isHtml)?.value !== "1" || editor().isContentEditable,
      box: () => find(selectors.box) ?? editor(),
      headers: () => headersBy(addressOf(find(selectors.identity)?.textContent ?? ""), recipients),
      hasPlaceholder: () => textOf(editor()).includes(mimePlaceholder()),
      draftId: () => find(selectors.draftId)?.value,
      signature: () =>
        editor().querySelector<HTMLElement>(selectors.signature) ??
        signatureOf(Number(find(selectors.identityId)?.value)) ??
        "",
      original() {
        const cards = generic.attachments().filter((card) => card.matches(selectors.attachedMail));
        // Any other forward comes with a header in its text, and a mail among its files is nested in that mail.
        if (mode === "forward" && cards[0] && !find(selectors.editor)?.defaultValue.trim())
          return { kind: "attached", mails: cards.map((card) => ({ card, source: attachedSource(card) })) };
        const source = sourceOf(setting("pgp_mime_message"));
        return { kind: /draft|edit/.test(mode) ? "site-draft" : "on-server", source };
      },
    };
  }),
};
