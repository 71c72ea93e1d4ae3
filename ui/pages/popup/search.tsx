import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { plural, t } from "../../../src/i18n/i18n.ts";
import type { SearchInProgress } from "../../../src/protocol/requests/search.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { Busy, Button, ProblemNotice } from "../../components/controls.tsx";
import { HitSummary, LinkBack } from "../../features/search/hit.tsx";
import { OpenWithCard } from "../../features/search/open-with-card.tsx";
import { useFound, useSearchState } from "../../features/search/use-search.ts";
import { useAction } from "../../lib/hooks.ts";

const FEW = 3;

const goOn = (search: SearchInProgress): void => void ask("search.continueInManager", search).catch(console.error);

function FewHits({ query }: { query: string }): JSX.Element {
  const { value: found, problem } = useFound(query, 0, FEW);
  if (!found) return problem ? <ProblemNotice problem={problem} /> : <Busy />;
  return (
    <>
      <div class="row">
        <p class="grow small muted" role="status">
          {found.total > 0 ? plural(found.total, "{count} mail", "{count} mails") : t("No remembered mail matches.")}
        </p>
        <Button look="quiet" onClick={() => goOn({ query })}>
          {t("Show all")}
        </Button>
      </div>
      <ul class="few-hits">
        {found.hits.map((hit) => (
          <li key={hit.id} class="hit stack">
            <HitSummary hit={hit} onOpen={() => goOn({ query, id: hit.id })} />
            <LinkBack hit={hit} />
          </li>
        ))}
      </ul>
    </>
  );
}

function Offer({ canDecline }: { canDecline: boolean }): JSX.Element {
  const action = useAction();
  const answer = (on: boolean) => () => action.run(() => ask("search.setOn", { on }));
  return (
    <div class="search-offer">
      <p class="small muted">{t("For searching, Sealwax can keep mail that you open, encrypted on this computer.")}</p>
      <div class="row actions">
        {canDecline && (
          <Button look="quiet" onClick={answer(false)}>
            {t("No, thanks")}
          </Button>
        )}
        <Button look="quiet" disabled={action.busy} onClick={answer(true)}>
          {t("Remember mail")}
        </Button>
      </div>
      <ProblemNotice problem={action.problem} />
    </div>
  );
}

/** One field. The class `has-query` lets the popup make room for the hits. */
export function Search(): JSX.Element {
  const [query, setQuery] = useState("");
  const { value: state, problem } = useSearchState(() => setQuery(""));
  const access = query.trim() ? state?.access : undefined;
  const isOffered = !!(state?.isOffered && state.locksAt);
  return (
    <search class={`stack tight ${access === "open" ? "has-query" : ""}`}>
      <input
        class="input"
        type="search"
        aria-label={t("Search mail")}
        placeholder={t("Search mail")}
        autocomplete="off"
        spellcheck={false}
        value={query}
        onInput={({ currentTarget }) => setQuery(currentTarget.value)}
        onKeyDown={({ key, isComposing }) => key === "Enter" && !isComposing && goOn({ query })}
      />
      {query.trim() && <ProblemNotice problem={problem} />}
      {(isOffered || access === "off") && <Offer canDecline={isOffered} />}
      {access === "open" && <FewHits query={query} />}
      {access === "card" && <OpenWithCard />}
      {access === "locked" && <p class="small muted">{t("Unlock to search your mail.")}</p>}
      {access === "lost" && <p class="small muted">{t("None of your keys opens the remembered mail")}</p>}
    </search>
  );
}
