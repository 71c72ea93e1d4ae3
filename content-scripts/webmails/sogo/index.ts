import { isVisible } from "../../dom/editor.ts";
import { outside } from "../../dom/select.ts";
import { addressOf, headersBy } from "../addresses.ts";
import { windowsBy } from "../generic/compose.ts";
import { mailsBy } from "../generic/read.ts";
import type { MailSource } from "../mail-source.ts";
import type { Webmail } from "../webmail.ts";
import { editorAt, leaveSource } from "./editor.ts";
import { keepName, uncoverComposer } from "./files.ts";
import { selectors } from "./selectors.ts";
import { sourceInAddress } from "./source.ts";

/** After "Back", the address names the next mail while the last one still shows. */
const sources = new WeakMap<Element, [MailSource, link: string]>();

export const sogo: Webmail = {
  name: "sogo",
  recognises: () => !!document.querySelector(selectors.page),
  read: mailsBy(selectors, (body) => {
    const [source, link] = sources.get(body) ?? [sourceInAddress(), location.href];
    sources.set(body, [source, link]);
    return {
      sender: () => outside(body, body.closest(selectors.message), selectors.sender)[0]?.textContent.toLowerCase(),
      attachmentNames: () =>
        body.querySelector(selectors.pgpMime)
          ? ["PGP/MIME"]
          : [...body.querySelectorAll<HTMLElement>(selectors.attachment)].map(({ title }) => title),
      source: () => source,
      link: () => link.replace("UIxMailPopupView", "view"),
    };
  }),
  compose: windowsBy(selectors, ({ root, editor: element, attachments, subject }) => {
    root.addEventListener("dragover", uncoverComposer);
    const editor = (): HTMLElement => editorAt(element());
    const entries = (selector: string): string[] =>
      [...root.querySelectorAll<HTMLInputElement>(selector)]
        .map(({ value, textContent }) => addressOf(value ?? textContent))
        .filter(Boolean);
    const source = sourceInAddress();
    return {
      editor,
      isBuilt: () => editor().matches(`textarea,${selectors.htmlReady}`) && isVisible(editor()),
      headers: () => headersBy(entries(selectors.identity)[0], (name) => entries(selectors.field(name))),
      // SOGo does not translate the prefix of a forward.
      kind: () =>
        root.querySelector(selectors.isNew) ? "new" : /^\[?Fwd:/.test(subject()?.value ?? "") ? "forward" : "reply",
      // A new mail opens above whichever mail is showing.
      original: () => (root.querySelector(selectors.isNew) ? { kind: "none" } : { kind: "on-server", source }),
      attachments: () => attachments().map(keepName),
      unfoldQuote: () => leaveSource(root, editor),
    };
  }),
};
