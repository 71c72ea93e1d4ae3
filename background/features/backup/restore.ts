/** Merging a backup into the keyring and the settings, in one transaction. Nothing that is there is lost or replaced. */

import { Certificate } from "../../../src/openpgp/certificate/certificate.ts";
import { SecretKey } from "../../../src/openpgp/key/secret-key.ts";
import type { UnlockedKey } from "../../../src/openpgp/key/unlocked-key.ts";
import type { KeySummary, PassphraseAnswers } from "../../../src/protocol/model/keys.ts";
import type { BackupApi, Restored, RestoreQuestion } from "../../../src/protocol/requests/backup.ts";
import { fromBase64 } from "../../../src/protocol/rpc/base64.ts";
import type { Input } from "../../../src/protocol/rpc/channel.ts";
import { ExtensionError } from "../../../src/protocol/rpc/errors.ts";
import { joinAssigned } from "../../keyring/assigned.ts";
import { firstSteps } from "../../keyring/onboarding.ts";
import { passphraseNeed, withArrivingSecrets } from "../../keyring/one-passphrase.ts";
import { lockedSecrets } from "../../keyring/protection.ts";
import { changeKeyring, findKey, type KeyringChange, merged, recordsOf, type Snapshot } from "../../keyring/store.ts";
import { summarize } from "../../keyring/summary.ts";
import { inBatches } from "../../platform/batches.ts";
import { database } from "../../platform/database.ts";
import { allSettings, restoredSetting } from "../../platform/settings.ts";
import { isAllowed } from "../../sites/enabled.ts";
import { flagHabits } from "../../sites/habits.ts";
import { originOf } from "../../sites/hosts.ts";
import { registerSites, startInOpenTabs } from "../../sites/registration.ts";
import { describeOwnKeys } from "../../vault/own-keys.ts";
import { updateCached } from "../../vault/unlocked.ts";
import { readBackup } from "./format.ts";
import {
  comparePreferences,
  followPreferences,
  PREFERENCE_NAMES,
  preferencesIn,
  storingPreferences,
} from "./preferences.ts";

type SavedKey = Omit<Snapshot["keys"][number], "bytes" | "own"> & { readonly key: Certificate | SecretKey };

interface KeysOutcome {
  readonly put: (Certificate | SecretKey)[];
  /** The secrets that come in under the passphrase that they have in the file, which is thus a backup of them. */
  readonly backedUp: string[];
  /** The keys that gain a secret. */
  readonly extended: UnlockedKey[];
  readonly skipped: KeySummary[];
  readonly asking: RestoreQuestion["asking"][number][];
}

async function parse({ bytes, own, ...times }: Snapshot["keys"][number]): Promise<SavedKey> {
  const [key] = await (own ? SecretKey : Certificate).parseAll(bytes);
  if (key instanceof SecretKey && key.secrets.some(({ state }) => state === "unprotected"))
    throw new ExtensionError("passphrase-needed");
  return { ...times, key };
}

/** The file's own passphrase is tried for a key that the user has not been asked about. */
async function mergeKeys(
  saved: readonly SavedKey[],
  passphrase: string,
  answers: PassphraseAnswers,
): Promise<KeysOutcome> {
  const contacts = saved.filter(({ key }) => key instanceof Certificate);
  const put = await inBatches(contacts, async ({ key }) => merged(await findKey(key.fingerprint), key));
  const outcome: KeysOutcome = { put, backedUp: [], extended: [], skipped: [], asking: [] };
  for (const offered of saved.flatMap(({ key }) => (key instanceof SecretKey ? key : []))) {
    const stored = await findKey(offered.fingerprint);
    const [asks, answer] = [passphraseNeed(stored?.secret, offered), answers[offered.fingerprint]];
    const summary = summarize(await offered.certificate.at());
    if (!stored?.secret?.isProtected) outcome.backedUp.push(...lockedSecrets(offered));
    if (!asks || answer === "skip") {
      put.push(merged(stored, offered));
      if (asks) outcome.skipped.push(summary);
      continue;
    }
    try {
      const passphrases = { present: answer?.present ?? passphrase, other: answer?.other || passphrase };
      const { key, secret } = await withArrivingSecrets(stored?.secret, offered, passphrases);
      put.push(secret);
      outcome.extended.push(key);
    } catch (error) {
      if (answer || !(error instanceof ExtensionError && error.code.endsWith("-passphrase"))) throw error;
      outcome.asking.push({ ...summary, asks });
    }
  }
  return outcome;
}

