/** The lists, aliases and domains for which the user has chosen keys. */
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import { isSameAddress } from "../../../../src/mail/address.ts";
import { type KeyRule, unusableIn } from "../../../../src/protocol/model/key-rules.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Choice } from "../../../components/choice.tsx";
import { Button, Dialog, DialogButtons, Field, Form, Notice, ProblemNotice } from "../../../components/controls.tsx";
import { KeyPicker } from "../../../features/keys/key-picker.tsx";
import { chosenName, whatBecameOf } from "../../../features/recipients/chosen-keys.ts";
import { useAction, useQuery } from "../../../lib/hooks.ts";
import { stripControls } from "../../../lib/strip-controls.ts";

/** It names an address if a composer or the popup has sent the user here. */
const query = new URLSearchParams(location.search);

interface RuleDialogProps {
  /** What the field for a new rule starts with. */
  target: string;
  rule?: KeyRule;
  onClose(): void;
}

/** A key that can no longer be used stays ticked until the user takes it out. */
function RuleDialog({ target: first, rule, onClose }: RuleDialogProps): JSX.Element {
  const [typed, setTyped] = useState(first);
  const [chosen, setChosen] = useState<readonly string[]>(rule?.keys.map(({ fingerprint }) => fingerprint) ?? []);
  const action = useAction();
  const save = (): Promise<void> =>
    ask("keyRule.set", { target: rule?.target ?? typed, fingerprints: chosen, replace: !!rule }).then(onClose);
  return (
    <div class="roomy">
      <Dialog title={rule ? t("Keys for {target}", { target: rule.target }) : t("Choose keys")} onClose={onClose}>
        <Form action={action} onSubmit={save}>
          {!rule && (
            <Field
              label={t("Address or domain")}
              hint={t("Such as team@example.org, or example.org for everyone there.")}
              value={typed}
              onInput={setTyped}
            />
          )}
          <KeyPicker
            whenEmpty={t(
              "No contacts yet. With someone's public key, you can encrypt to them and check their signatures.",
            )}
            legend={t("Encrypt its mail to these keys, and to no other")}
            chosen={chosen}
            onChange={setChosen}
          />
          {rule?.keys
            .filter(({ key }) => !key)
            .map(({ fingerprint, label }) => (
              <Choice
                key={fingerprint}
                checked={chosen.includes(fingerprint)}
                onChange={(on) =>
                  setChosen(on ? [...chosen, fingerprint] : chosen.filter((one) => one !== fingerprint))
                }
              >
                {t("{name} (deleted)", { name: label })}
              </Choice>
            ))}
          <ProblemNotice problem={action.problem} />
          <DialogButtons label={t("Save")} disabled={action.busy} onClose={onClose} />
        </Form>
      </Dialog>
    </div>
  );
}

function RemoveDialog({ target, onClose }: RuleDialogProps): JSX.Element {
  const action = useAction();
  return (
    <Dialog title={t("Remove your choice for {target}?", { target })} onClose={onClose}>
      <Form action={action} onSubmit={() => ask("keyRule.remove", { target }).then(onClose)}>
        <p>{t("The keys stay among your contacts.")}</p>
        <ProblemNotice problem={action.problem} />
        <DialogButtons label={t("Remove")} look="danger" disabled={action.busy} onClose={onClose} />
      </Form>
    </Dialog>
  );
}

const DIALOGS = { change: RuleDialog, remove: RemoveDialog };

function RuleRow({ rule, onOpen }: { rule: KeyRule; onOpen(what: keyof typeof DIALOGS): void }): JSX.Element {
  const unusable = unusableIn(rule);
  return (
    <li class="card stack tight">
      <div class="row">
        <p class="grow">
          <b>
            <bdi>{rule.target}</bdi>
          </b>{" "}
          <bdi class="muted">{rule.keys.map(chosenName).join(", ")}</bdi>
        </p>
        <Button look="quiet" onClick={() => onOpen("change")}>
          {t("Change keys")}
        </Button>
        <Button look="quiet" onClick={() => onOpen("remove")}>
          {t("Remove")}
        </Button>
      </div>
      {unusable.length > 0 && (
        <Notice tone="warn" title={unusable.map(whatBecameOf).join(" ")}>
          {t("Nothing is encrypted to these keys until you update that one or take it out.")}
        </Notice>
      )}
    </li>
  );
}

export function KeyRules(): JSX.Element {
  const { value: rules, problem } = useQuery(["keyring"], () => ask("keyRule.list"));
  const [opened, open] = useState<{ what: keyof typeof DIALOGS; target: string }>();
  useEffect(() => {
    const target = query.get("choose");
    query.delete("choose");
    if (target !== null) open({ what: "change", target: stripControls(target) });
  }, []);
  const Shown = opened && DIALOGS[opened.what];
  return (
    <section class="stack tight" aria-labelledby="key-rules">
      <div class="row">
        <h3 id="key-rules" class="grow">
          {t("Lists, aliases and domains")}
        </h3>
        <Button onClick={() => open({ what: "change", target: "" })}>{t("Choose keys")}</Button>
      </div>
      <ProblemNotice problem={problem} />
      {!!rules?.length && (
        <ul class="stack tight">
          {rules.map((rule) => (
            <RuleRow key={rule.target} rule={rule} onOpen={(what) => open({ what, target: rule.target })} />
          ))}
        </ul>
      )}
      {Shown && rules && (
        <Shown
          target={opened.target}
          rule={rules.find(({ target }) => isSameAddress(target, opened.target))}
          onClose={() => open(undefined)}
        />
      )}
    </section>
  );
}
