import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../src/i18n/i18n.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { Choice } from "../../components/choice.tsx";
import { ProblemNotice } from "../../components/controls.tsx";
import { useAction, useQuery } from "../../lib/hooks.ts";
import type { ActiveTab } from "./active-tab.ts";

/** Turns Mailvelope's page API on and off for the site of a tab, which has to be enabled. */
export function PageApiChoice({ tab }: { tab: ActiveTab }): JSX.Element | null {
  const { origin } = new URL(tab.url);
  const { value: sites } = useQuery(["sites"], () => ask("pageApi.sites"));
  const { value: found } = useQuery([], () => ask("pageApi.inspect", { tabId: tab.id }), [tab]);
  const [choice, setChoice] = useState<{ origin: string; isOffered: boolean }>();
  const action = useAction();
  if (!sites) return null;
  const isOffered = choice?.origin === origin && !action.problem ? choice.isOffered : sites.includes(origin);
  function choose(isOffered: boolean): void {
    setChoice({ origin, isOffered });
    action.run(() => ask("pageApi.offer", { origin, isOffered }));
  }
  return (
    <div class="small page-api">
      {found?.isKnownCaller && !found.hasMailvelope && <b>{t("Suggested for this webmail:")}</b>}
      <Choice
        checked={isOffered}
        hint={t("The site can then ask whether an address has a key, and get your public key.")}
        onChange={choose}
      >
        {t("Offer the Mailvelope API on this site")}
      </Choice>
      {found?.hasMailvelope && (
        <p class="warn toned">{t("Mailvelope is active here too, and Sealwax leaves the API to it.")}</p>
      )}
      <ProblemNotice problem={action.problem} />
    </div>
  );
}
