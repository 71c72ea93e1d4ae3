import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { plural, t } from "../../../src/i18n/i18n.ts";
import { groupFingerprint } from "../../../src/protocol/model/keys.ts";
import type { ListEntry } from "../../../src/protocol/requests/contacts.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { Busy, Button, Field, ProblemNotice } from "../../components/controls.tsx";
import { KeyName } from "../../components/key-summary.tsx";
import { ContactBadges } from "../../features/contacts/badges.tsx";
import { contactsByName, searchOver } from "../../features/contacts/search.ts";
import { useQuery } from "../../lib/hooks.ts";
import { PasteKey } from "./paste-key.tsx";
import { PublicKeyButtons } from "./public-key.tsx";

const MAX_LISTED = 20;

function Contact({ entry }: { entry: ListEntry }): JSX.Element {
  return (
    <li class="card key">
      <div class="row wrap">
        <KeyName summary={entry} />
        <ContactBadges entry={entry} />
      </div>
      <p class="code muted fingerprint">{groupFingerprint(entry.fingerprint)}</p>
      <PublicKeyButtons summary={entry} copyLabel={t("Copy public key")} />
    </li>
  );
}

export function Contacts({ onBack }: { onBack(): void }): JSX.Element {
  const { value: keys, problem } = useQuery(["keyring"], () => ask("key.list"));
  const [query, setQuery] = useState("");
  const [pasting, setPasting] = useState<"now" | "done">();
  const contacts = useMemo(() => contactsByName(keys ?? []), [keys]);
  const found = useMemo(() => searchOver(contacts), [contacts])(query);
  if (pasting === "now") return <PasteKey onBack={() => setPasting("done")} />;
  return (
    <>
      <Field label={t("Search contacts")} type="search" value={query} onInput={setQuery} optional focus={!pasting} />
      <ProblemNotice problem={problem} />
      {!keys && !problem && <Busy />}
      {found.length > 0 && (
        <ul class="stack tight scrolling" aria-label={t("Contacts")}>
          {found.slice(0, MAX_LISTED).map((entry) => (
            <Contact key={entry.fingerprint} entry={entry} />
          ))}
        </ul>
      )}
      {keys && (
        <p class="small muted" role="status">
          {contacts.length === 0
            ? t("No contacts yet. With someone's public key, you can encrypt to them and check their signatures.")
            : found.length === 0
              ? t("No contact has that name, address or fingerprint.")
              : found.length > MAX_LISTED
                ? plural(
                    found.length - MAX_LISTED,
                    "{count} more contact. Type to narrow the list.",
                    "{count} more contacts. Type to narrow the list.",
                  )
                : plural(found.length, "{count} contact", "{count} contacts")}
        </p>
      )}
      <div class="row">
        <Button look="wide" onClick={onBack}>
          {t("Back")}
        </Button>
        <Button look="wide" focus={pasting === "done"} onClick={() => setPasting("now")}>
          {t("Paste a key")}
        </Button>
      </div>
    </>
  );
}
