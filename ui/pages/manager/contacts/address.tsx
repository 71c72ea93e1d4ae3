import type { JSX } from "preact";
import { t } from "../../../../src/i18n/i18n.ts";
import type { KeyEntry } from "../../../../src/protocol/model/keys.ts";
import { groupFingerprint } from "../../../../src/protocol/model/keys.ts";
import type { AddressDetails } from "../../../../src/protocol/requests/contacts.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Badge, Button, Notice, ProblemNotice } from "../../../components/controls.tsx";
import { ContactBadges } from "../../../features/contacts/badges.tsx";
import { formatDay } from "../../../lib/format.ts";
import { useAction } from "../../../lib/hooks.ts";

/** The keys of an address that has several, and the choice among them. */
function Rivals({ address, keys, fingerprint }: AddressDetails & { fingerprint: string }): JSX.Element {
  const action = useAction();
  const isOpen = keys.some(({ changed }) => changed);
  const among = keys.map((key) => key.fingerprint);
  const choose = (key: KeyEntry): Promise<void> =>
    action.run(() => ask("contact.choose", { address, fingerprint: key.fingerprint, among }));
  return (
    <>
      {isOpen && (
        <Notice tone="warn" title={t("The key for this address has changed")}>
          {t(
            "People do replace their keys, but an impostor would look the same. Ask the owner, by another way than mail.",
          )}
        </Notice>
      )}
      <ul class="card list">
        {keys.map((key, place) => (
          <li key={key.fingerprint} class="stack tight">
            <div class="row wrap">
              <p class="grow">
                {key.fingerprint === fingerprint
                  ? t("This key, made {day}", { day: formatDay(key.created) })
                  : t("Another key, made {day}", { day: formatDay(key.created) })}
              </p>
              <ContactBadges entry={key} />
              {place === 0 && key.canEncrypt && <Badge tone="good">{t("In use")}</Badge>}
            </div>
            <p class="code muted">{groupFingerprint(key.fingerprint)}</p>
            {(place === 0 ? isOpen : key.canEncrypt) && (
              <div>
                <Button disabled={action.busy} onClick={() => choose(key)}>
                  {place === 0 ? t("Keep using it") : t("Use it instead")}
                </Button>
              </div>
            )}
          </li>
        ))}
      </ul>
      <ProblemNotice problem={action.problem} />
    </>
  );
}

export function Address(props: AddressDetails & { fingerprint: string }): JSX.Element {
  const { address, introducer, keys, fingerprint } = props;
  const verified = keys.find((key) => key.fingerprint === fingerprint)?.verified;
  const trust = introducer ? t("Verified by {introducer}", { introducer }) : t("Verified by you");
  return (
    <li class="stack tight">
      <div class="row wrap">
        <bdi class="grow">{address}</bdi>
        <span class={verified ? "good toned" : "muted"}>{verified ? trust : t("Not verified")}</span>
      </div>
      {keys.length > 1 && <Rivals {...props} />}
    </li>
  );
}
