import type { JSX } from "preact";
import { useState } from "preact/hooks";
import browser from "webextension-polyfill";
import { t } from "../../../../src/i18n/i18n.ts";
import { MAX_UNLOCKED_MINUTES } from "../../../../src/protocol/model/locking.ts";
import type { Settings } from "../../../../src/protocol/requests/settings.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Choice } from "../../../components/choice.tsx";
import { Button, Notice, ProblemNotice, Select } from "../../../components/controls.tsx";
import { formatMinutes } from "../../../lib/format.ts";
import { useAction, useQuery } from "../../../lib/hooks.ts";

const LOCK_MINUTES = [5, 15, 60, 240, 720];
const IDLE = { permissions: ["idle" as const] };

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
      <p class="small muted">
        {t(
          "The time counts from your last click or key press in Sealwax, for at most {time} after you unlock. Closing the browser always locks.",
          { time: formatMinutes(Math.max(minutes, MAX_UNLOCKED_MINUTES)) },
        )}
      </p>
      <ProblemNotice problem={action.problem} />
    </div>
  );
}

/** A backup brings the choice and not the permission, and the user can take that back in the browser. */
function ScreenLock({ isOn }: { isOn: boolean }): JSX.Element {
  const action = useAction();
  const [ticked, setTicked] = useState<boolean>();
  const allowed = useQuery(["settings"], () => browser.permissions.contains(IDLE));
  const choose = (locksWithScreen: boolean): Promise<void> =>
    action.run(async () => {
      setTicked(locksWithScreen);
      try {
        const isAllowed = locksWithScreen && (await browser.permissions.request(IDLE));
        await ask("settings.setLocksWithScreen", { locksWithScreen: isAllowed });
        if (isAllowed !== locksWithScreen) setTicked(undefined);
      } catch (error) {
        setTicked(undefined);
        throw error;
      }
    });
  if (ticked === isOn) setTicked(undefined);
  return (
    <div class="stack tight">
      <Choice checked={ticked ?? isOn} onChange={choose}>
        {t("Lock when the screen locks")}
      </Choice>
      {isOn && allowed.value === false && !action.busy && (
        <Notice tone="warn">
          {t("The browser does not yet tell Sealwax when the screen locks.")}{" "}
          <Button look="quiet" onClick={() => choose(true)}>
            {t("Allow")}
          </Button>
        </Notice>
      )}
      <ProblemNotice problem={action.problem} />
    </div>
  );
}

export function Locking({ lockMinutes, locksWithScreen }: Settings): JSX.Element {
  // Firefox never says that the screen is locked, so its manifest lacks the permission.
  const hearsOfScreen = browser.runtime.getManifest().optional_permissions?.includes("idle");
  return (
    <div class="card stack">
      <LockTime minutes={lockMinutes} />
      {hearsOfScreen && <ScreenLock isOn={locksWithScreen} />}
    </div>
  );
}
