import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { plural, t } from "../../../../src/i18n/i18n.ts";
import type { SearchInProgress, SearchState } from "../../../../src/protocol/requests/search.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Choice } from "../../../components/choice.tsx";
import { Busy, Field, Notice, ProblemNotice } from "../../../components/controls.tsx";
import { UnlockForm } from "../../../features/passphrase/passphrase-prompt.tsx";
import { OpenWithCard } from "../../../features/search/open-with-card.tsx";
import { useSearchState } from "../../../features/search/use-search.ts";
import { explain } from "../../../lib/error-sentences/index.ts";
import { useAction } from "../../../lib/hooks.ts";
import { AddMail } from "./add.tsx";
import { Forget } from "./forget.tsx";
import { Results } from "./results.tsx";
import "./mail.css";

function Remembering({ state }: { state: SearchState }): JSX.Element {
  const isOn = state.access !== "off";
  const [wanted, setWanted] = useState<boolean>();
  const action = useAction();
  useEffect(() => setWanted(undefined), [isOn, action.problem]);
  const change = (on: boolean): void => {
    setWanted(on);
    action.run(() => ask("search.setOn", { on }));
  };
  return (
    <div class="card stack">
      <Choice
        checked={wanted ?? isOn}
        onChange={change}
        hint={t(
          "Sealwax keeps the text of protected mail that you open or send, encrypted to your key, on this computer only. Turning this off deletes all of it.",
        )}
      >
        {t("Remember mail that I open")}
      </Choice>
      <ProblemNotice problem={action.problem} />
      {isOn && state.missed && (
        <Notice
          tone="warn"
          title={plural(
            state.missed.count,
            "{count} mail could not be remembered",
            "{count} mails could not be remembered",
          )}
        >
          {Object.values(explain(state.missed.problem)).join(". ")}
        </Notice>
      )}
    </div>
  );
}

function Closed({ access }: Pick<SearchState, "access">): JSX.Element {
  if (access === "off") return <p class="muted">{t("Sealwax does not remember mail at present.")}</p>;
  if (access === "card") return <OpenWithCard />;
  if (access === "lost") {
    return (
      <Notice tone="warn" title={t("None of your keys opens the remembered mail")}>
        {t("Import the key that you had, or choose “Forget all mail” to begin again.")}
      </Notice>
    );
  }
  return (
    <div class="card stack short">
      <p>{t("Unlock to search your mail.")}</p>
      <UnlockForm />
    </div>
  );
}

export function RememberedMail(): JSX.Element {
  const [search, setSearch] = useState<SearchInProgress>({ query: "" });
  const { value: state, problem } = useSearchState(() => setSearch({ query: "" }));
  useEffect(() => void ask("search.takeOver").then((handed) => handed && setSearch(handed), console.error), []);
  if (!state) return problem ? <ProblemNotice problem={problem} /> : <Busy />;
  const { access } = state;
  return (
    <>
      <section class="stack" aria-labelledby="remembered">
        <h2 id="remembered">{t("Remembered mail")}</h2>
        <Remembering state={state} />
        <Field
          label={t("Search mail")}
          type="search"
          optional
          value={search.query}
          onInput={(query) => setSearch({ query })}
          hint={t('Type the start of a word, a "whole phrase", or from:name.')}
        />
        {access === "open" ? <Results {...search} /> : <Closed access={access} />}
      </section>
      {access !== "off" && <AddMail isOpen={access === "open"} />}
      {access !== "off" && <Forget isOpen={access === "open"} />}
    </>
  );
}
