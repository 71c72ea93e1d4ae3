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

interface OneOfProps<Value> {
  legend: string;
  value: Value;
  options: readonly (readonly [value: Value, label: string, hint: string])[];
  onChange(value: NoInfer<Value>): void;
}

export function OneOf<Value extends string>({ legend, value, options, onChange }: OneOfProps<Value>): JSX.Element {
  const group = useId();
  return (
    <Choices legend={legend}>
      {options.map(([key, label, hint]) => (
        <Choice key={key} group={group} checked={key === value} hint={hint} onChange={() => onChange(key)}>
          {label}
        </Choice>
      ))}
    </Choices>
  );
}
