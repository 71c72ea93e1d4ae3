/** What the popup and the manager know of the search. Nothing that was found outlasts the lock. */
import { useEffect, useState } from "preact/hooks";
import type { Found, SearchState } from "../../../src/protocol/requests/search.ts";
import { ask } from "../../../src/protocol/requests/worker.ts";
import { type Query, useBroadcast, useQuery } from "../../lib/hooks.ts";

/** `onLock` is for clearing the query, which tells of the mail too. */
export function useSearchState(onLock: () => void): Query<SearchState> {
  const state = useQuery(["search", "vault", "deadline", "activity", "keyring"], () => ask("search.state"));
  const { value } = state;
  const [outdated, setOutdated] = useState<SearchState>();
  const lock = (): void => {
    setOutdated(value);
    onLock();
  };
  useBroadcast(["locking"], lock);
  useEffect(() => {
    if (!value?.locksAt || value.access !== "open") return;
    // One long timer would stand still while the computer sleeps.
    const timer = setInterval(() => Date.now() >= (value.locksAt ?? 0) && !outdated && lock(), 1000);
    return () => clearInterval(timer);
  }, [value, outdated]);
  useEffect(() => void (outdated && outdated !== value && setOutdated(undefined)), [value, outdated]);
  return value?.access === "open" && value === outdated ? { ...state, value: { ...value, access: "locked" } } : state;
}

export const useFound = (query: string, offset: number, limit: number): Query<Found> =>
  useQuery(["search"], () => ask("search.find", { query, offset, limit }), [query, offset]);
