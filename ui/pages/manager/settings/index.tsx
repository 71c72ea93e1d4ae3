import type { JSX } from "preact";
import { language, t } from "../../../../src/i18n/i18n.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Busy, ProblemNotice, Select } from "../../../components/controls.tsx";
import { formatMinutes } from "../../../lib/format.ts";
import { useAction, useQuery } from "../../../lib/hooks.ts";
import { Habits } from "./habits.tsx";
import { IgnoredPresets, PresetIntroducers } from "./presets.tsx";
import { Sites } from "./sites.tsx";

const LOCK_MINUTES = [5, 15, 60, 240, 720];

function LockTime({ minutes }: { minutes: number }): JSX.Element {
  const action = useAction();
  // A backup may bring a time that is not among the usual ones.
  const times = [...new Set([...LOCK_MINUTES, minutes])].sort((a, b) => a - b);
  return (
    <div class="stack tight">
      <div class="narrow">
        <Select
          label={t("Keys lock again after")}
          value={String(minutes)}
          options={times.map((time) => [String(time), formatMinutes(time)])}
          onChange={(value) => action.run(() => ask("settings.setLockMinutes", { minutes: Number(value) }))}
        />
      </div>
      <p class="small muted">{t("The time counts from when you unlock. Closing the browser always locks.")}</p>
      <ProblemNotice problem={action.problem} />
    </div>
  );
}

export function Settings(): JSX.Element {
  const { value: settings, problem } = useQuery(["settings", "sites"], () => ask("settings.get"));
  return (
    <section class="stack" aria-labelledby="settings">
      <h2 id="settings">{t("Settings")}</h2>
      {settings ? (
        <>
          <IgnoredPresets ignored={settings.ignored} />
          <div class="card">
            <LockTime minutes={settings.lockMinutes} />
          </div>
          <Sites sites={settings.sites} />
          <Habits sites={settings.sites} habits={settings.habits} />
          <PresetIntroducers introducers={settings.introducers} />
        </>
      ) : problem ? (
        <ProblemNotice problem={problem} />
      ) : (
        <Busy />
      )}
      {language() !== "en" && (
        <p class="small muted">{t("This translation was written by a language model, and may have mistakes.")}</p>
      )}
    </section>
  );
}
