import type { JSX } from "preact";
import { t } from "../../../src/i18n/i18n.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { CardWait } from "../../components/card-wait.tsx";
import { Button, ProblemNotice } from "../../components/controls.tsx";
import { useAction } from "../../lib/hooks.ts";

/** GnuPG may ask for a PIN, so it is asked only on a click. */
export function OpenWithCard(): JSX.Element {
  const action = useAction();
  return (
    <div class="stack tight start">
      <Button icon="key" disabled={action.busy} onClick={() => action.run(() => ask("search.openWithGnupg"))}>
        {t("Open the search with GnuPG")}
      </Button>
      <CardWait when={action.busy} />
      <ProblemNotice problem={action.problem} />
    </div>
  );
}
