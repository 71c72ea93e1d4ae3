/** Where a backup's settings differ from the present ones, which stay until the user takes the backup's. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import type { Preferences, Restored } from "../../../../src/protocol/requests/backup.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Choice, Choices } from "../../../components/choice.tsx";
import { Button, Form, Notice, ProblemNotice } from "../../../components/controls.tsx";
import { useAction, useOverview } from "../../../lib/hooks.ts";
import { describeSetting, SETTING_LABELS } from "./setting-words.ts";

type Name = keyof Preferences;

export function DifferingSettings({ kept, offered }: Pick<Restored, "kept" | "offered">): JSX.Element {
  const keys = useOverview().value?.keys ?? [];
  const [chosen, setChosen] = useState<readonly Name[]>([]);
  const [taken, setTaken] = useState<readonly Name[]>([]);
  const action = useAction();
  const names = (Object.keys(SETTING_LABELS) as Name[]).filter((name) => name in offered && !taken.includes(name));
  const take = async (): Promise<void> => {
    await ask("backup.adoptPreferences", Object.fromEntries(chosen.map((name) => [name, offered[name]])));
    setTaken([...taken, ...chosen]);
    setChosen([]);
  };
  return (
    <>
      {taken.length > 0 && (
        <Notice tone="good">
          {t("Taken from the backup: {settings}.", { settings: taken.map((name) => SETTING_LABELS[name]).join("; ") })}
        </Notice>
      )}
      {names.length > 0 && (
        <div class="card">
          <Form action={action} onSubmit={take}>
            <Choices legend={t("These settings differ in the backup. Yours were kept.")}>
              {names.map((name) => (
                <Choice
                  key={name}
                  checked={chosen.includes(name)}
                  onChange={(on) => setChosen(on ? [...chosen, name] : chosen.filter((one) => one !== name))}
                  hint={t("Now: {present}. In the backup: {saved}.", {
                    present: describeSetting(name, kept, keys),
                    saved: describeSetting(name, offered, keys),
                  })}
                >
                  {SETTING_LABELS[name]}
                </Choice>
              ))}
            </Choices>
            <ProblemNotice problem={action.problem} />
            <div class="row">
              <Button disabled={action.busy || chosen.length === 0}>{t("Take the ticked ones from the backup")}</Button>
            </div>
          </Form>
        </div>
      )}
    </>
  );
}