async function mergeAssigned(saved: readonly SavedKey[]): Promise<KeyringChange["assigned"]> {
  const records = await recordsOf(saved.map(({ key }) => key));
  return new Map(
    saved.map(({ key: { fingerprint }, assigned }) => {
      const record = records.get(fingerprint);
      return [fingerprint, record ? joinAssigned(record.assigned, assigned) : assigned];
    }),
  );
}

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

async function mergeSettings(
  saved: Snapshot["settings"],
  ownKeys: readonly SavedKey[],
  backedUp: readonly string[],
): Promise<Pick<KeyringChange, "settings"> & ReturnType<typeof comparePreferences>> {
  const [oldest] = ownKeys.toSorted((a, b) => a.added - b.added).map(({ key }) => key.fingerprint);
  const isInUse = (await (await database()).count("keys")) > 0;
  const [[first], steps] = [await describeOwnKeys(), await firstSteps.get()];
  const { mark, defaultKey: _, ...others } = preferencesIn(await allSettings());
  // The mark that a new profile makes for itself is nobody's choice yet.
  const present = { ...others, ...((isInUse || steps.includes("mark")) && mark && { mark }) };
  // The default key is the oldest unless one was chosen, and a restore can bring an older one.
  const pinned = first && { defaultKey: first.fingerprint };
  const compared = comparePreferences(
    { ...present, ...pinned },
    { ...(oldest && first && { defaultKey: oldest }), ...preferencesIn(saved) },
    isInUse,
  );
  const hadRevocation = listOf(saved.firstSteps).includes("revocation") && oldest;
  const lists = {
    ...saved,
    backedUp: backedUp.filter((one) => listOf(saved.backedUp).includes(one)),
    firstSteps: listOf(saved.firstSteps).filter((step) => step !== "revocation"),
    revocationSaved: [...listOf(saved.revocationSaved), ...(hadRevocation ? [oldest] : [])],
  };
  const added = Object.entries(lists).filter(([name]) => !PREFERENCE_NAMES.includes(name));
  return {
    ...compared,
    settings: [
      ...added.map(([name, value]) => restoredSetting(name, value)),
      ...storingPreferences({ ...compared.taken, ...pinned }),
    ],
  };
}

export async function restoreSnapshot(
  { keys, settings }: Snapshot,
  passphrase: string,
  answers: PassphraseAnswers = {},
  cancel?: AbortSignal,
): Promise<Restored | RestoreQuestion> {
  const saved = await inBatches(keys, parse);
  const own = saved.filter(({ key }) => key instanceof SecretKey);
  const origins = listOf(settings.sites).filter((site): site is string => originOf(String(site)) === site && !!site);
  const { asking, extended, skipped, taken, kept, offered } = await changeKeyring(async () => {
    const ofKeys = await mergeKeys(saved, passphrase, answers);
    const ofSettings = await mergeSettings({ ...settings, sites: origins }, own, ofKeys.backedUp);
    const times = new Map(saved.map((one) => [one.key.fingerprint, one]));
    const assigned = await mergeAssigned(saved);
    return { ...ofKeys, ...ofSettings, times, assigned, ...(ofKeys.asking.length > 0 && { put: [], settings: [] }) };
  }, cancel);
  if (asking.length > 0) return { asking };
  for (const key of extended) await updateCached(key);
  await followPreferences(taken);
  if (settings.habits) await flagHabits();
  const allowed = await Promise.all(origins.map(isAllowed));
  if (allowed.includes(true))
    await registerSites().then(() => startInOpenTabs((url) => origins.includes(originOf(url) ?? "")));
  const sites = origins.filter((_, i) => !allowed[i]);
  return { own: own.length, contacts: saved.length - own.length, sites, kept, offered, skipped };
}

export async function restoreBackup(
  { file, passphrase, answers }: Input<BackupApi["backup.restore"]>,
  cancel?: AbortSignal,
): Promise<Restored | RestoreQuestion> {
  return restoreSnapshot(await readBackup(fromBase64(file.data), passphrase), passphrase, answers, cancel);
}
