import type { JSX } from "preact";
import { t } from "../../../../src/i18n/i18n.ts";
import { ProblemNotice } from "../../../components/controls.tsx";
import { PasskeyUnlock, usableIn, usePasskeys } from "../../../features/passphrase/passkey-unlock.tsx";
import { useAction, useOverview } from "../../../lib/hooks.ts";

/** On the manager's first page, while a passkey could unlock a key. */
export function TouchUnlock(): JSX.Element | null {
  const passkeys = usableIn(usePasskeys().value, useOverview().value);
  const action = useAction();
  if (passkeys.length === 0) return null;
  return (
    <div class="card stack">
      <div class="row wrap">
        <p class="grow">{t("Your key is locked")}</p>
        <PasskeyUnlock passkeys={passkeys} action={action} />
      </div>
      <ProblemNotice problem={action.problem} />
    </div>
  );
}
