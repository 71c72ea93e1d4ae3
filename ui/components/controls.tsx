import type { ComponentChildren, JSX } from "preact";
import { useEffect, useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { t } from "../../src/i18n/i18n.ts";
import type { ProblemData } from "../../src/protocol/rpc/errors.ts";
import { explain } from "../lib/error-sentences/index.ts";
import type { Action } from "../lib/hooks.ts";
import { Icon, type IconName } from "./icon.tsx";

export type Tone = "good" | "plain" | "warn" | "bad";

interface ButtonProps {
  look?: "primary" | "danger" | "quiet" | "wide" | "primary wide";
  icon?: IconName;
  disabled?: boolean;
  /** It takes the focus when it appears. */
  focus?: boolean;
  /** Without it, the button submits its form. */
  onClick?(): void;
  children: ComponentChildren;
}

export function Button({ look, icon, disabled, focus, onClick, children }: ButtonProps): JSX.Element {
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => void (focus && button.current?.focus()), [focus]);
  return (
    <button
      ref={button}
      type={onClick ? "button" : "submit"}
      class={`button ${look ?? ""}`}
      disabled={disabled}
      onClick={onClick}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

interface FieldProps {
  label: string;
  value: string;
  onInput(value: string): void;
  /** `secret` hides what is typed, and offers to show it. */
  type?: "text" | "date" | "email" | "search" | "secret";
  autocomplete?: string;
  hint?: string;
  optional?: boolean;
  focus?: boolean;
  max?: string;
}

export function Field({
  label,
  value,
  onInput,
  type = "text",
  autocomplete = "off",
  hint,
  optional,
  focus,
  max,
}: FieldProps): JSX.Element {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [shown, setShown] = useState(false);
  useEffect(() => void (focus && input.current?.focus()), [focus]);
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <div class="row">
        <input
          id={id}
          ref={input}
          class="input"
          type={(type !== "secret" ? type : shown ? "text" : "password") as "text"}
          value={value}
          required={!optional}
          max={max}
          autocomplete={autocomplete}
          spellcheck={false}
          aria-describedby={hint && `${id}-hint`}
          onInput={({ currentTarget }) => onInput(currentTarget.value)}
        />
        {type === "secret" && (
          <Button look="quiet" onClick={() => setShown(!shown)}>
            {shown ? t("Hide") : t("Show")}
          </Button>
        )}
      </div>
      {hint && (
        <p id={`${id}-hint`} class="small muted">
          {hint}
        </p>
      )}
    </div>
  );
}

interface SelectProps {
  label: string;
  value: string;
  options: readonly (readonly [value: string, text: string])[];
  onChange(value: string): void;
}

export function Select({ label, value, options, onChange }: SelectProps): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} class="input" value={value} onChange={({ currentTarget }) => onChange(currentTarget.value)}>
        {options.map(([key, text]) => (
          <option key={key} value={key}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

export function Form({
  action,
  onSubmit,
  children,
}: {
  action: Action;
  onSubmit(cancel: AbortSignal): Promise<unknown>;
  children: ComponentChildren;
}): JSX.Element {
  const submit = (event: Event): void => {
    event.preventDefault();
    if (!action.busy) action.run(onSubmit);
  };
  return (
    <form class="stack" aria-busy={action.busy} onSubmit={submit}>
      {children}
      {action.cancelling && (
        <p class="small muted" aria-live="polite">
          {t("Cancelling…")}
        </p>
      )}
    </form>
  );
}

export function Notice({
  tone,
  title,
  children,
}: {
  tone: Tone;
  title?: string;
  children?: ComponentChildren;
}): JSX.Element {
  return (
    <div class={`notice ${tone}`} role={tone === "bad" ? "alert" : "status"}>
      <Icon name={tone} />
      <div class="grow">
        {title && (
          <p>
            <b>{title}</b>
          </p>
        )}
        {children}
      </div>
    </div>
  );
}

interface ProblemProps {
  problem?: ProblemData & { retry?(): void };
  /** Gives the notice a button. A problem of `useLive` brings its own. */
  onRetry?(): void;
}

export function ProblemNotice({ problem, onRetry = problem?.retry }: ProblemProps): JSX.Element | null {
  if (!problem) return null;
  const { title, advice } = explain(problem);
  return (
    <Notice tone="bad" title={title}>
      {advice}{" "}
      {onRetry && (
        <Button look="quiet" onClick={onRetry}>
          {t("Try again")}
        </Button>
      )}
    </Notice>
  );
}

/** Stands in for what is still on its way. */
export function Busy({ children = t("Loading…") }: { children?: ComponentChildren }): JSX.Element {
  return (
    <p class="row muted" role="status">
      <span class="spinner" />
      {children}
    </p>
  );
}

export function Badge({ tone, children }: { tone: Tone; children: ComponentChildren }): JSX.Element {
  return <span class={`badge ${tone}`}>{children}</span>;
}

export function Dialog({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose(): void;
  children: ComponentChildren;
}): JSX.Element {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const shown = dialog.current;
    shown?.showModal();
    // Closing gives the focus back to where it was, which merely removing the dialog does not.
    return () => shown?.close();
  }, []);
  return (
    <dialog ref={dialog} aria-labelledby={id} onClose={() => dialog.current?.isConnected && onClose()}>
      <div class="stack">
        <h2 id={id}>{title}</h2>
        {children}
      </div>
    </dialog>
  );
}

export function DialogButtons({
  label,
  look = "primary",
  disabled,
  onClose,
}: {
  label: string;
  look?: "primary" | "danger";
  disabled: boolean;
  onClose(): void;
}): JSX.Element {
  return (
    <div class="row actions">
      <Button onClick={onClose}>{t("Cancel")}</Button>
      <Button look={look} disabled={disabled}>
        {label}
      </Button>
    </div>
  );
}
