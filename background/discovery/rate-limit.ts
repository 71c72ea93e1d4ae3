/** What keeps look-ups rare. A page can feed the composer any number of addresses, and servers limit their rate. */

import type { LookupResult } from "../../src/protocol/requests/find-keys.ts";
import type { ProblemCode } from "../../src/protocol/rpc/errors.ts";
import { sessionValue } from "../platform/session-storage.ts";

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;

/** Look-ups that nobody clicked for. keys.openpgp.org allows a burst of 50, and then one a minute. */
export const UNASKED_AN_HOUR = 30;

interface LookupHistory {
  /** When the look-ups without a click were made. */
  readonly spent: readonly number[];
  readonly misses: readonly { readonly address: string; readonly result: LookupResult; readonly until: number }[];
  /** A pause is `firm` if the server named its length. */
  readonly pauses: readonly { readonly origin: string; readonly until: number; readonly firm: boolean }[];
}

/** It lives in session storage, so that it outlasts the worker and leaves no addresses on the disk. */
const stored = sessionValue<LookupHistory>("look-ups", "keep");

function current({ spent, misses, pauses }: LookupHistory = { spent: [], misses: [], pauses: [] }): LookupHistory {
  const now = Date.now();
  return {
    spent: spent.filter((time) => time > now - HOUR),
    misses: misses.filter(({ until }) => until > now),
    pauses: pauses.filter(({ until }) => until > now),
  };
}

const history = (): Promise<LookupHistory> => stored.get().then(current);

/** Tells whether there was a change. */
async function change(next: (before: LookupHistory) => Partial<LookupHistory> | false): Promise<boolean> {
  let changes: ReturnType<typeof next> = false;
  await stored.change((value) => {
    const before = current(value);
    changes = next(before);
    return { ...before, ...changes };
  });
  return !!changes;
}

/** Counts one look-up without a click, if the hour has room for it. */
export function takeToken(): Promise<boolean> {
  return change(({ spent }) => spent.length < UNASKED_AN_HOUR && { spent: [...spent, Date.now()] });
}

export async function recentMiss(address: string): Promise<LookupResult | undefined> {
  return (await history()).misses.findLast((miss) => miss.address === address)?.result;
}

/** A server's word lasts an hour, and a failure to get it a minute. */
export async function noteMiss(address: string, result: LookupResult, cause: ProblemCode): Promise<void> {
  const isPassing = cause === "offline" || cause === "rate-limited";
  const miss = { address, result, until: Date.now() + (isPassing ? MINUTE : HOUR) };
  await change(({ misses }) => ({ misses: [...misses.filter((one) => one.address !== address), miss] }));
}

export async function forgetMisses(isStale: (result: LookupResult) => boolean = () => true): Promise<void> {
  await change(({ misses }) => ({ misses: misses.filter(({ result }) => !isStale(result)) }));
}

/** `retryAfter` is the header of RFC 9110 section 10.2.3: seconds, or a date. */
export async function pause(origin: string, retryAfter: string | null): Promise<void> {
  const now = Date.now();
  const named = /^\d+$/.test(retryAfter ?? "") ? now + 1000 * Number(retryAfter) : Date.parse(retryAfter ?? "");
  const firm = !Number.isNaN(named);
  const until = firm ? Math.min(named, now + 24 * HOUR) : now + MINUTE;
  await change(({ pauses }) => ({ pauses: [...pauses, { origin, until, firm }] }));
}

export async function isPaused(origin: string, clicked: boolean): Promise<boolean> {
  return (await history()).pauses.some((one) => one.origin === origin && (one.firm || !clicked));
}
