/** Fetching known keys again, so that revocations and renewals arrive. */
import browser from "webextension-polyfill";
import type { LookupSettings, RefreshReport } from "../../src/protocol/requests/find-keys.ts";
import { ExtensionError, toProblemData } from "../../src/protocol/rpc/errors.ts";
import { mergeUpdates } from "../keyring/auto-import.ts";
import { findKey } from "../keyring/store.ts";
import { summarize, viewOf } from "../keyring/trust.ts";
import { database } from "../platform/database.ts";
import { defineSetting } from "../platform/settings.ts";
import type { LookupOptions } from "./http.ts";
import { discoverySettings } from "./settings.ts";
import { askInTurn, mostUrgent, sourcesForId, wkdSource } from "./sources.ts";

const ALARM = "refresh keys";
const WEEK = 7 * 24 * 60 * 60_000;
/** A few keys an hour, so that no server is shown all contacts at once. A pass takes this many hours of browsing. */
const HOURS_A_PASS = 20;
const MAX_PER_HOUR = 50;
const MAX_DIRECTORIES = 3;
/** After so many keys in a row, the key servers are taken to be out of reach for the rest too. */
const MAX_SILENCES = 3;

/** When the latest pass over the keyring began, and the last fingerprint that it has dealt with. */
const progress = defineSetting("refreshProgress", { started: 0, after: "" });

const allFingerprints = async (): Promise<string[]> => (await database()).getAllKeys("keys");

interface Refreshed {
  readonly isChanged: boolean;
  /** Why the key counts as not checked. */
  readonly failure?: ExtensionError;
  /** There are key servers, and none gave an answer of any kind. */
  readonly isSilent: boolean;
}

/** Asks every source, since a revocation may have reached only one. */
async function refreshKey(
  fingerprint: string,
  choices: LookupSettings,
  options: LookupOptions,
): Promise<Refreshed | undefined> {
  const stored = await findKey(fingerprint);
  if (!stored) return undefined;
  const addresses = choices.wkd ? summarize(await viewOf(stored.certificate), stored.assigned).addresses : [];
  const servers = sourcesForId(fingerprint, choices);
  const sources = [...servers, ...addresses.slice(0, MAX_DIRECTORIES).map(wkdSource)];
  const answers = await Promise.all(sources.map((source) => askInTurn([source], options, async (keys) => keys)));
  const copies = answers
    .flatMap((answer) => (answer instanceof ExtensionError ? [] : answer))
    .filter((copy) => copy.fingerprint === fingerprint);
  const isChanged = (await mergeUpdates(copies)).length > 0;
  // Most domains have no directory, so a directory's failure counts only where no key server is asked.
  const failures = answers
    .slice(0, servers.length || undefined)
    .filter((answer) => answer instanceof ExtensionError)
    .filter(({ code }) => code !== "not-found");
  const failure = sources.length > 0 ? mostUrgent(failures) : new ExtensionError("sources-off");
  const isSilent = servers.length > 0 && failures.filter(({ code }) => code !== "not-a-key").length === servers.length;
  return { isChanged, failure: copies.length > 0 ? undefined : failure, isSilent };
}

export async function refreshAll(signal: AbortSignal): Promise<RefreshReport> {
  const choices = await discoverySettings();
  const results: Refreshed[] = [];
  let silences = 0;
  for (const fingerprint of await allFingerprints()) {
    signal.throwIfAborted();
    const result = silences < MAX_SILENCES ? await refreshKey(fingerprint, choices, { clicked: true }) : results.at(-1);
    if (!result) continue;
    silences = result.isSilent && result.failure ? silences + 1 : 0;
    results.push(result);
  }
  const failures = results.flatMap(({ failure }) => failure ?? []);
  return {
    checked: results.length - failures.length,
    updated: results.filter(({ isChanged }) => isChanged).length,
    unchecked: [...new Set(failures.map(({ code }) => code))].map((code) => {
      const alike = failures.filter((one) => one.code === code);
      return { count: alike.length, problem: toProblemData(alike[0]) };
    }),
  };
}

/** One hour's share of the weekly pass. */
export async function refreshSome(): Promise<void> {
  const choices = await discoverySettings();
  if (!choices.refresh) return;
  const all = await allFingerprints();
  const { after } = await progress.change((pass) => {
    const isOver = all.every((fingerprint) => fingerprint <= pass.after);
    return pass.started === 0 || (isOver && Date.now() - pass.started > WEEK)
      ? { started: Date.now(), after: "" }
      : pass;
  });
  const share = Math.min(Math.ceil(all.length / HOURS_A_PASS), MAX_PER_HOUR);
  for (const fingerprint of all.filter((one) => one > after).slice(0, share)) {
    // The key keeps its turn, and the next alarm goes on from here.
    if ((await refreshKey(fingerprint, choices, { clicked: false }))?.isSilent) return;
    await progress.change((pass) => ({ ...pass, after: fingerprint }));
  }
}

/** Makes the alarm follow the user's choice. */
export async function scheduleRefresh(): Promise<void> {
  if (!(await discoverySettings()).refresh) await browser.alarms.clear(ALARM);
  else if (!(await browser.alarms.get(ALARM)))
    await browser.alarms.create(ALARM, { delayInMinutes: 5, periodInMinutes: 60 });
}

export function startDiscovery(): void {
  browser.alarms.onAlarm.addListener(({ name }) => name === ALARM && refreshSome());
  // Browsers drop alarms at a restart or an update, and a restored backup brings its own choice.
  browser.runtime.onStartup.addListener(scheduleRefresh);
  scheduleRefresh().catch(console.error);
}
