import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { plural, t } from "../../../src/i18n/i18n.ts";
import type { KeyEntry } from "../../../src/protocol/model/keys.ts";
import { groupFingerprint } from "../../../src/protocol/model/keys.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { Choice, Choices } from "../../components/choice.tsx";
import { Badge, Busy, Field, ProblemNotice } from "../../components/controls.tsx";
import { KeyBadges } from "../../components/key-summary.tsx";
import { keyTitle } from "../../lib/format.ts";
import { useQuery } from "../../lib/hooks.ts";

const MAX_SHOWN = 8;

function Standing({ entry }: { entry: KeyEntry }): JSX.Element {
  if (entry.own) return <Badge tone="plain">{t("You")}</Badge>;
  if (entry.changed) return <Badge tone="warn">{t("Key changed")}</Badge>;
  return entry.verified ? <Badge tone="good">{t("Verified")}</Badge> : <Badge tone="plain">{t("Not verified")}</Badge>;
}

interface KeyPickerProps {
  legend: string;
  whenEmpty: string;
  chosen: readonly string[];
  onChange(chosen: readonly string[]): void;
}

/** Tells of every key, so it is for the manager alone. */
export function KeyPicker({ legend, whenEmpty, chosen, onChange }: KeyPickerProps): JSX.Element {
  const { value: keys, problem } = useQuery(["keyring"], () => ask("key.list"));
  const [query, setQuery] = useState("");
  if (!keys) return problem ? <ProblemNotice problem={problem} /> : <Busy />;
  const wanted = query.trim().toLowerCase();
  const isChosen = ({ fingerprint }: KeyEntry): boolean => chosen.includes(fingerprint);
  const matches = new Set(
    keys
      .filter(({ name, addresses, fingerprint }) =>
        `${name} ${addresses} ${fingerprint}`.toLowerCase().includes(wanted),
      )
      .sort((a, b) => Number(b.own) - Number(a.own) || Number(b.canEncrypt) - Number(a.canEncrypt)),
  );
  // Whoever is chosen stays in view, whatever is searched for.
  const first = [...matches].slice(0, MAX_SHOWN);
  const shown = [...keys.filter((entry) => isChosen(entry) && !first.includes(entry)), ...first];
  const hidden = [...matches].slice(MAX_SHOWN).filter((entry) => !isChosen(entry)).length;
  return (
    <Choices legend={legend}>
      {keys.length > MAX_SHOWN && (
        <Field label={t("Search by name or address")} type="search" value={query} onInput={setQuery} optional />
      )}
      {shown.map((entry) => (
        <Choice
          key={entry.fingerprint}
          checked={isChosen(entry)}
          disabled={!entry.canEncrypt && !isChosen(entry)}
          onChange={(on) =>
            onChange(on ? [...chosen, entry.fingerprint] : chosen.filter((one) => one !== entry.fingerprint))
          }
        >
          <span class="row wrap">
            <bdi>{keyTitle(entry)}</bdi>
            {entry.name && <bdi class="muted">{entry.addresses.join(", ")}</bdi>}
            <span class="code muted">{groupFingerprint(entry.fingerprint.slice(-8))}</span>
            <Standing entry={entry} />
            <KeyBadges summary={entry} />
          </span>
        </Choice>
      ))}
      {keys.length === 0 && <p class="muted">{whenEmpty}</p>}
      {keys.length > 0 && matches.size === 0 && <p class="muted">{t("No key matches.")}</p>}
      {hidden > 0 && (
        <p class="small muted">
          {plural(hidden, "Search to see {count} more key.", "Search to see {count} more keys.")}
        </p>
      )}
    </Choices>
  );
}
