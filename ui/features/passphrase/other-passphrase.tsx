/** Asking for the passphrases that bring all of a key's secrets under one. */
import type { JSX } from "preact";
import { t } from "../../../src/i18n/i18n.ts";
import type {
  KeyPassphrases,
  KeySummary,
  PassphraseAnswers,
  PassphraseNeed,
} from "../../../src/protocol/model/keys.ts";
import { Choice, Choices } from "../../components/choice.tsx";
import { Field } from "../../components/controls.tsx";
import { Passphrase } from "../../components/passphrase-fields.tsx";
import { keyLabel } from "../../lib/format.ts";

interface PairProps {
  value: KeyPassphrases;
  onInput(value: KeyPassphrases): void;
  /** Without a second label, only the present passphrase is asked for. */
  labels: readonly [present: string, other?: string];
  focus?: boolean;
}

export function PassphrasePair({ value, onInput, labels: [first, second], focus = false }: PairProps): JSX.Element {
  return (
    <>
      <Passphrase
        label={first}
        value={value.present}
        onInput={(present) => onInput({ ...value, present })}
        focus={focus}
      />
      {second && (
        <Field
          label={second}
          type="secret"
          value={value.other}
          onInput={(other) => onInput({ ...value, other })}
          hint={t("Leave it empty if it is the same.")}
          optional
        />
      )}
    </>
  );
}

interface ArrivingProps {
  keys: readonly (KeySummary & { readonly asks?: PassphraseNeed })[];
  answers: PassphraseAnswers;
  onChange(answers: PassphraseAnswers): void;
  focus?: boolean;
}

const UNANSWERED = { present: "", other: "" };

/** For each key to which a file brings further secrets. */
export function ArrivingSecrets({ keys, answers, onChange, focus }: ArrivingProps): JSX.Element {
  const asking = keys.filter(({ asks }) => asks === "present" || asks === "both");
  return (
    <>
      {asking.map((key, i) => {
        const answer = answers[key.fingerprint] ?? UNANSWERED;
        const set = (next: typeof answer): void => onChange({ ...answers, [key.fingerprint]: next });
        return (
          <div key={key.fingerprint} class="card">
            <Choices legend={t("Further secrets for {key}", { key: keyLabel(key) })}>
              <p>{t("They go under the passphrase that the key has now, which stays its only one.")}</p>
              {answer !== "skip" && (
                <PassphrasePair
                  value={answer}
                  onInput={set}
                  focus={focus && i === 0}
                  labels={[
                    t("Current passphrase"),
                    key.asks === "both" ? t("The key's passphrase in the file") : undefined,
                  ]}
                />
              )}
              <Choice
                checked={answer === "skip"}
                onChange={(skips) => set(skips ? "skip" : UNANSWERED)}
                hint={t("Mail that is encrypted to them will not open here.")}
              >
                {t("Leave them out")}
              </Choice>
            </Choices>
          </div>
        );
      })}
    </>
  );
}
