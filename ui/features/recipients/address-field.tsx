/** A field for addresses, which completes the last of them from the contacts. */
import type { JSX } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import type { Suggestion } from "../../../src/protocol/requests/compose.ts";
import { useQuery } from "../../lib/hooks.ts";

interface AddressFieldProps {
  label: string;
  value: string;
  onInput(value: string): void;
  complete(typed: string): Promise<Suggestion[]>;
}

export function AddressField({ label, value, onInput, complete }: AddressFieldProps): JSX.Element {
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const [isTyping, setTyping] = useState(false);
  const [place, setPlace] = useState(0);
  const [, finished = "", last = ""] = /^(.*(?:[,;]|@\S+\s))?\s*(.*)$/s.exec(value) ?? [];
  const typed = isTyping ? last : "";
  const answer = useQuery([], async () => ({ typed, found: typed ? await complete(typed) : [] }), [typed]).value;
  // Enter must not take a suggestion that was made for other letters.
  const found = answer?.typed === typed ? answer.found.filter(({ address }) => address !== typed) : [];
  const active: Suggestion | undefined = found[place];
  useLayoutEffect(() => list.current?.children[place]?.scrollIntoView({ block: "nearest" }), [active]);

  function take({ address }: Suggestion): void {
    setTyping(false);
    onInput(`${finished.trimEnd()} ${address}, `.trimStart());
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!active || event.isComposing) return;
    if (event.key === "ArrowDown") setPlace((place + 1) % found.length);
    else if (event.key === "ArrowUp") setPlace((place + found.length - 1) % found.length);
    else if (event.key === "Enter") take(active);
    else if (event.key === "Escape") setTyping(false);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <div class="field addresses">
      <label for={id}>{label}</label>
      <input
        id={id}
        class="input"
        type="text"
        role="combobox"
        aria-autocomplete="list"
        aria-expanded={found.length > 0}
        aria-controls={`${id}-list`}
        aria-activedescendant={active && `${id}-${place}`}
        value={value}
        required
        autocomplete="off"
        spellcheck={false}
        onInput={({ currentTarget }) => {
          setTyping(true);
          setPlace(0);
          onInput(currentTarget.value);
        }}
        onKeyDown={onKeyDown}
        onBlur={() => setTyping(false)}
      />
      <div
        id={`${id}-list`}
        ref={list}
        class="suggestions"
        role="listbox"
        aria-label={t("Contacts")}
        hidden={found.length === 0}
      >
        {found.map((one, i) => (
          // biome-ignore lint/a11y/useFocusableInteractive: the focus stays in the field, which names the active option
          <div
            key={one.address}
            id={`${id}-${i}`}
            class="one-line"
            role="option"
            aria-selected={i === place}
            onMouseDown={(event) => {
              event.preventDefault();
              take(one);
            }}
          >
            <bdi>{one.address}</bdi> <bdi class="muted">{one.name}</bdi>
          </div>
        ))}
      </div>
    </div>
  );
}
