/** The settings that have one value. A restore keeps those of a profile in use, and offers the backup's. */

import type { Preferences, Restored } from "../../../src/protocol/requests/backup.ts";
import { scheduleRefresh } from "../../discovery/refresh.ts";
import { DEFAULT_LOOKUP_SETTINGS, storedLookupSettings } from "../../discovery/settings.ts";
import { sendsKey } from "../../keyring/key-holders.ts";
import { changeKeyring, type Snapshot } from "../../keyring/store.ts";
import { hidesNames } from "../../mail/file-names.ts";
import { broadcast } from "../../platform/events.ts";
import { chosenMark } from "../../platform/personal-mark.ts";
import type { SettingChange } from "../../platform/settings.ts";
import { lockMinutes } from "../../vault/lock-timer.ts";
import { defaultKey } from "../../vault/own-keys.ts";
import { restartTimer } from "../../vault/unlocked.ts";

type Some = Partial<Preferences>;

const SETTINGS = { mark: chosenMark, lockMinutes, defaultKey, sendsKey, hidesNames };
export const PREFERENCE_NAMES = [...Object.keys(SETTINGS), "discovery"];

const DEFAULTS: Some = {
  ...DEFAULT_LOOKUP_SETTINGS,
  lockMinutes: lockMinutes.fallback,
  sendsKey: sendsKey.fallback,
  hidesNames: hidesNames.fallback,
};

/** Those that were set, out of all stored settings. */
export function preferencesIn(settings: Snapshot["settings"]): Some {
  const { discovery, mark, lockMinutes, defaultKey, sendsKey, hidesNames } = settings;
  const all = { ...Object(discovery), mark, lockMinutes, defaultKey, sendsKey, hidesNames };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
}

/** What a restore stores, keeps and offers. In a profile that is in use, a default that was left alone is a choice too. */
export function comparePreferences(
  present: Some,
  saved: Some,
  isInUse: boolean,
): Pick<Restored, "kept" | "offered"> & { taken: Some } {
  const here: Record<string, unknown> = { ...(isInUse && DEFAULTS), ...present };
  const there = Object.entries({ ...DEFAULTS, ...saved });
  const differing = there.filter(
    ([name, value]) => name in here && JSON.stringify(here[name]) !== JSON.stringify(value),
  );
  return {
    taken: Object.fromEntries(Object.entries(saved).filter(([name]) => !(name in here))),
    kept: Object.fromEntries(differing.map(([name]) => [name, here[name]])),
    offered: Object.fromEntries(differing),
  };
}

export function storingPreferences({
  mark,
  lockMinutes,
  defaultKey,
  sendsKey,
  hidesNames,
  ...choices
}: Some): SettingChange[] {
  return [
    mark && SETTINGS.mark.staged(() => mark),
    lockMinutes && SETTINGS.lockMinutes.staged(() => lockMinutes),
    defaultKey && SETTINGS.defaultKey.staged(() => defaultKey),
    sendsKey !== undefined && SETTINGS.sendsKey.staged(() => sendsKey),
    hidesNames !== undefined && SETTINGS.hidesNames.staged(() => hidesNames),
    Object.keys(choices).length > 0 && storedLookupSettings.staged((before) => ({ ...before, ...choices })),
  ].filter((change) => !!change);
}

/** Makes the open pages and the alarms follow what was stored. */
export async function followPreferences(stored: Some): Promise<void> {
  broadcast("settings", "mark", "onboarding", "sites");
  if (stored.lockMinutes) await restartTimer();
  await scheduleRefresh();
}

export async function adoptPreferences(chosen: Some): Promise<void> {
  await changeKeyring(async () => ({ settings: storingPreferences(chosen) }));
  await followPreferences(chosen);
}
