import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import type { KeyEntry } from "../../../../src/protocol/model/keys.ts";
import type { ContactDetails } from "../../../../src/protocol/requests/contacts.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Button, Field, Form, ProblemNotice } from "../../../components/controls.tsx";
import { useAction } from "../../../lib/hooks.ts";

export function Introducer({ entry, details }: { entry: KeyEntry; details: ContactDetails }): JSX.Element {
  const { fingerprint } = entry;
  const [domain, setDomain] = useState(entry.addresses[0]?.split("@")[1] ?? "");
  const [isOpen] = useState(details.introduces.length > 0);
  const action = useAction();
  const remove = (one: string): Promise<void> =>
    action.run(() => ask("contact.removeIntroducer", { fingerprint, domain: one }));
  return (
    <details class="card" open={isOpen}>
      <summary>{t("Trust as an introducer")}</summary>
      <Form
        action={action}
        onSubmit={() => ask("contact.addIntroducer", { fingerprint, domain }).then(() => setDomain(""))}
      >
        <p class="muted">
          {t(
            "An introducer, such as a company's administrator, vouches for other people's keys. Each key that it has signed counts as verified, for addresses at the domain that you name and nowhere else.",
          )}
        </p>
        {details.introduces.map(({ domain: one, preset }) => (
          <div key={`${one} ${preset}`} class="row">
            <b class="grow">{t("Vouches for addresses at {domain}", { domain: one })}</b>
            {preset ? (
              <span class="muted">{t("Set by your administrator")}</span>
            ) : (
              <Button look="quiet" onClick={() => remove(one)}>
                {t("Stop trusting")}
              </Button>
            )}
          </div>
        ))}
        {details.verifiedByUser ? (
          <div class="row ends">
            <div class="grow">
              <Field label={t("Domain")} value={domain} onInput={setDomain} />
            </div>
            <Button disabled={action.busy}>{t("Trust for this domain")}</Button>
          </div>
        ) : (
          <p>{t("Verify this key yourself first.")}</p>
        )}
        <ProblemNotice problem={action.problem} />
      </Form>
    </details>
  );
}
