import type { JSX } from "preact";
import browser from "webextension-polyfill";
import { t } from "../../../src/i18n/i18n.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { Button, ProblemNotice } from "../../components/controls.tsx";
import { UnlockForm } from "../../features/passphrase/passphrase-prompt.tsx";
import { useAction } from "../../lib/hooks.ts";

/** The passkey's prompt would close the toolbar's popup, and go with it. A popup in a tab stays. */
async function touchInWindow(): Promise<boolean> {
  if (await browser.tabs.getCurrent()) return false;
  await ask("key.openPasskeyPrompt");
  return true;
}

/** The browser closes the popup when it loses focus, as it does to a password manager. A window stays. */
export function Unlock(): JSX.Element {
  const action = useAction();
  return (
    <div class="stack tight">
      <UnlockForm delegate={touchInWindow} />
      <Button look="quiet" onClick={() => action.run(() => ask("key.openPrompt"))}>
        {t("Ask in a window that stays open")}
      </Button>
      <ProblemNotice problem={action.problem} />
    </div>
  );
}
