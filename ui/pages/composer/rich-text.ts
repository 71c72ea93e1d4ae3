/** Squire, bound to a draft: it takes a draft's content, and reports each change as such. */
import Squire from "squire-rte";
import { plainTextOf } from "../../../src/mail/plain-text.ts";
import type { DraftContent, DraftFile } from "../../../src/protocol/model/draft.ts";
import { cleanContent, cleanHtml, isFormatted, markupOf, markupOfText } from "./clean-html.ts";
import { Pictures } from "./pictures.ts";

type Words = Pick<DraftContent, "text" | "html">;

interface Listeners {
  onChange(edit: (draft: DraftContent) => Partial<DraftContent>): void;
  /** Cleaning has changed the HTML that was given. */
  onClean: Listeners["onChange"];
  /** HTML came in with a picture whose bytes are elsewhere. */
  onPictureLeftOut(): void;
}

/** Tab would not leave a list, and the others are the browser's, or formats that have no button. */
const UNBOUND = [
  "Tab",
  "Shift-Tab",
  "PageUp",
  "PageDown",
  ...["d", "Shift-5", "Shift-6"].flatMap((key) => [`Ctrl-${key}`, `Meta-${key}`]),
];

const isSame = (a: Words, b: Words): boolean => a.text === b.text && a.html === b.html;

class LiteralSquire extends Squire {
  /** Squire's own turns spaces into no-break spaces. */
  override insertPlainText(text: string, isPaste: boolean): Squire {
    return isPaste && !this.hasFormat("PRE")
      ? this.insertHTML(markupOfText(text), true)
      : super.insertPlainText(text, isPaste);
  }
}

export class RichText {
  readonly squire: Squire;
  readonly #pictures = new Pictures();
  readonly #listeners: Listeners;
  #files: readonly DraftFile[] = [];
  /** What the draft was last known to hold. */
  #words?: Words;

  constructor(root: HTMLElement, listeners: Listeners) {
    this.#listeners = listeners;
    this.squire = new LiteralSquire(root, {
      // An address that is typed stays text, and does not make the mail a formatted one.
      addLinks: false,
      sanitizeToDOMFragment: (html) => this.#admit(html),
      willCutCopy: (html) => markupOf(this.#asInDraft(new DOMParser().parseFromString(html, "text/html").body).content),
      toPlainText: plainTextOf,
    });
    for (const key of UNBOUND) this.squire.setKeyHandler(key, null);
    this.squire.addEventListener("input", () => this.#report());
  }

  #admit(html: string): DocumentFragment {
    const content = cleanHtml(html, (address, name) => {
      const url = this.#pictures.urlFor(address, name, this.#files);
      if (!url) this.#listeners.onPictureLeftOut();
      return url;
    });
    const fragment = document.createDocumentFragment();
    while (content.firstChild) fragment.append(content.firstChild);
    return fragment;
  }

  #asInDraft(root: Element): { content: Element; pictures: Set<DraftFile> } {
    const pictures = new Set<DraftFile>();
    const content = cleanContent(root, (url) => {
      const file = this.#pictures.fileAt(url);
      if (file) pictures.add(file);
      return file && `cid:${file.contentId}`;
    });
    return { content, pictures };
  }

  #report(listener = this.#listeners.onChange): void {
    const { content, pictures } = this.#asInDraft(this.squire.getRoot());
    const markup = markupOf(content);
    const words = { text: plainTextOf(markup), html: isFormatted(content) ? markup : undefined };
    if (this.#words && isSame(words, this.#words)) return;
    this.#words = words;
    listener(({ files }) => ({
      ...words,
      files: [...files.filter((file) => !this.#pictures.has(file)), ...pictures],
    }));
  }

  /** Does nothing for what the editor itself has reported. Where cleaning changes the content, the draft follows. */
  show({ text, html, files }: DraftContent): void {
    this.#files = files;
    if (this.#words && isSame({ text, html }, this.#words)) return;
    this.#words = { text, html };
    this.squire.setHTML(html ?? markupOfText(text));
    this.placeCaret();
    if (html !== undefined) this.#report(this.#listeners.onClean);
  }

  /** A reply starts above its quote. */
  placeCaret(): void {
    if (this.#words?.text.startsWith("\n")) this.squire.moveCursorToStart();
    else this.squire.moveCursorToEnd();
  }

  insertPictures(files: readonly DraftFile[]): void {
    this.squire.saveUndoState();
    for (const file of files) this.squire.insertImage(this.#pictures.add(file), { alt: file.name });
  }

  destroy(): void {
    this.squire.destroy();
    this.#pictures.release();
  }
}
