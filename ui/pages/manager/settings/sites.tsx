import type { JSX } from "preact";
import { t } from "../../../../src/i18n/i18n.ts";
import type { Site } from "../../../../src/protocol/requests/settings.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Badge, Button, ProblemNotice } from "../../../components/controls.tsx";
import { useAction, useQuery } from "../../../lib/hooks.ts";
import { allowOrigin } from "../../../lib/permission.ts";

function SiteRow({ site: { origin, by, allowed }, hasApi }: { site: Site; hasApi: boolean }): JSX.Element {
  const action = useAction();
  return (
    <li class="stack tight">
      <div class="row wrap">
        <span class="grow">{origin}</span>
        {by === "administrator" && <Badge tone="plain">{t("Set by your administrator")}</Badge>}
        {!allowed && (
          <Button disabled={action.busy} onClick={() => action.run(() => allowOrigin(origin))}>
            {t("Allow")}
          </Button>
        )}
        {by === "user" && (
          <Button look="quiet" disabled={action.busy} onClick={() => action.run(() => ask("site.disable", { origin }))}>
            {t("Disable")}
          </Button>
        )}
      </div>
      {hasApi && (
        <div class="row wrap small">
          <p class="grow muted">{t("It is offered the Mailvelope API, and can ask whether an address has a key.")}</p>
          <Button
            look="quiet"
            disabled={action.busy}
            onClick={() => action.run(() => ask("pageApi.offer", { origin, isOffered: false }))}
          >
            {t("Turn the API off")}
          </Button>
        </div>
      )}
      {!allowed && <p class="small muted">{t("Sealwax cannot work here until you allow it in the browser.")}</p>}
      <ProblemNotice problem={action.problem} />
    </li>
  );
}

export function Sites({ sites }: { sites: readonly Site[] }): JSX.Element {
  const { value: withApi = [] } = useQuery(["sites"], () => ask("pageApi.sites"));
  const listed = sites.filter(({ origin, by, allowed }) => by !== "sealwax" || !allowed || withApi.includes(origin));
  return (
    <div class="card stack">
      <h3>{t("Sites")}</h3>
      <p class="muted">
        {t("Sealwax works on Gmail and Outlook. For another webmail, open it and enable it in the popup.")}
      </p>
      {listed.length > 0 && (
        <ul class="stack">
          {listed.map((site) => (
            <SiteRow key={site.origin} site={site} hasApi={withApi.includes(site.origin)} />
          ))}
        </ul>
      )}
    </div>
  );
}
