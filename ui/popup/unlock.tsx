import type { JSX } from "preact";
import { ask } from "../../src/protocol/requests.ts";
import { t } from "../../src/protocol/text.ts";
import { Button, ProblemNotice } from "../shared/controls.tsx";
import { useAction } from "../shared/hooks.ts";
import { UnlockForm } from "../shared/unlock.tsx";

/** The browser closes the popup when it loses focus, as it does to a password manager. A window stays. */
export function Unlock(): JSX.Element {
  const action = useAction();
  return (
    <div class="stack tight">
      <UnlockForm />
      <Button look="quiet" onClick={() => action.run(() => ask("key.openPrompt"))}>
        {t("Ask in a window that stays open")}
      </Button>
      <ProblemNotice problem={action.problem} />
    </div>
  );
}
