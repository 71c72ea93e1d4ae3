/** The settings that a backup's would replace. A restore keeps those of a profile in use, and offers the backup's. */

import type { Preferences, Restored } from "../../../src/protocol/requests/backup.ts";
import { scheduleRefresh } from "../../discovery/refresh.ts";
import { DEFAULT_LOOKUP_SETTINGS, storedLookupSettings } from "../../discovery/settings.ts";
import { sendsKey } from "../../keyring/key-holders.ts";
import { changeKeyring, type Snapshot } from "../../keyring/store.ts";
import { hidesNames } from "../../mail/file-names.ts";
import { broadcast } from "../../platform/events.ts";
import { defineSetting, type SettingChange } from "../../platform/settings.ts";
import { flagHabits } from "../../sites/habits.ts";
import { lockMinutes } from "../../vault/lock-timer.ts";
import { locksWithScreen } from "../../vault/screen-lock.ts";
import { restartTimer } from "../../vault/unlocked.ts";
import { settingsTreated, TREATMENTS } from "./settings.ts";

type Some = Partial<Preferences>;
type Differences = Pick<Restored, "kept" | "offered">;

const DEFAULTS: Some = {
  ...DEFAULT_LOOKUP_SETTINGS,
  lockMinutes: lockMinutes.fallback,
  locksWithScreen: locksWithScreen.fallback,
  sendsKey: sendsKey.fallback,
  hidesNames: hidesNames.fallback,
};

/** A new profile takes these with the other preferences, and says so, since they tell servers whom the user knows. */
const CONSENTS = ["lookUp", "refresh"] as const;

export const consentsIn = (taken: Some): Restored["consents"] => CONSENTS.filter((name) => taken[name]);

/** Those that were set, out of all stored settings. */
export function preferencesIn(settings: Snapshot["settings"]): Some {
  const { discovery, ...others } = settingsTreated(settings, "preference");
  return { ...Object(discovery), ...others };
}

function differences(here: Record<string, unknown>, there: object): Differences {
  const differing = Object.entries(there).filter(
    ([name, value]) => Object.hasOwn(here, name) && JSON.stringify(here[name]) !== JSON.stringify(value),
  );
  return {
    kept: Object.fromEntries(differing.map(([name]) => [name, here[name]])),
    offered: Object.fromEntries(differing),
  };
}

/** What a restore stores, keeps and offers. In a profile that is in use, a default that was left alone is a choice too. */
export function comparePreferences(present: Some, saved: Some, isInUse: boolean): Differences & { taken: Some } {
  const here = { ...(isInUse && DEFAULTS), ...present };
  return {
    taken: Object.fromEntries(Object.entries(saved).filter(([name]) => !(name in here))),
    ...differences(here, { ...DEFAULTS, ...saved }),
  };
}

/** Of each table of choices, the entries that both have, and that differ. */
export function compareChoices(present: Snapshot["settings"], saved: Snapshot["settings"]): Differences {
  const tables = Object.entries(settingsTreated(saved, "choices"))
    .map(([name, table]) => ({ name, ...differences(Object(present[name]), Object(table)) }))
    .filter(({ kept }) => Object.keys(kept).length > 0);
  return {
    kept: Object.fromEntries(tables.map(({ name, kept }) => [name, kept])),
    offered: Object.fromEntries(tables.map(({ name, offered }) => [name, offered])),
  };
}

export function storingPreferences(chosen: Some): SettingChange[] {
  const lookup = Object.entries(chosen).filter(([name]) => !(name in TREATMENTS));
  return [
    ...Object.entries(settingsTreated(chosen, "preference")).map(([name, value]) =>
      defineSetting(name, value).staged(() => value),
    ),
    ...Object.entries(settingsTreated(chosen, "choices")).map(([name, entries]) =>
      defineSetting(name, {}).staged((before) => ({ ...before, ...Object(entries) })),
    ),
    ...(lookup.length > 0
      ? [storedLookupSettings.staged((before) => ({ ...before, ...Object.fromEntries(lookup) }))]
      : []),
  ];
}

/** Makes the open pages and the alarms follow what was stored. */
export async function followPreferences(stored: Some): Promise<void> {
  broadcast("settings", "mark", "onboarding", "sites");
  if (stored.lockMinutes) await restartTimer();
  if (stored.habits) await flagHabits();
  await scheduleRefresh();
}

export async function adoptPreferences(chosen: Some): Promise<void> {
  await changeKeyring(async () => ({ settings: storingPreferences(chosen) }));
  await followPreferences(chosen);
}
