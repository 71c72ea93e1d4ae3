/** What an invitation (RFC 5545) says of its event. The rest stays in the file, for a calendar to read. */

interface EventTime {
  /** Milliseconds since 1970. Unless `isInstant`, it is the sender's wall clock, counted as if that showed UTC. */
  readonly time: number;
  readonly isInstant: boolean;
  /** The sender's name for a time zone that the platform does not know. */
  readonly zone?: string;
}

export interface CalendarEvent {
  readonly title?: string;
  readonly place?: string;
  readonly start?: EventTime;
  /** For whole days, the last of them. */
  readonly end?: EventTime;
  readonly isAllDay: boolean;
  readonly repeats: boolean;
  readonly isCancelled: boolean;
  /** How many further events the file has. */
  readonly others: number;
}

interface Property {
  readonly parameters: string;
  readonly value: string;
}

const [SECOND, DAY] = [1000, 86_400_000];

/** The properties of the calendar and of each event, without those of an event's alarms. */
function parse(text: string): { calendar: Map<string, Property>; events: Map<string, Property>[] } {
  const calendar = new Map<string, Property>();
  const events: Map<string, Property>[] = [];
  const open: (Map<string, Property> | undefined)[] = [];
  for (const line of text.replace(/\r?\n[ \t]/g, "").split(/\r?\n|\r/)) {
    const [head, word = "", parameters] = /^([\w-]+)(;(?:[^:"]|"[^"]*")*)?:/.exec(line.slice(0, 2000)) ?? [];
    const [name, value] = [word.toUpperCase(), line.slice(head?.length).trim()];
    if (name === "BEGIN") {
      const isEvent = /^VEVENT$/i.test(value);
      if (isEvent) events.push(new Map());
      open.push(isEvent ? events.at(-1) : /^VCALENDAR$/i.test(value) ? calendar : undefined);
    } else if (name === "END") open.pop();
    else open.at(-1)?.set(name, { parameters: parameters ?? "", value });
  }
  return { calendar, events };
}

/** How far a zone's clocks are ahead of UTC at `time`. Throws for an unknown zone. */
function offsetAt(time: number, timeZone: string): number {
  const name = new Date(time).toLocaleString("en", { timeZone, timeZoneName: "longOffset" });
  const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d\d):(\d\d)/.exec(name) ?? [];
  return (sign === "-" ? -60 : 60) * (Number(hours) * 60 + Number(minutes)) * SECOND;
}

function timeOf(property: Property | undefined): EventTime | undefined {
  const found = /^(\d{4})(\d\d)(\d\d)(?:T(\d\d)(\d\d)(\d\d)(Z)?)?$/i.exec(property?.value ?? "");
  if (!found || !property) return undefined;
  const [, year, month, day, hour, minute = "00", second = "00", utc] = found;
  const time = Date.parse(`${year}-${month}-${day}T${hour ?? "00"}:${minute}:${second}Z`);
  if (Number.isNaN(time)) return undefined;
  const zone = /;TZID=(?:"([^"]*)"|([^;]*))/i.exec(property.parameters)?.findLast(Boolean);
  if (utc || !hour || !zone) return { time, isInstant: !!utc };
  try {
    return { time: time - offsetAt(time - offsetAt(time, zone), zone), isInstant: true };
  } catch {
    return { time, isInstant: false, zone };
  }
}

function lengthOf(duration = ""): number | undefined {
  const found = /^\+?P(?:(\d{1,4})W)?(?:(\d{1,4})D)?(?:T(?:(\d{1,5})H)?(?:(\d{1,6})M)?(?:(\d{1,8})S)?)?$/i.exec(
    duration,
  );
  const units = [7 * DAY, DAY, 3600 * SECOND, 60 * SECOND, SECOND];
  return found ? units.reduce((sum, unit, i) => sum + unit * Number(found[i + 1] ?? 0), 0) : undefined;
}

const textOf = (property: Property | undefined): string | undefined =>
  property?.value.replace(/\\(.)/g, (_, character) => (/n/i.test(character) ? " " : character)) || undefined;

/** The first event, if the text is a calendar and has one. */
export function eventIn(text: string): CalendarEvent | undefined {
  if (!/^\s*BEGIN:VCALENDAR/i.test(text)) return undefined;
  const { calendar, events } = parse(text);
  const [event] = events;
  if (!event) return undefined;
  const start = timeOf(event.get("DTSTART"));
  const isAllDay = /^\d{8}$/.test(event.get("DTSTART")?.value ?? "");
  const length = lengthOf(event.get("DURATION")?.value);
  const stated = timeOf(event.get("DTEND")) ?? (start && length ? { ...start, time: start.time + length } : undefined);
  // An event ends before its DTEND, so that day is no longer one of its days.
  const end = stated && isAllDay ? { ...stated, time: stated.time - DAY } : stated;
  return {
    title: textOf(event.get("SUMMARY")),
    place: textOf(event.get("LOCATION")),
    start,
    end: start && end?.isInstant === start.isInstant && end.time > start.time ? end : undefined,
    isAllDay,
    repeats: event.has("RRULE") || event.has("RDATE"),
    isCancelled: [calendar.get("METHOD"), event.get("STATUS")].some((one) => /^CANCEL/i.test(one?.value ?? "")),
    others: events.length - 1,
  };
}
