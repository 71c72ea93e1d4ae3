/** Fetching known keys again, so that revocations and renewals arrive. */
import browser from "webextension-polyfill";
import type { DiscoveryChoices } from "../../src/protocol/api/discovery.ts";
import { Problem } from "../../src/protocol/problem.ts";
import { database } from "../database.ts";
import { findKey } from "../keyring.ts";
import { defineSetting } from "../settings/store.ts";
import { summarize, viewOf } from "../trust.ts";
import { mergeNews } from "./adopt.ts";
import { discoverySettings } from "./choices.ts";
import type { Asking } from "./request.ts";
import { askInTurn, directoryOf, sourcesForId } from "./sources.ts";

const ALARM = "refresh keys";
const WEEK = 7 * 24 * 60 * 60_000;
/** A few keys an hour, so that no server is shown all contacts at once. A pass takes this many hours of browsing. */
const HOURS_A_PASS = 20;
const MOST_AN_HOUR = 50;
const MOST_DIRECTORIES = 3;

/** When the latest pass over the keyring began, and the last fingerprint that it has dealt with. */
const progress = defineSetting("refreshProgress", { started: 0, after: "" });

const allFingerprints = async (): Promise<string[]> => (await database()).getAllKeys("keys");

/**
 * Asks every source, since a revocation may have reached only one, and tells whether the key changed. It throws if no
 * key server answers, so that the key keeps its turn.
 */
async function refreshKey(fingerprint: string, choices: DiscoveryChoices, asking: Asking): Promise<boolean> {
  const stored = await findKey(fingerprint);
  if (!stored) return false;
  const addresses = choices.wkd ? summarize(await viewOf(stored.certificate)).addresses : [];
  const servers = sourcesForId(fingerprint, choices);
  const sources = [...servers, ...addresses.slice(0, MOST_DIRECTORIES).map(directoryOf)];
  const answers = await Promise.all(sources.map((source) => askInTurn([source], asking, async (keys) => keys)));
  const copies = answers.flatMap((answer) => (answer instanceof Problem ? [] : answer));
  const changed = await mergeNews(copies.filter((copy) => copy.fingerprint === fingerprint));
  const isSilent = (answer: unknown): boolean =>
    answer instanceof Problem && answer.code !== "not-found" && answer.code !== "not-a-key";
  if (servers.length > 0 && answers.slice(0, servers.length).every(isSilent)) throw answers[0];
  return changed.length > 0;
}

export async function refreshAll(signal: AbortSignal): Promise<{ checked: number; updated: number }> {
  const choices = await discoverySettings();
  const counts = { checked: 0, updated: 0 };
  for (const fingerprint of await allFingerprints()) {
    signal.throwIfAborted();
    if (await refreshKey(fingerprint, choices, { clicked: true })) counts.updated++;
    counts.checked++;
  }
  return counts;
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
  const share = Math.min(Math.ceil(all.length / HOURS_A_PASS), MOST_AN_HOUR);
  try {
    for (const fingerprint of all.filter((one) => one > after).slice(0, share)) {
      await refreshKey(fingerprint, choices, { clicked: false });
      await progress.change((pass) => ({ ...pass, after: fingerprint }));
    }
  } catch (error) {
    // The next alarm goes on from here.
    if (!(error instanceof Problem)) throw error;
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
