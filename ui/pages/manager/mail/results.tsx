import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { language, plural, t } from "../../../../src/i18n/i18n.ts";
import type { SearchInProgress } from "../../../../src/protocol/requests/search.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Busy, Button, Notice, ProblemNotice } from "../../../components/controls.tsx";
import { HitSummary, LinkBack } from "../../../features/search/hit.tsx";
import { useFound } from "../../../features/search/use-search.ts";
import { useAction } from "../../../lib/hooks.ts";
import { WholeMail } from "./whole-mail.tsx";

const PAGE = 25;

const number = (value: number): string => value.toLocaleString(language());

/** `id` is the mail to show whole at first. */
export function Results({ query, id }: SearchInProgress): JSX.Element {
  const [page, setPage] = useState({ query, offset: 0 });
  const [opened, setOpened] = useState(id);
  const offset = page.query === query ? page.offset : 0;
  const { value: found, problem } = useFound(query, offset, PAGE);
  const forgetting = useAction();
  const count = useRef<HTMLParagraphElement>(null);
  const turn = (to: number): void => {
    setPage({ query, offset: Math.max(0, to) });
    count.current?.focus();
  };
  useLayoutEffect(() => setOpened(id), [id, query]);
  // The last mail of the last page may have been forgotten.
  useLayoutEffect(() => void (found && offset > 0 && offset >= found.total && turn(offset - PAGE)), [found]);
  if (!found) return problem ? <ProblemNotice problem={problem} /> : <Busy />;
  const { total, hits, damaged } = found;
  const nothing = query.trim()
    ? t("No remembered mail matches.")
    : t("Mail that you open or send will be listed here.");
  const forget = (mail: string): Promise<void> =>
    forgetting.run(() => ask("search.forget", { id: mail }).then(() => count.current?.focus({ preventScroll: true })));
  return (
    <>
      <p ref={count} class="muted hit-count" role="status" tabIndex={-1}>
        {total > 0 ? plural(total, "{count} mail", "{count} mails") : nothing}
      </p>
      {damaged > 0 && (
        <Notice
          tone="warn"
          title={plural(damaged, "{count} remembered mail is damaged", "{count} remembered mails are damaged")}
        >
          {t("Opening or adding a mail again restores it.")}
        </Notice>
      )}
      <ProblemNotice problem={forgetting.problem} />
      {hits.length > 0 && (
        <ul class="card list">
          {hits.map((hit) => (
            <li key={hit.id} class="hit stack">
              <HitSummary
                hit={hit}
                isOpen={hit.id === opened}
                onOpen={() => setOpened(hit.id === opened ? undefined : hit.id)}
              />
              {hit.id === opened && <WholeMail id={hit.id} />}
              <div class="row wrap hit-actions">
                <LinkBack hit={hit} />
                {hit.id === opened && (
                  <Button look="quiet" onClick={() => forget(hit.id)}>
                    {t("Forget this mail")}
                  </Button>
                )}
              </div>
            </li>
          ))}
        </ul>
      )}
      {total > PAGE && (
        <div class="row wrap actions">
          <span class="small muted">
            {t("{first} to {last} of {total}", {
              first: number(offset + 1),
              last: number(Math.min(total, offset + PAGE)),
              total: number(total),
            })}
          </span>
          <Button disabled={offset === 0} onClick={() => turn(offset - PAGE)}>
            {t("Newer")}
          </Button>
          <Button disabled={offset + PAGE >= total} onClick={() => turn(offset + PAGE)}>
            {t("Older")}
          </Button>
        </div>
      )}
    </>
  );
}
