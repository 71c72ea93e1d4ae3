import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import { Field } from "../../../components/controls.tsx";
import { StrengthHint } from "../../../components/passphrase-strength.tsx";
import { listOf } from "../../../lib/strip-controls.ts";

export interface TypedTwice {
  readonly first: string;
  readonly second: string;
}

interface SharedPasswordProps {
  /** The addresses that it serves. */
  keyless: readonly string[];
  /** What a guesser knows of the mail. */
  known: readonly string[];
  value: TypedTwice;
  onInput(value: TypedTwice): void;
}

export function SharedPassword({ keyless, known, value, onInput }: SharedPasswordProps): JSX.Element {
  const [suggestion, setSuggestion] = useState<string>();
  const secret = { type: "secret", autocomplete: "new-password" } as const;
  return (
    <>
      <div class="field">
        <Field
          {...secret}
          label={t("Shared password")}
          value={value.first}
          onInput={(first) => onInput({ ...value, first })}
          hint={t(
            "Tell it to {addresses} in person or by phone, never by mail. Choose a long one, and not your passphrase. They need an OpenPGP program to open the mail.",
            { addresses: listOf(keyless) },
          )}
          focus
        />
        {suggestion === value.first && (
          <p class="code suggestion" role="status">
            {suggestion}
          </p>
        )}
        <StrengthHint
          passphrase={value.first}
          known={known}
          onSuggestion={(first) => {
            setSuggestion(first);
            onInput({ first, second: "" });
          }}
        />
      </div>
      <Field
        {...secret}
        label={t("Type it again")}
        value={value.second}
        onInput={(second) => onInput({ ...value, second })}
      />
    </>
  );
}
