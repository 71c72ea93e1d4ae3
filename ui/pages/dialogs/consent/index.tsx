/** The window that asks before the first look-up, and for a permission where a look-up needs one. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Busy, ProblemNotice } from "../../../components/controls.tsx";
import { Logo } from "../../../components/icon.tsx";
import { startPage } from "../../../components/start.tsx";
import { useAction } from "../../../lib/hooks.ts";
import { ConsentQuestion, PermissionQuestion } from "./questions.tsx";
import "./consent.css";

const query = new URLSearchParams(location.search);
const address = query.get("address") ?? "";

function Consent(): JSX.Element {
  const [origin, setOrigin] = useState(query.get("origin") ?? "");
  const action = useAction();
  // Whoever waits for the key shows how the look-up ended.
  const resume = async (): Promise<void> => {
    const result = address ? await ask("consent.resume", { address }) : undefined;
    if (result?.outcome === "needs-consent" && result.origin) setOrigin(result.origin);
    else close();
  };
  const answer = (agree: () => Promise<boolean>): Promise<void> => action.run(async () => (await agree()) && resume());
  const shared = { address, busy: action.busy, onAnswer: answer };
  const status = action.busy ? <Busy>{t("Looking for the key…")}</Busy> : <ProblemNotice problem={action.problem} />;
  return (
    <main class="consent">
      <div class="row" aria-live="polite">
        <Logo />
        <h1>{origin ? t("Allow {host}?", { host: new URL(origin).host }) : t("Look up keys on the internet?")}</h1>
      </div>
      {origin ? (
        <PermissionQuestion origin={origin} {...shared}>
          {status}
        </PermissionQuestion>
      ) : (
        <ConsentQuestion {...shared}>{status}</ConsentQuestion>
      )}
    </main>
  );
}

startPage(<Consent />);
