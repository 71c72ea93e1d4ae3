import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import type { Draft } from "../../../src/protocol/model/draft.ts";
import type { PersonalMark } from "../../../src/protocol/model/keys.ts";
import { MarkPattern } from "../../components/personal-mark.tsx";
import type { DraftState } from "./use-draft.ts";

interface EditorProps {
  draft: Draft;
  draftState: DraftState;
  mark: PersonalMark;
  focusRequests: number;
  readOnly: boolean;
  onSubmit(): void;
}

export function Editor({ draft, draftState, mark, focusRequests, readOnly, onSubmit }: EditorProps): JSX.Element {
  const area = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => {
    // A reply starts above its quote.
    const caret = draft.text.startsWith("\n") ? 0 : draft.text.length;
    area.current?.setSelectionRange(caret, caret);
    area.current?.focus();
  }, [focusRequests, draft.id]);

  return (
    <div class="marked paper">
      <MarkPattern mark={mark} />
      <textarea
        // With the element goes its history, so that "undo" brings no text from one draft into another.
        key={draft.id}
        ref={area}
        aria-label={t("Message")}
        placeholder={t("Only you and your recipients can read what you write here.")}
        dir="auto"
        // A browser would otherwise write the text to its session file.
        autocomplete="off"
        // A browser may send the text to a service to check it.
        spellcheck={false}
        readOnly={readOnly}
        value={draft.text}
        onInput={({ currentTarget: { value } }) => draftState.change(() => ({ text: value }))}
        onKeyDown={({ key, ctrlKey, metaKey }) => key === "Enter" && (ctrlKey || metaKey) && onSubmit()}
      />
    </div>
  );
}

/** The site can save what is typed in its own subject field, and never sees this one. */
export function Subject({ draft, draftState }: Pick<EditorProps, "draft" | "draftState">): JSX.Element {
  return (
    <input
      key={draft.id}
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
