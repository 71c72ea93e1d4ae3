import type { JSX } from "preact";
import { language, t } from "../../../../src/i18n/i18n.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Busy, ProblemNotice } from "../../../components/controls.tsx";
import { canUsePasskeys } from "../../../features/passphrase/webauthn.ts";
import { useQuery } from "../../../lib/hooks.ts";
import { Habits } from "./habits.tsx";
import { Locking } from "./locking.tsx";
import { Passkeys } from "./passkeys.tsx";
import { IgnoredPresets, PresetIntroducers } from "./presets.tsx";
import { Sites } from "./sites.tsx";

export function Settings(): JSX.Element {
  const { value: settings, problem } = useQuery(["settings", "sites"], () => ask("settings.get"));
  return (
    <section class="stack" aria-labelledby="settings">
      <h2 id="settings">{t("Settings")}</h2>
      {settings ? (
        <>
          <IgnoredPresets ignored={settings.ignored} />
          <Locking {...settings} />
          {canUsePasskeys() && <Passkeys />}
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
