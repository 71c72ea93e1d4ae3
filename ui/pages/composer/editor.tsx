import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import type { Draft, DraftFile } from "../../../src/protocol/model/draft.ts";
import type { PersonalMark } from "../../../src/protocol/model/keys.ts";
import { MarkPattern } from "../../components/personal-mark.tsx";
import { LinkForm } from "./link-form.tsx";
import { PICTURE_TYPES } from "./pictures.ts";
import { RichText } from "./rich-text.ts";
import { Toolbar } from "./toolbar.tsx";
import type { DraftState } from "./use-draft.ts";
import "./editor.css";

interface EditorProps {
  draft: Draft;
  draftState: DraftState;
  mark: PersonalMark;
  focusRequests: number;
  readOnly: boolean;
  /** The site can send formatted text. */
  sendsHtml: boolean;
  /** With `place`, the files go there once they are read, and not among the attachments. */
  onFiles(files: File[], place?: (files: DraftFile[]) => void): void;
}

/** A word processor puts a picture of the copied text beside it. */
const filesIn = (transfer: DataTransfer | null, isPaste: boolean): File[] =>
  !transfer || (isPaste && ["text/html", "text/plain"].every((type) => transfer.types.includes(type)))
    ? []
    : [...transfer.files];

function choosePictures(onChosen: (files: File[]) => void): void {
  const input = Object.assign(document.createElement("input"), {
    type: "file",
    multiple: true,
    accept: PICTURE_TYPES.join(),
  });
  input.addEventListener("change", () => onChosen([...(input.files ?? [])]));
  input.click();
}

/** Give it the draft's id as its key: with it goes its history, so that "undo" brings no text from one draft into another. */
export function Editor(props: EditorProps): JSX.Element {
  const { draft, draftState, mark, focusRequests, readOnly, sendsHtml, onFiles } = props;
  const root = useRef<HTMLDivElement>(null);
  const latest = useRef(draftState);
  latest.current = draftState;
  const [editor, setEditor] = useState<RichText>();
  const [isLinking, setLinking] = useState(false);
  const [lacksPicture, setLacksPicture] = useState(false);

  useLayoutEffect(() => {
    const made = new RichText(root.current as HTMLElement, {
      onChange: (edit) => latest.current.change(edit),
      onClean: (edit) => latest.current.clean(edit),
      onPictureLeftOut: () => setLacksPicture(true),
    });
    setEditor(made);
    return () => made.destroy();
  }, []);
  useLayoutEffect(() => editor?.show(draft), [editor, draft]);
  useLayoutEffect(() => {
    // A composer that has opened beside an empty "To" leaves the focus there.
    if (focusRequests === 0 && !document.hasFocus()) return;
    // A window in the background sends no such event, and without it Squire does not follow the caret.
    editor?.squire.focus().fireEvent("focus");
    editor?.placeCaret();
  }, [editor, focusRequests]);

  function take(files: File[]): void {
    const arePictures = files.every(({ type }) => PICTURE_TYPES.includes(type));
    if (files.length > 0) onFiles(files, arePictures ? (read) => editor?.insertPictures(read) : undefined);
  }

  /** Squire hears of an event only after this. */
  function screen(event: Event): void {
    const transfer =
      event instanceof ClipboardEvent ? event.clipboardData : event instanceof DragEvent ? event.dataTransfer : null;
    const files = event.type === "cut" ? [] : filesIn(transfer, event.type === "paste");
    if (!readOnly && files.length === 0) return;
    event.preventDefault();
    event.stopPropagation();
    // The form around the editor shows that something is dragged over it, until it hears this.
    if (event.type === "drop") root.current?.dispatchEvent(new DragEvent("dragleave", { bubbles: true }));
    if (!readOnly) take(files);
  }

  return (
    <>
      <div class="subject-row">
        <Subject draft={draft} draftState={draftState} />
        {editor && (
          <Toolbar
            squire={editor.squire}
            disabled={readOnly}
            onLink={() => setLinking(true)}
            onPicture={() => choosePictures(take)}
          />
        )}
      </div>
      {editor && isLinking && !readOnly && <LinkForm squire={editor.squire} onClose={() => setLinking(false)} />}
      <div
        class="marked paper"
        data-empty={!draft.text && !draft.html}
        onKeyDownCapture={(event) => readOnly && event.stopPropagation()}
        onBeforeInputCapture={screen}
        onCutCapture={screen}
        onPasteCapture={screen}
        onDropCapture={screen}
      >
        <MarkPattern mark={mark} />
        {/* biome-ignore lint/a11y/useSemanticElements: a text area holds no formatting */}
        <div
          ref={root}
          class="message"
          role="textbox"
          tabIndex={0}
          aria-label={t("Message")}
          aria-multiline
          aria-readonly={readOnly}
          aria-placeholder={t("Only you and your recipients can read what you write here.")}
          dir="auto"
          // A browser may send the text to a service, to check or to translate it.
          spellcheck={false}
          translate={false}
        />
      </div>
      {lacksPicture && (
        <p class="editor-note small warn toned" role="status">
          {t("Pictures that would have to be loaded from elsewhere were left out. Paste or drop the picture itself.")}
        </p>
      )}
      {draft.html && !sendsHtml && (
        <p class="editor-note small warn toned" role="status">
          {t("This webmail takes no files from Sealwax, so the text goes without its formatting.")}
        </p>
      )}
    </>
  );
}

/** The site can save what is typed in its own subject field, and never sees this one. */
function Subject({ draft, draftState }: Pick<EditorProps, "draft" | "draftState">): JSX.Element {
  return (
    <input
      class="input subject"
      autocomplete="off"
      aria-label={t("Private subject")}
      placeholder={t("Private subject (if empty, the one above is taken)")}
      spellcheck={false}
      value={draft.subject}
      onInput={({ currentTarget: { value } }) => draftState.change(() => ({ subject: value }))}
    />
  );
}
