import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";
import "./choice.css";

interface ChoiceProps {
  checked: boolean;
  onChange(checked: boolean): void;
  /** Makes it one radio button of the group with this name. */
  group?: string;
  hint?: string;
  disabled?: boolean;
  children: ComponentChildren;
}

/** A checkbox or a radio button, with its label. */
export function Choice({ checked, onChange, group, hint, disabled, children }: ChoiceProps): JSX.Element {
  const id = useId();
  return (
    <div class="choice">
      <input
        id={id}
        type={(group ? "radio" : "checkbox") as "checkbox"}
        name={group}
        checked={checked}
        disabled={disabled}
        aria-describedby={hint && `${id}-hint`}
        onChange={({ currentTarget }) => onChange(currentTarget.checked)}
      />
      <label for={id}>{children}</label>
      {hint && (
        <p id={`${id}-hint`} class="small muted">
          {hint}
        </p>
      )}
    </div>
  );
}

export function Choices({ legend, children }: { legend: string; children: ComponentChildren }): JSX.Element {
  return (
    <fieldset class="choices stack tight">
      <legend>{legend}</legend>
      {children}
    </fieldset>
  );
}
