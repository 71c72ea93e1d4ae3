/** Merging a backup's settings into those that are there. */
import type { Preferences, Restored } from "../../../src/protocol/requests/backup.ts";
import { firstSteps } from "../../keyring/onboarding.ts";
import type { Snapshot } from "../../keyring/store.ts";
import { database } from "../../platform/database.ts";
import { allSettings, restoredSetting, type SettingChange } from "../../platform/settings.ts";
import { originOf } from "../../sites/hosts.ts";
import { describeOwnKeys } from "../../vault/own-keys.ts";
import { compareChoices, comparePreferences, consentsIn, preferencesIn, storingPreferences } from "./preferences.ts";
import type { SavedOwnKey } from "./restore-keys.ts";
import { settingsTreated } from "./settings.ts";

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

export const originsIn = (sites: unknown): string[] =>
  listOf(sites).filter((site): site is string => originOf(String(site)) === site && !!site);

interface Merged extends Pick<Restored, "kept" | "offered" | "consents" | "withheld"> {
  readonly changes: SettingChange[];
  readonly taken: Partial<Preferences>;
}

export async function mergeSettings(
  saved: Snapshot["settings"],
  ownKeys: readonly SavedOwnKey[],
  backedUp: readonly string[],
): Promise<Merged> {
  const [oldest] = ownKeys.toSorted((a, b) => a.added - b.added).map(({ key }) => key.fingerprint);
  const isInUse = (await (await database()).count("keys")) > 0;
  const [[first], steps, stored] = [await describeOwnKeys(), await firstSteps.get(), await allSettings()];
  const { mark, defaultKey: _, ...others } = preferencesIn(stored);
  // The mark that a new profile makes for itself is nobody's choice yet.
  const present = { ...others, ...((isInUse || steps.includes("mark")) && mark && { mark }) };
  // The default key is the oldest unless one was chosen, and a restore can bring an older one.
  const pinned = first && { defaultKey: first.fingerprint };
  const { taken, kept, offered } = comparePreferences(
    { ...present, ...pinned },
    { ...(oldest && first && { defaultKey: oldest }), ...preferencesIn(saved) },
    isInUse,
  );
  const choices = compareChoices(stored, saved);
  const hadRevocation = listOf(saved.firstSteps).includes("revocation") && oldest;
  const added = {
    ...settingsTreated(saved, "added", "choices"),
    ...(saved.searchAllowed === false && { searchAllowed: false }),
    sites: originsIn(saved.sites),
    backedUp: backedUp.filter((one) => listOf(saved.backedUp).includes(one)),
    firstSteps: listOf(saved.firstSteps).filter((step) => step !== "revocation"),
    revocationSaved: [...listOf(saved.revocationSaved), ...(hadRevocation ? [oldest] : [])],
  };
  return {
    changes: [
      ...Object.entries(added).map(([name, value]) => restoredSetting(name, value)),
      ...storingPreferences({ ...taken, ...pinned }),
    ],
    taken,
    kept: { ...kept, ...choices.kept },
    offered: { ...offered, ...choices.offered },
    consents: consentsIn(taken),
    withheld: {
      search: saved.searchAllowed === true && !stored.searchAllowed,
      pageApi: originsIn(saved.pageApi).filter((origin) => !listOf(stored.pageApi).includes(origin)),
    },
  };
}
