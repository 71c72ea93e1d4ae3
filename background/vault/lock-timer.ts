/** When the unlocked keys lock again. */
import browser from "webextension-polyfill";
import { MAX_UNLOCKED_MINUTES } from "../../src/protocol/model/locking.ts";
import { defineSetting } from "../platform/settings.ts";

export const LOCK_ALARM = "lock";
export const lockMinutes = defineSetting("lockMinutes", 60);

const MINUTE = 60_000;
/** A clock that was set right by less than this does not count as having gone back. */
const CLOCK_TOLERANCE = MINUTE;

export interface Deadline {
  readonly locksAt?: number;
  /** The milliseconds from when the deadline was set until `locksAt`. */
  readonly granted?: number;
  /** Use does not move `locksAt` beyond this. Only unlocking does. */
  readonly latest?: number;
}

/** Counts the lock time from now. Without `latest`, the user has just unlocked. */
export async function startTimer({ latest }: Deadline = {}): Promise<Required<Deadline>> {
  const [minutes, now] = [await lockMinutes.get(), Date.now()];
  latest ??= now + Math.max(minutes, MAX_UNLOCKED_MINUTES) * MINUTE;
  const locksAt = Math.min(now + minutes * MINUTE, latest);
  await browser.alarms.create(LOCK_ALARM, { when: locksAt });
  return { locksAt, granted: locksAt - now, latest };
}

export async function stopTimer(): Promise<void> {
  await browser.alarms.clear(LOCK_ALARM);
}

/** With more time left than was granted, the clock has gone back, and how long the keys have been open is not known. */
export function isOver({ locksAt, granted = 0 }: Deadline): boolean {
  const left = (locksAt ?? 0) - Date.now();
  return locksAt !== undefined && (left <= 0 || left > granted + CLOCK_TOLERANCE);
}

/** Whether the time of day that the popup shows is the same. */
export function isSameMinute(a: number, b: number): boolean {
  return Math.floor(a / MINUTE) === Math.floor(b / MINUTE);
}
