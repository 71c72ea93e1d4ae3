import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import type { PrivateDraft } from "../../../src/protocol/model/draft.ts";
import type { PersonalMark } from "../../../src/protocol/model/keys.ts";
import { MarkPattern } from "../../components/personal-mark.tsx";
import type { DraftState } from "./use-draft.ts";

interface EditorProps {
  letter: PrivateDraft;
  writing: DraftState;
  mark: PersonalMark;
  focusRequests: number;
  readOnly: boolean;
  onSubmit(): void;
}

export function Editor({ letter, writing, mark, focusRequests, readOnly, onSubmit }: EditorProps): JSX.Element {
  const area = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => {
    // A reply starts above its quote.
    const caret = letter.text.startsWith("\n") ? 0 : letter.text.length;
    area.current?.setSelectionRange(caret, caret);
    area.current?.focus();
  }, [focusRequests, writing.draft]);

  return (
    <div class="marked paper">
      <MarkPattern mark={mark} />
      <textarea
        // With the element goes its history, so that "undo" brings no text from one draft into another.
        key={writing.draft}
        ref={area}
        aria-label={t("Message")}
        placeholder={t("Only you and your recipients can read what you write here.")}
        dir="auto"
        // A browser would otherwise write the text to its session file.
        autocomplete="off"
        // A browser may send the text to a service to check it.
        spellcheck={false}
        readOnly={readOnly}
        value={letter.text}
        onInput={({ currentTarget: { value } }) => writing.change(() => ({ text: value }))}
        onKeyDown={({ key, ctrlKey, metaKey }) => key === "Enter" && (ctrlKey || metaKey) && onSubmit()}
      />
    </div>
  );
}

/** The site can save what is typed in its own subject field, and never sees this one. */
export function Subject({ letter, writing }: Pick<EditorProps, "letter" | "writing">): JSX.Element {
  return (
    <input
      key={writing.draft}
      class="input subject"
      autocomplete="off"
      aria-label={t("Private subject")}
      placeholder={t("Private subject (if empty, the one above is taken)")}
      spellcheck={false}
      value={letter.subject}
      onInput={({ currentTarget: { value } }) => writing.change(() => ({ subject: value }))}
    />
  );
}
