import type { JSX } from "preact";
import { t } from "../../../../src/i18n/i18n.ts";
import { HABITS } from "../../../../src/protocol/model/habit.ts";
import type { Settings } from "../../../../src/protocol/requests/settings.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { ProblemNotice, Select } from "../../../components/controls.tsx";
import { useAction } from "../../../lib/hooks.ts";

export function Habits({ sites, habits }: Pick<Settings, "sites" | "habits">): JSX.Element {
  const action = useAction();
  const choose = (origin: string, value: string): Promise<void> =>
    action.run(() => ask("settings.setHabit", { origin, habit: HABITS.find((habit) => habit === value) }));
  return (
    <div class="card stack">
      <h3>{t("When you write")}</h3>
      <p class="muted">
        {t(
          "An answer to an encrypted mail always opens in Sealwax. For other mail, choose for each site. This works wherever a compose window has “Write privately”.",
        )}
      </p>
      {sites.map(({ origin }) => (
        <div key={origin} class="narrow">
          <Select
            label={new URL(origin).host}
            value={habits[origin] ?? ""}
            options={[
              ["", t("Use the webmail's editor")],
              ["private", t("Write every mail privately")],
              ["sign", t("Offer to sign every mail")],
            ]}
            onChange={(value) => choose(origin, value)}
          />
        </div>
      ))}
      <ProblemNotice problem={action.problem} />
    </div>
  );
}
