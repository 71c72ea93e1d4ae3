import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../src/i18n/i18n.ts";
import { Field } from "./controls.tsx";
import { StrengthHint } from "./passphrase-strength.tsx";

interface PassphraseProps {
  label?: string;
  value: string;
  onInput(value: string): void;
}

export function Passphrase({
  label = t("Passphrase"),
  ...props
}: PassphraseProps & { hint?: string; focus?: boolean }): JSX.Element {
  return <Field label={label} type="secret" autocomplete="current-password" focus {...props} />;
}

/** `known` is what a guesser knows of the user, such as the name. */
export function NewPassphrase({
  label = t("Passphrase"),
  known = [],
  ...props
}: PassphraseProps & { known?: readonly string[] }): JSX.Element {
  const [suggestion, setSuggestion] = useState<string>();
  const take = (words: string): void => {
    setSuggestion(words);
    props.onInput(words);
  };
  return (
    <div class="field">
      <Field
        label={label}
        type="secret"
        autocomplete="new-password"
        hint={t("Nobody can recover it, so write it down.")}
        {...props}
      />
      {suggestion === props.value && (
        <p class="code suggestion" role="status">
          {suggestion}
        </p>
      )}
      <StrengthHint passphrase={props.value} known={known} onSuggestion={take} />
    </div>
  );
}
