import type { JSX } from "preact";
import { ask } from "../../../src/protocol/requests.ts";
import { Button, ProblemNotice, Select } from "../../shared/controls.tsx";
import { useAction, useLive } from "../../shared/hooks.ts";
import { count } from "../../shared/sentences.ts";

const LOCK_TIMES = [5, 15, 60, 240, 720].map(
  (minutes) => [String(minutes), minutes < 60 ? count(minutes, "minute") : count(minutes / 60, "hour")] as const,
);

export function Settings(): JSX.Element {
  const { value: settings, problem } = useLive(() => ask("settings.get"));
  const action = useAction();
  const setLockTime = (value: string): Promise<void> =>
    action.run(() => ask("settings.setLockMinutes", { minutes: Number(value) }));
  return (
    <section class="stack" aria-labelledby="settings">
      <h2 id="settings">Settings</h2>
      <ProblemNotice problem={problem ?? action.problem} />
      {settings && (
        <div class="card stack">
          <div class="narrow">
            <Select
              label="Keys lock again after"
              value={String(settings.lockMinutes)}
              options={LOCK_TIMES}
              onChange={setLockTime}
            />
          </div>
          <h3>Sites</h3>
          <p class="muted">
            Sealwax works on Gmail and Outlook. For another webmail, open it and enable it in the popup.
          </p>
          {settings.sites.map((origin) => (
            <div key={origin} class="row">
              <span class="grow">{origin}</span>
              <Button look="quiet" onClick={() => action.run(() => ask("site.disable", { origin }))}>
                Disable
              </Button>
            </div>
          ))}
        </div>
      )}
    </section>
  );
}
