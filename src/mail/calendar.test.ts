import { expect, test } from "vitest";
import { eventIn } from "./calendar.ts";

const calendar = (...lines) =>
  ["BEGIN:VCALENDAR", "BEGIN:VEVENT", ...lines, "END:VEVENT", "END:VCALENDAR"].join("\r\n");
const instant = (time) => ({ time: Date.parse(time), isInstant: true });
const asWritten = (time, zone?) => ({ time: Date.parse(time), isInstant: false, zone });

test("folded lines and escapes are undone, and an alarm's words are not the event's", () => {
  const lines = [
    "SUMMARY:Budget\\, part",
    "  two",
    'LOCATION;ALTREP="cid:a":Room 4\\nMain St',
    "BEGIN:VALARM",
    "SUMMARY:Ring",
    "END:VALARM",
  ];
  expect(eventIn(calendar(...lines))).toMatchObject({ title: "Budget, part two", place: "Room 4 Main St", others: 0 });
});

test.each([
  ["DTSTART:20260701T100000Z", instant("2026-07-01T10:00Z")],
  ["DTSTART;TZID=Europe/Berlin:20260701T100000", instant("2026-07-01T08:00Z")],
  ["DTSTART;TZID=Europe/Berlin:20260329T013000", instant("2026-03-29T00:30Z")],
  ['DTSTART;TZID="America/St_Johns":20260101T100000', instant("2026-01-01T13:30Z")],
  ["DTSTART;TZID=W. Europe Standard Time:20260701T100000", asWritten("2026-07-01T10:00Z", "W. Europe Standard Time")],
  ["DTSTART:20260701T100000", asWritten("2026-07-01T10:00Z")],
  ["DTSTART:20261341T100000", undefined],
])("%s", (line, start) => {
  expect(eventIn(calendar(line)).start).toEqual(start);
});

test("an event ends after its duration, and one of whole days on the day before its DTEND", () => {
  expect(eventIn(calendar("DTSTART:20260701T100000Z", "DURATION:PT1H30M")).end).toEqual(instant("2026-07-01T11:30Z"));
  const days = (end) => eventIn(calendar("DTSTART;VALUE=DATE:20260701", `DTEND;VALUE=DATE:${end}`));
  expect(days(20260704)).toMatchObject({ isAllDay: true, end: { time: Date.parse("2026-07-03") } });
  expect(days(20260702).end).toBeUndefined();
});

test("a cancellation and a series are told, and other text is no event", () => {
  const text = calendar("RRULE:FREQ=WEEKLY").replace("\r\n", "\r\nMETHOD:CANCEL\r\n");
  expect(eventIn(text)).toMatchObject({ isCancelled: true, repeats: true });
  expect([eventIn("BEGIN:VCALENDAR"), eventIn("SUMMARY:a")]).toEqual([undefined, undefined]);
});
