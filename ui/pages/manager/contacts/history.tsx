import type { JSX } from "preact";
import { useId, useState } from "preact/hooks";
import { t } from "../../../../src/i18n/i18n.ts";
import type { LifeEvent, Verdict } from "../../../../src/protocol/model/key-history.ts";
import type { KeySummary } from "../../../../src/protocol/model/keys.ts";
import { ask } from "../../../../src/protocol/requests/worker.ts";
import { Badge, Busy, Button, Dialog, Notice, ProblemNotice, type Tone } from "../../../components/controls.tsx";
import { formatDay, keyTitle } from "../../../lib/format.ts";
import { useQuery } from "../../../lib/hooks.ts";
import { namePart, tellEvent, tellStanding, tellVerdict } from "./history-words.ts";

const STATUSES: Record<Verdict["status"], readonly [Tone, string]> = {
  valid: ["good", t("Valid")],
  expired: ["bad", t("Expired")],
  revoked: ["bad", t("Revoked")],
  invalid: ["bad", t("Not usable")],
  absent: ["plain", t("Not there yet")],
};

/** The day in the user's time zone, as a date field holds it. */
const dayOf = (time: number): string =>
  new Date(time - new Date(time).getTimezoneOffset() * 60_000).toISOString().slice(0, 10);

/** A day stands for its last moment, so that all its events count. Today stands for now. */
const momentOf = (day: string): number => (day === dayOf(Date.now()) ? Date.now() : Date.parse(`${day}T23:59:59`));

function Timeline({
  events,
  day,
  onPick,
}: {
  events: readonly LifeEvent[];
  day: string;
  onPick(day: string): void;
}): JSX.Element {
  return (
    <ol class="timeline" aria-label={t("Timeline")}>
      {[...Map.groupBy(events, ({ time }) => dayOf(time))].map(([one, ofDay]) => (
        <li key={one} data-ahead={one > day}>
          <button type="button" class="button quiet" aria-pressed={one === day} onClick={() => onPick(one)}>
            {formatDay(ofDay[0].time)}
          </button>
          <div>
            {ofDay.map((event, i) => (
              <p key={i}>
                <b>
                  <bdi>{namePart(event.part)}</bdi>:
                </b>{" "}
                {tellEvent(event)}
              </p>
            ))}
          </div>
        </li>
      ))}
    </ol>
  );
}

function OnDay({ fingerprint, day }: { fingerprint: string; day: string }): JSX.Element {
  const { value, problem } = useQuery(["keyring"], async () => {
    const time = momentOf(day);
    return { time, standing: await ask("contact.standing", { fingerprint, time }) };
  }, [day]);
  if (!value) return problem ? <ProblemNotice problem={problem} /> : <Busy />;
  const { time, standing } = value;
  return (
    <>
      <Notice tone={standing.canEncrypt ? "good" : "warn"}>{tellStanding(standing, time)}</Notice>
      <ul class="card list" aria-label={t("Verdicts")}>
        {standing.verdicts.map((verdict, i) => (
          <li key={i}>
            <div class="row">
              <b class="grow">
                <bdi>{namePart(verdict.part)}</bdi>
              </b>
              <Badge tone={STATUSES[verdict.status][0]}>{STATUSES[verdict.status][1]}</Badge>
            </div>
            <p class="muted">{tellVerdict(verdict, time)}</p>
          </li>
        ))}
      </ul>
    </>
  );
}

export function HistoryDialog({ entry, onClose }: { entry: KeySummary; onClose(): void }): JSX.Element {
  const { fingerprint } = entry;
  const { value: events, problem } = useQuery(["keyring"], () => ask("contact.history", { fingerprint }));
  const [day, setDay] = useState(dayOf(Date.now()));
  const id = useId();
  return (
    <div class="roomy">
      <Dialog title={t("History of the key of {name}", { name: keyTitle(entry) })} onClose={onClose}>
        <ProblemNotice problem={problem} />
        {events ? <Timeline events={events} day={day} onPick={setDay} /> : !problem && <Busy />}
        <div class="field narrow">
          <label for={id}>{t("Show it as it stood on")}</label>
          <input
            id={id}
            class="input"
            type="date"
            max="9999-12-31"
            value={day}
            onInput={({ currentTarget }) => setDay(currentTarget.value)}
          />
        </div>
        {/^\d{4}-/.test(day) ? (
          <OnDay fingerprint={fingerprint} day={day} />
        ) : (
          <p class="muted">{t("Choose a day.")}</p>
        )}
        <div class="row actions">
          <Button onClick={onClose}>{t("Close")}</Button>
        </div>
      </Dialog>
    </div>
  );
}
