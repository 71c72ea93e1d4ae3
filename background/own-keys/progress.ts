/** What the user has seen to, and need not be reminded of. */
import type { FirstStep } from "../../src/protocol/api/own-keys.ts";
import { notifyChanged } from "../notify.ts";
import { defineSetting } from "../settings/store.ts";

/** The keys and subkeys whose secrets are in a saved backup. */
export const backedUp = defineSetting<readonly string[]>("backedUp", []);
export const firstSteps = defineSetting<readonly FirstStep[]>("firstSteps", []);

export async function noteBackup({ secrets }: { secrets: readonly string[] }): Promise<void> {
  await backedUp.change((saved) => [...new Set([...saved, ...secrets])]);
  notifyChanged();
}

export async function noteStep({ step }: { step: FirstStep }): Promise<void> {
  await firstSteps.change((done) => [...new Set([...done, step])]);
  notifyChanged();
}
