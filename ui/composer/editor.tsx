import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Letter } from "../../src/protocol/api/writing.ts";
import type { Mark } from "../../src/protocol/keys.ts";
import { t } from "../../src/protocol/text.ts";
import { MarkPattern } from "../shared/mark.tsx";
import type { Writing } from "./use-letter.ts";

interface EditorProps {
  letter: Letter;
  writing: Writing;
  mark: Mark;
  summons: number;
  readOnly: boolean;
  onSubmit(): void;
}

export function Editor({ letter, writing, mark, summons, readOnly, onSubmit }: EditorProps): JSX.Element {
  const area = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => {
    // A reply starts above its quote.
    const caret = letter.text.startsWith("\n") ? 0 : letter.text.length;
    area.current?.setSelectionRange(caret, caret);
    area.current?.focus();
  }, [summons, writing.draft]);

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
