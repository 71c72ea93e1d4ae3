import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { language, plural, t } from "../../../../src/i18n/i18n.ts";
import type { ListEntry } from "../../../../src/protocol/requests/contacts.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Busy, Button, Field, Notice, ProblemNotice } from "../../../components/controls.tsx";
import { contactsByName, searchOver } from "../../../features/contacts/search.ts";
import { keyTitle } from "../../../lib/format.ts";
import { useQuery } from "../../../lib/hooks.ts";
import { FindKey } from "../discovery/find.tsx";
import { ContactRow, ROW_HEIGHT } from "./contact-row.tsx";
import { DetailsDialog } from "./details.tsx";
import { VerifyDialog } from "./verify.tsx";
import { VirtualList } from "./virtual-list.tsx";
import "./contacts.css";

const DIALOGS = { details: DetailsDialog, verify: VerifyDialog };

interface Opened {
  readonly fingerprint: string;
  readonly what: keyof typeof DIALOGS;
}

function ChangeWarning({ changed, onReview }: { changed: readonly ListEntry[]; onReview(): void }): JSX.Element {
  const name = keyTitle(changed[0]);
  return (
    <Notice
      tone="warn"
      title={plural(changed.length, "{count} contact has a new key", "{count} contacts have a new key")}
    >
      <div class="row wrap">
        <p class="grow">
          {t("The key of {name} is not the one that you knew for that address. Choose which to use.", { name })}
        </p>
        <Button onClick={onReview}>{t("Review")}</Button>
      </div>
    </Notice>
  );
}

export function Contacts(): JSX.Element {
  const { value: keys, problem } = useQuery(["keyring"], () => ask("key.list"));
  const [query, setQuery] = useState("");
  const [opened, open] = useState<Opened>();
  const contacts = useMemo(() => contactsByName(keys ?? []), [keys]);
  const search = useMemo(() => searchOver(contacts), [contacts]);
  const found = useMemo(() => search(query), [search, query]);
  const changed = contacts.filter((entry) => entry.changed);
  const shown = contacts.find(({ fingerprint }) => fingerprint === opened?.fingerprint);
  const Shown = opened && DIALOGS[opened.what];
  const total = contacts.length;
  return (
    <section class="stack" aria-labelledby="contacts">
      <div class="row">
        <h2 id="contacts" class="grow">
          {t("Contacts")}
        </h2>
        {total > 0 && (
          <p class="muted" aria-live="polite">
            {found === contacts
              ? plural(total, "{count} contact", "{count} contacts")
              : plural(total, "{found} of {count} contact", "{found} of {count} contacts", {
                  found: found.length.toLocaleString(language()),
                })}
          </p>
        )}
        <FindKey />
      </div>
      <ProblemNotice problem={problem} />
      {!keys && !problem && <Busy />}
      {changed.length > 0 && (
        <ChangeWarning
          changed={changed}
          onReview={() => open({ what: "details", fingerprint: changed[0].fingerprint })}
        />
      )}
      {total > 0 && <Field label={t("Search contacts")} type="search" value={query} onInput={setQuery} optional />}
      {found.length > 0 && (
        <VirtualList items={found} total={total} rowHeight={ROW_HEIGHT} keyOf={({ fingerprint }) => fingerprint}>
          {(entry) => <ContactRow entry={entry} onOpen={(what) => open({ what, fingerprint: entry.fingerprint })} />}
        </VirtualList>
      )}
      {keys && found.length === 0 && (
        <p class="card muted">
          {total > 0
            ? t("No contact has that name, address or fingerprint.")
            : t("No contacts yet. With someone's public key, you can encrypt to them and check their signatures.")}
        </p>
      )}
      {Shown && shown && <Shown key={shown.fingerprint} entry={shown} onClose={() => open(undefined)} />}
    </section>
  );
}
