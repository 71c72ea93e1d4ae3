/** When the unlocked keys lock again. */
import browser from "webextension-polyfill";
import { defineSetting } from "../platform/settings.ts";

export const LOCK_ALARM = "lock";
export const lockMinutes = defineSetting("lockMinutes", 60);

/** A clock that was set right by less than this does not count as having gone back. */
const CLOCK_TOLERANCE = 60_000;

export interface Deadline {
  readonly locksAt?: number;
  /** The milliseconds from when the deadline was set until `locksAt`. */
  readonly granted?: number;
}

export async function startTimer(): Promise<Deadline> {
  const granted = (await lockMinutes.get()) * 60_000;
  const locksAt = Date.now() + granted;
  await browser.alarms.create(LOCK_ALARM, { when: locksAt });
  return { locksAt, granted };
}

export async function stopTimer(): Promise<void> {
  await browser.alarms.clear(LOCK_ALARM);
}

/** With more time left than was granted, the clock has gone back, and how long the keys have been open is not known. */
export function isOver({ locksAt, granted = 0 }: Deadline): boolean {
  const left = (locksAt ?? 0) - Date.now();
  return locksAt !== undefined && (left <= 0 || left > granted + CLOCK_TOLERANCE);
}
