/** What was on where the backup was saved, and takes a click of its own here. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import type { Withheld } from "../../../../src/protocol/requests/backup.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Badge, Button, ProblemNotice } from "../../../components/controls.tsx";
import { useAction, useQuery } from "../../../lib/hooks.ts";

interface OfferProps {
  title: string;
  hint: string;
  disabled?: boolean;
  turnOn(): Promise<void>;
}

function Offer({ title, hint, disabled, turnOn }: OfferProps): JSX.Element {
  const [isOn, setOn] = useState(false);
  const action = useAction();
  return (
    <li class="stack tight">
      <div class="row">
        <p class="grow">{title}</p>
        {isOn ? (
          <Badge tone="good">{t("Enabled")}</Badge>
        ) : (
          <Button disabled={disabled || action.busy} onClick={() => action.run(() => turnOn().then(() => setOn(true)))}>
            {t("Turn on")}
          </Button>
        )}
      </div>
      <p class="small muted">{hint}</p>
      <ProblemNotice problem={action.problem} />
    </li>
  );
}

function PageApiOffer({ origin }: { origin: string }): JSX.Element {
  const { value: isEnabled } = useQuery(["sites"], () => ask("site.isEnabled", { url: origin }));
  return (
    <Offer
      title={t("The Mailvelope API on {origin}", { origin })}
      hint={
        isEnabled === false
          ? t("Allow the site first.")
          : t("The site can then ask whether an address has a key, and get your public key.")
      }
      disabled={!isEnabled}
      turnOn={() => ask("pageApi.offer", { origin, isOffered: true })}
    />
  );
}

export function WithheldOffers({ search, pageApi }: Withheld): JSX.Element | null {
  if (!search && pageApi.length === 0) return null;
  return (
    <>
      <p>{t("This was on where the backup was saved. Here it stays off until you turn it on.")}</p>
      <ul class="card list">
        {search && (
          <Offer
            title={t("Remember mail that I open")}
            hint={t("To search, Sealwax keeps mail that you open, encrypted on this computer.")}
            turnOn={() => ask("search.setOn", { on: true })}
          />
        )}
        {pageApi.map((origin) => (
          <PageApiOffer key={origin} origin={origin} />
        ))}
      </ul>
    </>
  );
}
