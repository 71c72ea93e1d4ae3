import type { JSX } from "preact";
import { language, plural, t } from "../../../src/i18n/i18n.ts";
import type { CalendarEvent } from "../../../src/mail/calendar.ts";
import type { EventRow } from "../../../src/protocol/model/preview.ts";
import type { FileInfo } from "../../../src/protocol/model/read.ts";
import { Row } from "./details.tsx";

/** An instant is given in the reader's own time zone, and any other time as the sender wrote it. */
function timeOf({ start, end, isAllDay, repeats }: CalendarEvent): string | undefined {
  if (!start) return undefined;
  const format = new Intl.DateTimeFormat(language(), {
    weekday: "short",
    year: "numeric",
    month: "short",
    day: "numeric",
    ...(!isAllDay && { hour: "numeric", minute: "2-digit" }),
    ...(start.isInstant ? { timeZoneName: "short" } : { timeZone: "UTC" }),
  });
  const span = end ? format.formatRange(start.time, end.time) : format.format(start.time);
  const time = start.zone ? `${span} (${start.zone})` : span;
  return repeats ? t("{time}, and it repeats", { time }) : time;
}

/** An invitation often comes twice: as an alternative to the text, and as a file. */
export const eventsIn = (files: readonly FileInfo[]): CalendarEvent[] => [
  ...new Map(files.flatMap(({ event }) => (event ? [[JSON.stringify(event), event]] : []))).values(),
];

export const rowsOf = (event: CalendarEvent): EventRow[] => [
  { name: event.isCancelled ? t("Cancelled event") : t("Event"), value: event.title ?? t("Without a title") },
  { name: t("When"), value: timeOf(event) },
  { name: t("Where"), value: event.place },
];

export function Invitation({ event }: { event: CalendarEvent }): JSX.Element {
  return (
    <div class="invitation">
      <dl class="details">
        {rowsOf(event).map((row) => (
          <Row key={row.name} {...row} />
        ))}
      </dl>
      {event.others > 0 && (
        <p class="small muted">
          {plural(event.others, "The file has {count} more event.", "The file has {count} more events.")}
        </p>
      )}
    </div>
  );
}
