/** What a backup does with each stored setting. A test fails while one that the worker defines is missing here. */
import type { Snapshot } from "../../keyring/store.ts";

/**
 * - `added`: a list, or a table of what Sealwax has noted. A restore adds to it.
 * - `choices`: a table of the user's choices. A restore adds to it, and offers the entries that differ.
 * - `preference`: one value. A profile in use keeps its own, and is offered the backup's.
 * - `consent`: no restore turns it on. The user is offered that, and the feature's own request does it.
 * - `local`: it means something only in this browser, and is in no backup.
 */
type Treatment = "added" | "choices" | "preference" | "consent" | "local";

export const TREATMENTS = {
  sites: "added",
  introducers: "added",
  backedUp: "added",
  revocationSaved: "added",
  firstSteps: "added",
  gnupgLinks: "added",
  keyHolders: "added",
  refreshProgress: "added",
  habits: "choices",
  keyRules: "choices",
  keyChoices: "choices",
  mark: "preference",
  lockMinutes: "preference",
  locksWithScreen: "preference",
  defaultKey: "preference",
  sendsKey: "preference",
  hidesNames: "preference",
  discovery: "preference",
  searchAllowed: "consent",
  pageApi: "consent",
  passkeys: "local",
  derivedKeys: "local",
} as const satisfies Record<string, Treatment>;

/** A setting of a later release is added to, so that it is there after an update. */
const treatmentOf = (name: string): Treatment =>
  Object.hasOwn(TREATMENTS, name) ? TREATMENTS[name as keyof typeof TREATMENTS] : "added";

export function settingsTreated(settings: object, ...wanted: Treatment[]): Snapshot["settings"] {
  return Object.fromEntries(
    Object.entries(settings).filter(([name, value]) => value !== undefined && wanted.includes(treatmentOf(name))),
  );
}
