import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { plural, t } from "../../../../src/i18n/i18n.ts";
import type { NotAdded } from "../../../../src/protocol/requests/search.ts";
import { Button, Notice, ProblemNotice } from "../../../components/controls.tsx";
import { DropZone, FileButton, formatSize } from "../../../components/files.tsx";
import { explain } from "../../../lib/error-sentences/index.ts";
import { formatDay } from "../../../lib/format.ts";
import { type Progress, useAdding } from "./use-adding.ts";

const LISTED = 50;

function tally({ added, known, notAdded }: Progress): string {
  const closed = notAdded.filter(({ mail }) => mail).length;
  const others = notAdded.length - closed;
  return [
    plural(added, "{count} mail added.", "{count} mails added."),
    known > 0 && plural(known, "{count} was known already.", "{count} were known already."),
    closed > 0 && plural(closed, "{count} mail could not be opened.", "{count} mails could not be opened."),
    others > 0 && plural(others, "{count} file was left out.", "{count} files were left out."),
  ]
    .filter(Boolean)
    .join(" ");
}

function Reason({ reason, entries }: { reason: string; entries: readonly NotAdded[] }): JSX.Element {
  const [shown, setShown] = useState(LISTED);
  return (
    <details class="not-added">
      <summary>{`${reason} (${entries.length})`}</summary>
      <ul class="small">
        {entries.slice(0, shown).map(({ file, mail = {} }, i) => (
          <li key={i}>
            {[file, mail.date && formatDay(mail.date), mail.sender, mail.subject]
              .filter(Boolean)
              .flatMap((piece, j) => [j > 0 && " · ", <bdi key={j}>{piece}</bdi>])}
          </li>
        ))}
      </ul>
      {shown < entries.length && (
        <Button look="quiet" onClick={() => setShown(shown * 10)}>
          {t("Show more")}
        </Button>
      )}
    </details>
  );
}

function Outcome({ progress }: { progress: Progress }): JSX.Element {
  const { phase, notAdded } = progress;
  const reasons = Map.groupBy(notAdded, ({ problem, mail }) =>
    !mail && problem.code === "wrong-data" ? t("Not a saved mail or an mbox") : explain(problem).title,
  );
  return (
    <div class="stack tight">
      <Notice
        tone={phase === "done" && notAdded.length === 0 ? "good" : "warn"}
        title={phase === "stopped" ? t("Stopped before the end") : undefined}
      >
        {tally(progress)}
      </Notice>
      {[...reasons].map(([reason, entries]) => (
        <Reason key={reason} reason={reason} entries={entries} />
      ))}
    </div>
  );
}

export function AddMail({ isOpen }: { isOpen: boolean }): JSX.Element | null {
  const { progress, start, resume, stop } = useAdding();
  const isUnderWay = progress?.phase === "running" || progress?.phase === "paused";
  // Unlocking is answer enough. Any other pause waits for a click.
  useEffect(() => void (isOpen && progress?.problem?.code === "locked" && resume()), [isOpen, progress?.problem]);
  if (!isOpen && !progress) return null;
  return (
    <section class="stack" aria-labelledby="add-mail">
      <h2 id="add-mail">{t("Add old mail")}</h2>
      {isUnderWay && (
        <div class="card stack tight adding">
          <div class="row wrap">
            <p class="grow">{tally(progress)}</p>
            <span class="muted small">
              {t("{done} of {total}", { done: formatSize(progress.done), total: formatSize(progress.total) })}
            </span>
          </div>
          <progress aria-labelledby="add-mail" value={progress.done} max={progress.total} />
          {isOpen && <ProblemNotice problem={progress.problem} onRetry={resume} />}
          <div class="row">
            <p class="grow small muted" role="status">
              {isOpen ? t("Keep this page open until it is done.") : t("Sealwax has locked. Unlock it above to go on.")}
            </p>
            <Button focus onClick={stop}>
              {t("Stop")}
            </Button>
          </div>
        </div>
      )}
      {!isUnderWay && isOpen && (
        <DropZone onFiles={start}>
          <p>{t("Drop an mbox or .eml files here. All their mail is remembered, whether it is encrypted or not.")}</p>
          <div class="row wrap pickers">
            <FileButton label={t("Add mail files")} multiple onFiles={start} />
            <FileButton label={t("Add a folder")} folder onFiles={start} />
          </div>
        </DropZone>
      )}
      {progress && !isUnderWay && <Outcome progress={progress} />}
    </section>
  );
}
